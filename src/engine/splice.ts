import type { Edit, Span } from './types.ts';

export function applyEdits(text: string, edits: readonly Omit<Edit, 'matches'>[]): string {
  let output = '';
  let done = 0;
  for (const { start, end, replacement } of edits) {
    output += text.slice(done, start) + replacement;
    done = end;
  }
  return output + text.slice(done);
}

/** A mask of the same length that can be no part of a match. */
export function blankOf({ start, end }: Span): string {
  return '█'.repeat(end - start);
}
