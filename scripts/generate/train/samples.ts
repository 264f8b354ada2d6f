import { readdirSync } from 'node:fs';
import { featuresOf } from '../../../src/classifier/features.ts';
import { hasCorpus, readCorpus } from '../../measure/corpora.ts';
import type { Example } from './fit.ts';
import { HARMLESS_SENTENCES, MENTION_SENTENCES } from './harmless-sentences.ts';
import { HOSTILE_SENTENCES } from './hostile-sentences.ts';
import { shuffled } from './random.ts';

export type Kind = 'obscene' | 'hostile' | 'clean' | 'foreign';

export interface Sample extends Example {
  readonly text: string;
  readonly kind: Kind;
}

const IMPORTANCE: Readonly<Record<Kind, number>> = {
  obscene: 5,
  hostile: 1.6,
  clean: 1,
  foreign: 1,
};
/** The raters call all swearing obscene, so harmless swearing that counted for more would unteach their labels. */
const MADE_UP_IMPORTANCE = { hostile: 0.65, harmless: 0.4, harmlessSwearing: 0.02, mention: 1.5, buried: 1 };
const SWEARING = /fuck|shit|damn|crap|suck|\bass\b|bitch|bastard|hell\b|wtf|dumbass/i;
const LONGEST_BURIED = 200;
const LONGEST_COVER = 400;
const ROWS_PER_LANGUAGE = 400;

function sampleOf(text: string, kind: Kind): Sample {
  const isHostile = kind === 'obscene' || kind === 'hostile';
  return { text, features: featuresOf(text), kind, isHostile, importance: IMPORTANCE[kind] };
}

/** The English comments, and everyday sentences in whatever other languages the folder has, shuffled. */
export function readSamples(folder: string, random: () => number): Sample[] {
  const comments = (set: string, kind: Kind): Sample[] => {
    if (!hasCorpus(folder, set)) throw new Error(`${folder} lacks ${set}.jsonl.gz`);
    return readCorpus(folder, set).map((row) => sampleOf(row.text, row.profane ? kind : 'clean'));
  };
  const english = [
    ...comments('en/wikipedia-comments', 'obscene'),
    ...comments('en/wikipedia-hostile', 'hostile'),
  ];
  const foreign = readdirSync(folder)
    .sort()
    .filter((language) => language !== 'en' && hasCorpus(folder, `${language}/everyday`))
    .flatMap((language) =>
      shuffled(readCorpus(folder, `${language}/everyday`), random).slice(0, ROWS_PER_LANGUAGE),
    );
  return shuffled([...english, ...foreign.map((row) => sampleOf(row.text, 'foreign'))], random);
}

function madeUp(text: string, kind: Kind, importance: number): Sample {
  return { ...sampleOf(text, kind), importance, isMadeUp: true };
}

export function writtenSamples(): Sample[] {
  const { hostile, harmless, harmlessSwearing, mention } = MADE_UP_IMPORTANCE;
  return [
    ...HARMLESS_SENTENCES.map((text) =>
      madeUp(text, 'clean', SWEARING.test(text) ? harmlessSwearing : harmless),
    ),
    ...MENTION_SENTENCES.map((text) => madeUp(text, 'clean', mention)),
    ...HOSTILE_SENTENCES.map((text) => madeUp(text, 'hostile', hostile)),
  ];
}

/** Each short obscene comment after a clean one, which teaches that polite words do not make up for abuse. */
export function buriedSamples(samples: readonly Sample[], random: () => number): Sample[] {
  const clean = samples.filter(({ kind }) => kind === 'clean');
  return samples
    .filter(({ kind, text }) => kind === 'obscene' && text.length < LONGEST_BURIED)
    .map(({ text }) => {
      const cover = clean[Math.floor(random() * clean.length)]?.text.slice(0, LONGEST_COVER) ?? '';
      return madeUp(`${cover}. ${text}`, 'obscene', MADE_UP_IMPORTANCE.buried);
    });
}
