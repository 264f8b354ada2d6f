import type { Span } from '../types.ts';
import type { Sighting } from './sighting.ts';

/** A sighting that the judge has passed. Its span is what gets hidden. */
export interface Hit extends Span {
  readonly entry: number;
  /** -1 for a regular expression. */
  readonly form: number;
  readonly disguised: boolean;
  readonly inLabel: boolean;
  /** Of two hits with one span, the higher is the better account of it. */
  readonly fit: number;
}

export type Review = Pick<Hit, 'disguised' | 'fit'>;

/**
 * The last checks on a sighting; undefined if it fails them. They are for rare text, so a page's screen goes
 * without, which keeps it small and only makes it suspect a little more.
 */
export type Reviewer = (sighting: Sighting) => Review | undefined;

export const PERSONAL_FIT = 1 << 20;
