import type { StrictnessLevel } from '../../src/engine/ratings.ts';

export interface Goal {
  readonly set: string;
  /** Default: the set's folder. English is active too. */
  readonly lang?: string;
  readonly fuzzy?: boolean;
  readonly strictness: StrictnessLevel;
  /** The least share of profane rows to catch, in per cent. */
  readonly caught?: number;
  /** The greatest share of clean rows to flag, in per cent. */
  readonly flagged?: number;
  /** Measure on a quarter of the set whose rows are never printed, and so never get into the dictionary. */
  readonly setAside?: boolean;
}

const EVERYDAY = 'ar cs da de el es fi fr hi hu id it ja ko lt nl no pl pt ro ru sv th tr uk vi zh'.split(
  ' ',
);

const MOST_EVERYDAY_FLAGGED = 0.4;
/** These sets hold more real swearing than that, all of it labelled as clean. It must still be hidden. */
const RUDER_EVERYDAY: Readonly<Record<string, number>> = { fi: 0.45, hu: 0.45, ko: 1 };

export const GOALS: readonly Goal[] = [
  { set: 'en/wikipedia-comments', strictness: 'light', caught: 82, flagged: 1.7 },
  { set: 'en/wikipedia-comments', strictness: 'standard', caught: 88.5, flagged: 2.3 },
  { set: 'en/wikipedia-comments', strictness: 'strict', caught: 96, flagged: 4 },
  { set: 'en/wikipedia-comments', strictness: 'standard', fuzzy: true },
  { set: 'en/news-spans', strictness: 'standard', caught: 78 },
  { set: 'en/rated-words', strictness: 'standard', caught: 78, setAside: true },
  { set: 'en/rated-words', strictness: 'strict', caught: 80, setAside: true },
  { set: 'en/surnames', strictness: 'standard', flagged: 0.03 },
  { set: 'en/places', strictness: 'standard', flagged: 0.03 },
  { set: 'de/tweets', strictness: 'standard', caught: 60, flagged: 1.5 },
  { set: 'pt/tweets', lang: 'pt-BR', strictness: 'standard', caught: 88, flagged: 30 },
  { set: 'ko/comments', strictness: 'standard', caught: 62, flagged: 3 },
  { set: 'pt/everyday', lang: 'pt-BR', strictness: 'standard', flagged: 0.4 },
  ...EVERYDAY.map(
    (lang): Goal => ({
      set: `${lang}/everyday`,
      strictness: 'standard',
      flagged: RUDER_EVERYDAY[lang] ?? MOST_EVERYDAY_FLAGGED,
    }),
  ),
];

/** What the frame's glance must do, at `standard`. */
export const GLANCE_GOALS = {
  /** The least share of the engine's matches to hide early, in per cent. */
  hiddenInEnglish: 96,
  hiddenElsewhere: 90,
  /** The most innocent blinks in 10,000 words of `blinkSet`. */
  blinks: 3,
  blinkSet: 'en/wikipedia-comments',
  /** English is judged on its running text; its other sets are lists of words. */
  englishSets: ['en/wikipedia-comments', 'en/wikipedia-hostile', 'en/news-spans'],
} as const;
