import { MASKED } from '../scan/evidence.ts';
import { ENTRY_COMMON, ENTRY_PERSONAL, ENTRY_SURE } from '../scan/tables.ts';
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

/** A page's screen asks only where the hits are, so it goes without one. */
export type Fitter = (sighting: Sighting, disguised: boolean) => number;

export const PERSONAL_FIT = 1 << 20;

/** The user's own entry comes first, then the form with the most letters, but a mask stands for the best-known word. */
export function fitOf({ entryFlags, spelling, evidence }: Sighting, disguised: boolean): number {
  const fame = (entryFlags & ENTRY_COMMON ? 100 : 0) + (entryFlags & ENTRY_SURE ? 1 : 0);
  const personal = entryFlags & ENTRY_PERSONAL ? PERSONAL_FIT : 0;
  return personal + spelling.length * 4 - (disguised ? 6 : 0) + (evidence & MASKED ? fame : 0);
}
