/** Finds what takes several words to see: phrases, spaced letters, and doubtful words in rude company. */
import type { Mark, Reader, Word } from './reader.ts';
import {
  ANY_CASE,
  CUE,
  HEAD_LETTERS,
  hashOf,
  INNOCENT,
  isOpen,
  LOWER,
  OPEN_PHRASE,
  PHRASE,
  seedOf,
  step,
  valueAt,
  WORD,
} from './table.ts';

const LONGEST_SPELT = 16;
const MOST_SPELT = 48;

/** The words of one sentence, each with the offset of its token. */
export class Sentence {
  readonly marks: Mark[] = [];
  readonly #reader: Reader;
  readonly #words: Word[] = [];
  readonly #offsets: number[] = [];
  #count = 0;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  add(word: Word, offset: number): void {
    this.#words[this.#count] = word;
    this.#offsets[this.#count++] = offset;
  }

  /** Marks what the words so far show, and starts afresh. */
  end(): void {
    const { tables, language } = this.#reader;
    for (let index = 0, singles = 0; index < this.#count; index++) {
      const word = this.#words[index];
      if (word.value) this.#markWord(index);
      singles = word.plain.length === 1 ? singles + 1 : 0;
      const isLast = index + 1 === this.#count;
      if (singles > 2 && (isLast || this.#words[index + 1].plain.length > 1))
        this.#markSpelt(index + 1 - singles, index);
      for (let rank = 0; rank < tables.length && !isLast; rank++) {
        this.#markPhrases(index, rank, 0);
        if (language) this.#markPhrases(index, rank, language);
      }
    }
    this.#count = 0;
  }

  #mark(first: number, last: number, value: number, rank: number): void {
    const start = this.#offsets[first] + this.#words[first].start;
    this.marks.push({ start, end: this.#offsets[last] + this.#words[last].end, value, rank });
  }

  #at(index: number): Word | undefined {
    return index >= 0 && index < this.#count ? this.#words[index] : undefined;
  }

  #markWord(index: number): void {
    const { value, rank, letterCase } = this.#words[index];
    if (value & INNOCENT) return;
    const isRude = (word?: Word): boolean => word !== undefined && (word.value & word.letterCase) !== 0;
    const before = this.#at(index - 1);
    if (
      value & letterCase ||
      isRude(before) ||
      isRude(this.#at(index + 1)) ||
      (before && this.#isCue(before, rank))
    )
      this.#mark(index, index, value | ANY_CASE, rank);
    // A compound that is written apart, as "dumb ass", is hidden as a whole.
    for (let first = index - 1; first <= index && value & letterCase; first++) {
      const pair = [this.#at(first), this.#at(first + 1)];
      if (!pair[0] || !pair[1]) continue;
      const table = this.#reader.tables[rank];
      const whole = valueAt(table, hashOf(pair[0].plain + pair[1].plain, seedOf(WORD, 0)));
      if (whole & LOWER && this.#reader.counts(whole)) this.#mark(first, first + 1, whole, rank);
    }
  }

  #isCue({ marked }: Word, rank: number): boolean {
    const { tables, language } = this.#reader;
    return valueAt(tables[rank], hashOf(marked, seedOf(CUE, language))) !== 0;
  }

  /** The run may hold several words, so each stretch of it is tried. */
  #markSpelt(from: number, to: number): void {
    for (let first = from; first < Math.min(to - 1, from + MOST_SPELT); first++) {
      for (let last = first + 2; last <= Math.min(to, first + LONGEST_SPELT); last++) {
        const { value, rank, plain } = this.#reader.join(this.#words.slice(first, last + 1), 0, 0);
        if (value & ANY_CASE && (plain.length > 3 || to - from < 4)) this.#mark(first, last, value, rank);
      }
    }
  }

  #markPhrases(first: number, rank: number, language: number): void {
    const table = this.#reader.tables[rank];
    let word = this.#words[first];
    let hash = step(seedOf(PHRASE, language), language ? word.markedHead : word.plainHead);
    for (let last = first + 1; last < this.#count && isOpen(table, hash); last++) {
      word = this.#words[last];
      const text = language ? word.marked : word.plain;
      if (!isOpen(table, step(hash, text.charCodeAt(0)))) return;
      let stem = step(hash, OPEN_PHRASE);
      const stems = isOpen(table, stem) ? Math.min(text.length, HEAD_LETTERS - 1) : 0;
      hash = step(hash, language ? word.markedHead : word.plainHead);
      let value = valueAt(table, hash);
      for (let at = 0; at < stems && !value; at++) {
        stem = step(stem, text.charCodeAt(at));
        if (isOpen(table, stem)) value = valueAt(table, stem);
      }
      if (value & (INNOCENT | word.letterCase) && this.#reader.counts(value))
        this.#mark(first, last, value, rank);
    }
  }
}
