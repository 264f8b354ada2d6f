/** Carries the engine's edits from the text that a reader sees back to the file. */
import { applyEdits } from '../../engine/style/splice.ts';
import type { Edit, Span } from '../../engine/types.ts';
import type { Passage, Piece, Syntax } from './passage.ts';
import { type Share, sharesOf } from './shares.ts';
import { byStart, type Change, type Finding, type Judge, type Stretch } from './stretch.ts';

function offsetOf(piece: Piece, offset: number): number {
  return piece.isEncoded ? piece.start : piece.start + offset - piece.at;
}

/** `free` is the part of the piece that the change may take in. */
function changeOf(text: string, share: Share, syntax: Syntax, free: Span): Change {
  const { piece } = share;
  let { start, end } = share;
  if (piece.isEncoded) ({ start, end } = free);
  while (start > free.start && syntax.unsafeBefore?.includes(text[start - 1])) start--;
  while (end < free.end && syntax.unsafeAfter?.includes(text[end])) end++;
  const written = text.slice(start, share.start) + share.replacement + text.slice(share.end, end);
  return {
    start: offsetOf(piece, start),
    end: piece.isEncoded ? piece.end : offsetOf(piece, end),
    replacement: syntax.escape(written.replace(/[\r\n]+/g, ' ')),
  };
}

function changesOf(passage: Passage, edits: readonly Edit[]): Change[] {
  const { text } = passage;
  const shares = sharesOf(passage, edits).filter(
    ({ start, end, replacement }) => replacement !== text.slice(start, end),
  );
  const isEmptied = applyEdits(text, shares) === '';
  const changes: Change[] = [];
  for (const [index, share] of shares.entries()) {
    const { piece } = share;
    const done = changes.at(-1)?.end ?? 0;
    if (!piece.syntax || done > offsetOf(piece, share.start)) continue;
    const change = changeOf(text, share, piece.syntax, {
      start: piece.at + Math.max(0, done - piece.start),
      end: Math.min(piece.at + piece.text.length, shares[index + 1]?.start ?? Infinity),
    });
    const standIn = isEmptied && index === 0 && piece.syntax.ifEmpty;
    changes.push(standIn ? { ...change, replacement: standIn } : change);
  }
  return changes;
}

/** Takes a source's passages one by one, and keeps only what is to be hidden in them. */
export class Rewrite {
  readonly #changes: Change[] = [];
  readonly #findings: Finding[] = [];

  constructor(
    private readonly source: string,
    private readonly judge: Judge,
  ) {}

  add(passage: Passage): void {
    const edits = passage.text.trim() === '' ? [] : this.judge(passage.text);
    if (edits.length === 0) return;
    for (const change of changesOf(passage, edits)) this.#changes.push(change);
    for (const match of edits.flatMap(({ matches }) => matches))
      this.#findings.push({
        offset: offsetOf(passage.pieces[passage.indexAt(match.start)], match.start),
        match,
      });
  }

  /** `mend` may alter the changes, which are in order, so that the markup around them still means what it did. */
  finish(mend: (changes: Change[]) => Change[] = (changes) => changes): Stretch {
    return {
      source: this.source,
      censored: applyEdits(this.source, mend(this.#changes.sort(byStart)).sort(byStart)),
      findings: this.#findings.sort((first, second) => first.offset - second.offset),
    };
  }
}
