import type { Hit } from './hit.ts';

/** Why a candidate stays, in the order in which the engine asks. */
export const KEPT_REASONS = [
  'otherEmoji',
  'otherNumber',
  'otherSpelling',
  'twoSentences',
  'longerWord',
  'exception',
  'code',
  'innocentCompany',
  'name',
  'abbreviation',
  'ambiguous',
  'otherLanguage',
  'ordinary',
  'tooMild',
  'switchedOff',
  'languageOff',
  'allowed',
] as const;
export type KeptReason = (typeof KEPT_REASONS)[number];

export interface Acquittal {
  readonly reason: KeptReason;
  /** The tag of the language that decided. */
  readonly language?: string;
}

/** Is told of each candidate that stays, as the hit that it would have been, unless only chance made it one. Ordinary filtering has none. */
export type Witness = (hit: Hit, acquittal: Acquittal) => void;
