import type { Candidate } from '../scan/scanner.ts';
import type { Verdict } from './hit.ts';

/** No check reads further from a candidate than this. The furthest looks for the end of a bracket. */
export const FURTHEST_REACH = 300;
const LENGTHS = 32;

/** Spam says one thing hundreds of times over. Where a form's surroundings are the same as last time, so is its verdict. */
export class Repeats {
  readonly #text: string;
  readonly #latest = new Map<number, readonly [Candidate, Verdict]>();

  constructor(text: string) {
    this.#text = text;
  }

  /** Undefined if the candidate is no repeat. */
  recall(candidate: Candidate, form: number): Verdict | undefined {
    const latest = this.#latest.get(keyOf(candidate, form));
    if (!latest || !this.#areAlike(latest[0], candidate)) return undefined;
    const { hit, sense } = latest[1];
    if (!hit) return latest[1];
    const { start, end, entry, disguised, inLabel, fit } = hit;
    const shift = candidate.start - latest[0].start;
    return { hit: { start: start + shift, end: end + shift, entry, form, disguised, inLabel, fit }, sense };
  }

  remember(candidate: Candidate, form: number, verdict: Verdict): void {
    this.#latest.set(keyOf(candidate, form), [candidate, verdict]);
  }

  #areAlike(first: Candidate, second: Candidate): boolean {
    const text = this.#text;
    return (
      first.evidence === second.evidence &&
      first.inLabel === second.inLabel &&
      first.end - first.start === second.end - second.start &&
      Math.min(first.start, second.start) >= FURTHEST_REACH &&
      text.slice(first.start - FURTHEST_REACH, first.end + FURTHEST_REACH) ===
        text.slice(second.start - FURTHEST_REACH, second.end + FURTHEST_REACH)
    );
  }
}

function keyOf({ start, end }: Candidate, form: number): number {
  return form * LENGTHS + ((end - start) % LENGTHS);
}
