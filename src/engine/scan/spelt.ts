import { ENDS_MASKED, MASKED } from './evidence.ts';
import type { Tables } from './tables.ts';

/** A thread that has spelt a form. */
export interface Spelt {
  readonly node: number;
  readonly length: number;
  readonly evidence: number;
}

// What follows it.
export const MORE_LETTERS = 0;
export const WORD_EDGE = 1;
/** A word edge too, but one in the middle of a row of masks. */
export const ANOTHER_MASK = 2;

/** Masks spell hundreds of forms, most of them alike in all that the judge looks at. */
function likenessOf({ node, length, evidence }: Spelt, tables: Tables): string {
  let likeness = `${length} ${evidence} ${tables.trie.depthOf(node)}`;
  for (let link = tables.firstForms[node]; link !== 0; link = tables.nextForms[link - 1])
    likeness += ` ${tables.formEntries[link - 1]} ${tables.formFlags[link - 1]}`;
  return likeness;
}

/** Of all that ends in one place, what the judge needs to see. */
export function worthJudging(
  all: readonly Spelt[],
  follows: number,
  inLabel: boolean,
  tables: Tables,
): Spelt[] {
  let [longestPlain, longestDisguised] = [0, 0];
  const seen = new Set<string>();
  const distinct = all.filter((spelt) => {
    const { node, length, evidence } = spelt;
    if (evidence & ENDS_MASKED && (inLabel || follows === ANOTHER_MASK)) return false;
    if (evidence === 0) longestPlain = Math.max(longestPlain, Math.abs(length));
    else longestDisguised = Math.max(longestDisguised, tables.trie.depthOf(node));
    return !(evidence & MASKED) || seen.size < seen.add(likenessOf(spelt, tables)).size;
  });
  // Letters that plainly spell one form are no disguise of another, unless that is longer.
  return inLabel || longestDisguised > longestPlain
    ? distinct
    : distinct.filter(({ evidence }) => evidence === 0);
}
