import type { StrictnessLevel } from '../../src/engine/ratings.ts';

export interface Goal {
  readonly set: string;
  readonly strictness: StrictnessLevel;
  /** The least share of profane rows to catch, in per cent. */
  readonly caught?: number;
  /** The greatest share of clean rows to flag, in per cent. */
  readonly flagged?: number;
  /** Measure on a half of the set whose rows are never printed, and so never get into the dictionary. */
  readonly setAside?: boolean;
}

export const GOALS: readonly Goal[] = [
  { set: 'en/wikipedia-comments', strictness: 'light', caught: 82, flagged: 1.7 },
  { set: 'en/wikipedia-comments', strictness: 'standard', caught: 88.5, flagged: 2.3 },
  { set: 'en/wikipedia-comments', strictness: 'strict', caught: 96, flagged: 4 },
  { set: 'en/news-spans', strictness: 'standard', caught: 78 },
  { set: 'en/rated-words', strictness: 'standard', caught: 72, setAside: true },
  { set: 'en/rated-words', strictness: 'strict', caught: 82, setAside: true },
  { set: 'en/surnames', strictness: 'standard', flagged: 0.03 },
  { set: 'en/places', strictness: 'standard', flagged: 0.03 },
];
