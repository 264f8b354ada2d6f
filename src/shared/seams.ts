/** A seam is where two nodes of a run meet. Only styles can tell whether the reader sees one word there. */
import { isLetterKind, kindOf } from '../engine/fold/kinds.ts';
import { SEAM } from '../glance/seam.ts';

/** Whether a word would run on from one text into the next. */
export function isInWord(left: string, right: string): boolean {
  const [last, first] = [left.charCodeAt(left.length - 1), right.charCodeAt(0)];
  return last > 0 && first > 0 && isLetterKind(kindOf(last)) && isLetterKind(kindOf(first));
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
