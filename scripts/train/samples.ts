import { readdirSync } from 'node:fs';
import { featuresOf } from '../../src/engine/classifier/features.ts';
import { hasCorpus, readCorpus } from '../measure/corpora.ts';
import type { Example } from './fit.ts';
import { neutralSentences } from './neutral-sentences.ts';
import { shuffled } from './random.ts';

export type Kind = 'obscene' | 'hostile' | 'clean' | 'foreign' | 'neutral';

export interface Sample extends Example {
  readonly kind: Kind;
}

const IMPORTANCE: Readonly<Record<Kind, number>> = {
  obscene: 2,
  hostile: 1,
  clean: 1,
  foreign: 0.5,
  neutral: 1,
};
const ROWS_PER_LANGUAGE = 400;

function sampleOf(text: string, kind: Kind): Sample {
  const isHostile = kind === 'obscene' || kind === 'hostile';
  return { features: featuresOf(text), kind, isHostile, importance: IMPORTANCE[kind] };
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

export function neutralSamples(): Sample[] {
  return neutralSentences().map((text) => sampleOf(text, 'neutral'));
}
