import type { CharacterTransform, Span } from '../types.ts';

/** A rewritten text that knows where each of its code units came from. */
export interface View {
  readonly text: string;
  toOriginal(span: Span): Span;
  /** Whether the span reads differently in the original. */
  alters(span: Span): boolean;
}

class ViewBuilder implements View {
  text = '';
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #original: string;

  constructor(original: string) {
    this.#original = original;
  }

  alters(span: Span): boolean {
    const { start, end } = this.toOriginal(span);
    return this.#original.slice(start, end) !== this.text.slice(span.start, span.end);
  }

  append(piece: string, start: number, end: number): void {
    this.text += piece;
    for (let unit = 0; unit < piece.length; unit++) {
      this.#starts.push(start);
      this.#ends.push(end);
    }
  }

  toOriginal(span: Span): Span {
    let start = this.#starts[span.start];
    let end = this.#ends[span.start];
    for (let at = span.start + 1; at < span.end; at++) {
      start = Math.min(start, this.#starts[at]);
      end = Math.max(end, this.#ends[at]);
    }
    return { start, end };
  }
}

export function transformedView(text: string, transform: CharacterTransform): View {
  const view = new ViewBuilder(text);
  let at = 0;
  for (const character of text) {
    view.append(transform(character), at, at + character.length);
    at += character.length;
  }
  return view;
}

const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
// An override lasts until it is popped or the line ends.
const OVERRIDDEN_RUN = /\u202e([^\u202c\u202d\n\r\u2029]*)/g;

function backwards(run: string): string[] {
  return run.match(/\P{M}\p{M}*|\p{M}+/gu)?.reverse() ?? [];
}

/** The text in the order that it is displayed; undefined where no override changes that. */
export function displayedView(text: string): View | undefined {
  if (!text.includes(RIGHT_TO_LEFT_OVERRIDE)) return undefined;
  const view = new ViewBuilder(text);
  let done = 0;
  const copyUpTo = (end: number): void => {
    for (const character of text.slice(done, end)) {
      view.append(character, done, done + character.length);
      done += character.length;
    }
  };
  for (const { 0: piece, 1: overridden, index } of text.matchAll(OVERRIDDEN_RUN)) {
    copyUpTo(index);
    done = index + piece.length;
    let end = done;
    for (const character of backwards(overridden)) {
      view.append(character, end - character.length, end);
      end -= character.length;
    }
  }
  copyUpTo(text.length);
  return view;
}
