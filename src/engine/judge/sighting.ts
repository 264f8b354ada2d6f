import type { Span } from '../types.ts';
import type { Vocabulary } from './vocabulary.ts';

/** One form, seen at one place. Its span is that of the form's own letters. */
export interface Sighting extends Span {
  /** The whole text. */
  readonly text: string;
  /** The text of the span. */
  readonly written: string;
  /** The form, folded. */
  readonly spelling: string;
  readonly evidence: number;
  readonly entryFlags: number;
  readonly formFlags: number;
  /** Whether the word that it is in starts earlier, or ends later. */
  readonly embeddedStart: boolean;
  readonly embeddedEnd: boolean;
  readonly inLabel: boolean;
  readonly vocabulary: Vocabulary;
}

/** A sighting that the judge has passed. Its span is what gets hidden. */
export interface Hit extends Span {
  readonly entry: number;
  /** -1 for a regular expression. */
  readonly form: number;
  readonly disguised: boolean;
  readonly inLabel: boolean;
  /** Of two hits with one span, the higher is the better account of it. */
  readonly fit: number;
}

/** A personal entry is always a better account than a dictionary’s. */
export const PERSONAL_FIT = 1e6;

export function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

export function countLetters(text: string): number {
  return countOf(/\p{L}/gu, text);
}

export function isCapitalised(word: string): boolean {
  return /^\p{Lu}\p{M}*\p{Ll}/u.test(word);
}

export function textBefore({ text, start }: Pick<Sighting, 'text' | 'start'>, length: number): string {
  return text.slice(Math.max(0, start - length), start);
}

export function textAfter({ text, end }: Pick<Sighting, 'text' | 'end'>, length: number): string {
  return text.slice(end, end + length);
}
