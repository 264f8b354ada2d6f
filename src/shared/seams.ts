/** A seam is where two nodes of a run meet. Only styles can tell whether the reader sees one word there. */
import { SEAM } from '../glance/seam.ts';

/** Two characters that are no space or punctuation. A frame cannot afford to compile Unicode's own classes. */
const TWO_LETTERS = /[\da-z\xc0-\u1fff\u2070-\u2fff\u3040-\uffff]{2}/i;

/** Whether a word would run on from one text into the next. */
export function isInWord(left: string, right: string): boolean {
  return TWO_LETTERS.test(left.slice(-1) + right.charAt(0));
}

export function withoutSeams(text: string): string {
  return text.replaceAll(SEAM, '');
}

/** The text with a break at each seam within a word; undefined if there is no such seam. */
export function withSeamsApart(text: string): string | undefined {
  if (!text.includes(SEAM)) return undefined;
  const parts = text.split(SEAM);
  const breaks = parts.map((part, index) => (index > 0 && isInWord(parts[index - 1], part) ? '\n' : ''));
  return breaks.includes('\n') ? parts.map((part, index) => breaks[index] + part).join('') : undefined;
}
