/** Finds one word's keys in one table. */
import {
  ANY_CASE,
  ENDS,
  gateLengthOf,
  hashOf,
  INFLECTED,
  INNOCENT,
  INSIDE,
  isOpen,
  LONGEST_ENDING,
  STEM,
  seedOf,
  shapeOf,
  step,
  type Table,
  valueAt,
  WORD,
} from './table.ts';

/** A key, where it lies in the text that was searched. */
export interface Part {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

const LONGEST_PATTERNED = 40;

/** Adds the keys of one kind that start before `limit`. */
export function findParts(
  table: Table,
  text: string,
  kind: number,
  language: number,
  limit: number,
  parts: Part[],
): void {
  const seed = seedOf(kind, language);
  for (let start = 0; start < limit; start++) {
    const shape = shapeOf(kind, text.charCodeAt(start));
    const gated = start + gateLengthOf(shape);
    let lengths = table.lengths[shape] >> 1;
    for (let end = start + 1, hash = seed; lengths !== 0 && end <= text.length; end++, lengths >>= 1) {
      hash = step(hash, text.charCodeAt(end - 1));
      if ((end === gated || end === gated + 1) && !isOpen(table, hash)) break;
      const value = lengths & 1 && valueAt(table, hash);
      if (value) parts.push({ start, end, value });
    }
  }
}

/**
 * The value of a whole word, or else of its strongest part; 0 for none. Keys of a language have their accents,
 * which often make another word there. `counts` tells whether a value matters at this strictness.
 */
export function valueOfWord(
  table: Table,
  plain: string,
  marked: string,
  language: number,
  counts: (value: number) => boolean,
): number {
  const seed = seedOf(WORD, 0);
  const whole =
    (language && valueAt(table, hashOf(marked, seedOf(WORD, language)))) ||
    (marked !== plain && valueAt(table, hashOf(marked, seed))) ||
    valueAt(table, hashOf(plain, seed));
  let best = whole && counts(whole) ? whole : 0;
  if (best & (ANY_CASE | INNOCENT)) return best;
  const parts: Part[] = [];
  if (language) findParts(table, marked, STEM, language, 1, parts);
  if (marked !== plain) findParts(table, marked, STEM, 0, 1, parts);
  findParts(table, plain, STEM, 0, 1, parts);
  findParts(table, plain, INSIDE, 0, plain.length, parts);
  if (table.patterns && plain.length <= LONGEST_PATTERNED) {
    for (const [source, value] of table.patterns)
      if (plain.match(source)) parts.push({ start: 0, end: 0, value });
  }
  for (let index = 0; index < parts.length; index++) {
    const { end, value } = parts[index];
    if ((value & ENDS && end < plain.length) || (value & INFLECTED && plain.length - end > LONGEST_ENDING))
      continue;
    if (value & INNOCENT) return value;
    if (counts(value) && (value & ANY_CASE) >= (best & ANY_CASE)) best = value;
  }
  return best;
}
