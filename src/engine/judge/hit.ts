import type { Span } from '../types.ts';
import type { KeptReason } from './witness.ts';

/** A candidate that the judge has passed. Its span is what gets hidden. */
export interface Hit extends Span {
  readonly entry: number;
  /** -1 for a regular expression. */
  readonly form: number;
  readonly disguised: boolean;
  readonly inLabel: boolean;
  /** Of two hits with one span, the higher is the better account of it. */
  readonly fit: number;
  /** Emphasis or colour codes within it. */
  readonly markup?: readonly Span[];
}

/** What the judge makes of one form in one place. */
export interface Verdict extends Hit {
  readonly sense: 'rude' | 'surelyName' | KeptReason;
}

export type Review = Pick<Hit, 'disguised' | 'fit'>;

export const PERSONAL_FIT = 1 << 20;
/** Any other account of a word is better. */
export const TYPO_FIT = -1;
