import { readdirSync } from 'node:fs';
import { featuresOf } from '../../../src/classifier/features.ts';
import { type Reading, read } from '../../../src/classifier/reading.ts';
import { hasCorpus, readCorpus } from '../../measure/corpora.ts';
import type { Example } from './fit.ts';
import { shuffled } from './random.ts';
import { HARMLESS_SENTENCES, HOSTILE_SENTENCES } from './sentences.ts';

export type Kind = 'obscene' | 'hostile' | 'clean' | 'foreign';

export interface Sample extends Example {
  readonly reading: Reading;
  readonly kind: Kind;
}

const IMPORTANCE: Readonly<Record<Kind, number>> = {
  obscene: 4.5,
  hostile: 1,
  clean: 1,
  foreign: 0.5,
};
const WRITTEN_IMPORTANCE = { withIdentity: 0.15, other: 0.5 };
const BURIED = { importance: 0.25, mostWords: 40, coverWords: 80 };
const ROWS_PER_LANGUAGE = 400;

function sampleOf(text: string, kind: Kind): Sample {
  const isHostile = kind === 'obscene' || kind === 'hostile';
  const reading = read(text);
  return { reading, features: featuresOf(reading.words), kind, isHostile, importance: IMPORTANCE[kind] };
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

export function writtenSamples(): Sample[] {
  return [
    ...HARMLESS_SENTENCES.map((text) => sampleOf(text, 'clean')),
    ...HOSTILE_SENTENCES.map((text) => sampleOf(text, 'hostile')),
  ].map((sample) => {
    const hasIdentity = sample.reading.words.some((word) => word.startsWith('<'));
    return {
      ...sample,
      isMadeUp: true,
      importance: WRITTEN_IMPORTANCE[hasIdentity ? 'withIdentity' : 'other'],
    };
  });
}

/** Each short obscene comment after a clean one, which teaches that polite words do not make up for abuse. */
export function buriedExamples(samples: readonly Sample[], random: () => number): Example[] {
  const clean = samples.filter(({ kind }) => kind === 'clean');
  return samples
    .filter(({ kind, reading }) => kind === 'obscene' && reading.words.length <= BURIED.mostWords)
    .map(({ reading }) => {
      const cover =
        clean[Math.floor(random() * clean.length)]?.reading.words.slice(0, BURIED.coverWords) ?? [];
      const features = featuresOf([...cover, ...reading.words]);
      return { features, isHostile: true, importance: BURIED.importance, isMadeUp: true };
    });
}
