import { lowerCase } from '../fold/fold.ts';
import { codePointAt, kindOf, UNSPACED } from '../fold/kinds.ts';
import type { Span } from '../types.ts';
import { textAfter, textBefore } from './sighting.ts';

const REACH = 64;
// A run of symbols counts as a word, so that censoring brings no words closer together.
const WORDS = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}+)?|[^\s\p{L}\p{N}]{3,}/gu;
// The full stop of an initial or a title ends no sentence.
const SENTENCE_END = /(?<!(?:^|\P{L})(?:\p{Lu}|Mrs?|Ms|Dr|St|Mt))[.!?]["')]?\s|[\n。]/u;
const UNSPACED_CHARACTERS_PER_WORD = 3;

/** The words on either side of a span, nearest first. */
export class Neighbours {
  /** Within the span's own sentence. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly textBefore: string;
  readonly textAfter: string;

  constructor(text: string, { start, end }: Span) {
    this.textBefore = textBefore({ text, start }, REACH);
    this.textAfter = textAfter({ text, end }, REACH);
    this.before = wordsOf(this.textBefore.split(SENTENCE_END).at(-1) as string).reverse();
    this.after = wordsOf(this.textAfter.split(SENTENCE_END)[0]);
  }

  /** Whether one of `phrases` lies within so many words, in this sentence or the next. */
  include(phrases: readonly string[] | undefined, distance: number): boolean {
    if (!phrases) return false;
    const words = [
      ...wordsOf(this.textBefore).slice(-distance),
      '|',
      ...wordsOf(this.textAfter).slice(0, distance),
    ];
    const spaced = lowerCase(` ${words.join(' ')} `);
    const reach = distance * UNSPACED_CHARACTERS_PER_WORD;
    const unspaced = `${this.textBefore.slice(-reach)}|${this.textAfter.slice(0, reach)}`;
    return phrases.some((phrase) =>
      kindOf(codePointAt(phrase, 0)) === UNSPACED
        ? unspaced.includes(phrase)
        : spaced.includes(` ${phrase} `),
    );
  }
}

function wordsOf(text: string): string[] {
  return text.match(WORDS) ?? [];
}

/** Whether at most one word, and no end of a sentence, lies between two spans. */
export function areAdjacent(text: string, first: Span, second: Span): boolean {
  if (first.end > second.start || second.start - first.end > REACH / 2) return false;
  const between = text.slice(first.end, second.start);
  return wordsOf(between).length <= 1 && !SENTENCE_END.test(`xx${between}`);
}
