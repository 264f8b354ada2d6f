/** Judges what stands between two spaces, by itself. */
import { reaches, type Thresholds } from '../engine/ratings.ts';
import type { Span } from '../engine/types.ts';
import { DISGUISED_RUNS, MAY_BE_DISGUISED, readingsOf } from './disguises.ts';
import { type Folded, fold, UNSPACED, WORDS } from './fold.ts';
import { findParts, type Part, valueOfWord } from './search.ts';
import {
  ANY_CASE,
  CAPITALISED,
  ENDS,
  HEAD_LETTERS,
  hashOf,
  INNOCENT,
  LITERAL,
  LOWER,
  STARTS,
  type Table,
  UPPER,
} from './table.ts';

/** A table's opinion on a stretch of text. A lower rank is an earlier table. */
export interface Mark extends Part {
  readonly rank: number;
}

export interface Word extends Mark {
  readonly plain: string;
  readonly marked: string;
  readonly letterCase: number;
  /** The hashes of its first letters, by which phrases know it. */
  readonly plainHead: number;
  readonly markedHead: number;
}

export interface Token {
  readonly words: readonly Word[];
  /** What its words alone do not show. */
  readonly marks: readonly Mark[];
  readonly endsSentence: boolean;
}

const PLAIN_WORD = /^[A-Za-z][a-z]*[,.]?$/;
const LONGEST_DISGUISE = 40;
const MOST_REMEMBERED = 20_000;
const SEGMENT_REACH = 16;
const NO_MARKS: readonly Mark[] = [];

function caseOf(written: string): number {
  if (written[0] === written[0].toLowerCase()) return LOWER;
  return written === written.toUpperCase() ? UPPER : CAPITALISED;
}

export class Reader {
  readonly tables: readonly Table[];
  readonly language: number;
  readonly counts: (value: number) => boolean;
  readonly #known = new Map<string, Token>();
  #segmenter: Intl.Segmenter | undefined;

  constructor(tables: readonly Table[], thresholds: Thresholds, language: number) {
    this.tables = tables;
    this.language = language;
    this.counts = (value) => reaches(value & 0xff, thresholds);
  }

  read(text: string): Token {
    let token = this.#known.get(text);
    if (token) return token;
    if (PLAIN_WORD.test(text)) {
      const last = text.charCodeAt(text.length - 1);
      const plain = (last < 65 ? text.slice(0, -1) : text).toLowerCase();
      const word = this.judge(plain, plain, 0, plain.length, text < 'a' ? CAPITALISED : LOWER);
      const marks = /(.)\1\1/.test(plain) ? this.#disguisesIn(plain, text) : NO_MARKS;
      token = { words: [word], marks, endsSentence: last === 46 && plain.length > 1 };
    } else token = this.#readMixed(text);
    if (this.#known.size >= MOST_REMEMBERED) this.#known.clear();
    if (text.length <= LONGEST_DISGUISE) this.#known.set(text, token);
    return token;
  }

  /** With the value that the first table to have an opinion gives it, or 0. */
  judge(plain: string, marked: string, start: number, end: number, letterCase: number): Word {
    let value = 0;
    let rank = 0;
    while (value === 0 && rank < this.tables.length)
      value = valueOfWord(this.tables[rank++], plain, marked, this.language, this.counts);
    const plainHead = hashOf(plain.slice(0, HEAD_LETTERS), 0);
    const markedHead = marked === plain ? plainHead : hashOf(marked.slice(0, HEAD_LETTERS), 0);
    return { start, end, value, rank: rank - 1, plain, marked, letterCase, plainHead, markedHead };
  }

  /** Reads words as one. */
  join(words: readonly Word[], start: number, end: number): Word {
    const plain = words.map((word) => word.plain).join('');
    return this.judge(plain, words.map((word) => word.marked).join(''), start, end, ANY_CASE);
  }

  #readMixed(text: string): Token {
    const folded = fold(text);
    const { plain, marked, origins } = folded;
    const words: Word[] = [];
    WORDS.lastIndex = 0;
    for (let found = WORDS.exec(plain); found; found = WORDS.exec(plain)) {
      const [from, to] = [found.index, WORDS.lastIndex];
      const start = origins ? origins[from] : from;
      const end = origins ? origins[to] : to;
      words.push(
        this.judge(found[0], marked.slice(from, to), start, end, caseOf(text.slice(start, end + 1))),
      );
    }
    let marks = this.#literalsIn(folded);
    if (MAY_BE_DISGUISED.test(plain)) marks = marks.concat(this.#disguisesIn(plain, origins ? plain : text));
    if (origins)
      marks = marks.map((mark) => ({ ...mark, start: origins[mark.start], end: origins[mark.end] }));
    // As in "f.u_ck". An apostrophe makes no disguise of "he'll".
    if (words.length > 1 && text.length <= LONGEST_DISGUISE && !/['\d[(]/.test(plain)) {
      if (words.some((word) => word.plain.length < 3)) {
        const joined = this.join(words, words[0].start, words[words.length - 1].end);
        if (joined.value & ANY_CASE && joined.plain.length > 2) marks.push(joined);
      }
    }
    return { words, marks, endsSentence: /\w\w[.!?]$/.test(plain) };
  }

  #disguisesIn(plain: string, written: string): Mark[] {
    const marks: Mark[] = [];
    for (const { 0: run, index: start } of plain.matchAll(DISGUISED_RUNS)) {
      const end = start + run.length;
      if (run.length < 3 || run.length > LONGEST_DISGUISE || !MAY_BE_DISGUISED.test(run)) continue;
      if (/^[A-Z]+\d+$/.test(written.slice(start, end))) continue;
      for (const reading of readingsOf(run)) {
        const word = this.judge(reading, reading, start, end, ANY_CASE);
        if (word.value & ANY_CASE) marks.push(word);
      }
    }
    return marks;
  }

  #literalsIn({ plain, marked, origins }: Folded): Mark[] {
    const marks: Mark[] = [];
    for (let rank = 0; rank < this.tables.length; rank++) {
      const table = this.tables[rank];
      if (!origins && !table.lengths[LITERAL * 2]) continue;
      const parts: Part[] = [];
      findParts(table, plain, LITERAL, 0, plain.length, parts);
      if (marked !== plain) findParts(table, marked, LITERAL, 0, plain.length, parts);
      for (const part of parts) {
        if (part.value & INNOCENT || (this.counts(part.value) && this.#fits(marked, part, part.value)))
          marks.push({ ...part, rank });
      }
    }
    return marks;
  }

  #fits(text: string, { start, end }: Span, value: number): boolean {
    return (!(value & STARTS) || this.#isEdge(text, start)) && (!(value & ENDS) || this.#isEdge(text, end));
  }

  #isEdge(text: string, at: number): boolean {
    if (at === 0 || at === text.length) return true;
    if (!UNSPACED.test(text[at - 1]) || !UNSPACED.test(text[at]))
      return !/\w\w/.test(text[at - 1] + text[at]);
    const from = Math.max(0, at - SEGMENT_REACH);
    this.#segmenter ??= new Intl.Segmenter('ja', { granularity: 'word' });
    return (
      this.#segmenter.segment(text.slice(from, at + SEGMENT_REACH)).containing(at - from)?.index === at - from
    );
  }
}
