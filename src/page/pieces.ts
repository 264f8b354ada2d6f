/** The arithmetic of masks within one node's text. No DOM. */
import type { Span } from '../engine/types.ts';
import type { HiddenWord, PageEdit } from '../messages.ts';

/** One node's share of a mask, at offsets into that node's original. */
export interface Piece extends Span {
  readonly replacement: string;
  /** Set on the first share of a verdict only, so that a split word counts once. */
  readonly hidden?: Omit<HiddenWord, 'count'>;
}

export interface Masked {
  readonly original: string;
  readonly pieces: readonly Piece[];
}

/** A figure space: about a letter wide, and neither collapsed nor trimmed by layout. */
const BLANK = '\u2007';

export function render({ original, pieces }: Masked): string {
  let text = '';
  let position = 0;
  for (const piece of pieces) {
    text += original.slice(position, piece.start) + piece.replacement;
    position = piece.end;
  }
  return text + original.slice(position);
}

/** Deals ordered, disjoint spans of the joined `texts` out to the texts that they cover. */
export function share(texts: readonly string[], spans: readonly (Span | PageEdit)[]): Piece[][] {
  let offset = 0;
  let next = 0;
  return texts.map((text) => {
    const pieces: Piece[] = [];
    const limit = offset + text.length;
    for (; text && next < spans.length && spans[next].start < limit; next++) {
      const span = spans[next];
      const start = Math.max(span.start, offset);
      const end = Math.min(span.end, limit);
      pieces.push({ start: start - offset, end: end - offset, ...partOf(span, start, end) });
      if (span.end > limit) break;
    }
    offset = limit;
    return pieces;
  });
}

function partOf(span: Span | PageEdit, start: number, end: number): Omit<Piece, keyof Span> {
  if (!('replacement' in span)) return { replacement: BLANK.repeat(end - start) };
  const isFirst = start === span.start;
  const hidden = isFirst ? { word: span.word, category: span.category } : undefined;
  const characters = [...span.replacement];
  // Only a mask of the word's own length can be dealt out letter by letter.
  if (characters.length !== span.end - span.start) {
    return { replacement: isFirst ? span.replacement : '', hidden };
  }
  return { replacement: characters.slice(start - span.start, end - span.start).join(''), hidden };
}

/**
 * What to show until the verdict comes. A mask that is already in place stays, so that nothing flickers;
 * with `keepOthers`, so do the masks that the screen cannot know of.
 */
export function keepMasks(blanks: readonly Piece[], masks: readonly Piece[], keepOthers: boolean): Piece[] {
  const pieces: Piece[] = [];
  let next = 0;
  for (const blank of blanks) {
    let shown = blank;
    for (; next < masks.length && masks[next].start < blank.end; next++) {
      const mask = masks[next];
      if (mask.start === blank.start && mask.end === blank.end) shown = mask;
      else if (keepOthers && mask.end <= blank.start) pieces.push(mask);
    }
    pieces.push(shown);
  }
  return keepOthers ? pieces.concat(masks.slice(next)) : pieces;
}
