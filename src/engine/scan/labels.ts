import type { Span } from '../types.ts';

const LONGEST_LOCAL_PART = 64;
const AFTER_SIGN = /[\w\u00c0-\u052f$-]+(?:\.[\w-]+)*/y;
const LOCAL_PART_CHARACTER = /[\w.+$!|\\/-]/;

/** The @handles, hashtags and email addresses in a text. */
export function findLabels(text: string): Span[] {
  const labels: Span[] = [];
  if (!text.includes('@') && !text.includes('#')) return labels;
  let done = 0;
  for (const { 0: sign, index } of text.matchAll(/[@#]/g)) {
    AFTER_SIGN.lastIndex = index + 1;
    if (!AFTER_SIGN.test(text)) continue;
    const limit = sign === '@' ? Math.max(done, index - LONGEST_LOCAL_PART) : index;
    let start = index;
    while (start > limit && LOCAL_PART_CHARACTER.test(text[start - 1])) start--;
    done = AFTER_SIGN.lastIndex;
    if (start < index) labels.push({ start, end: index });
    labels.push({ start: index + 1, end: done });
  }
  return labels;
}
