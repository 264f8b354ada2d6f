/** Finds what takes several words to see: phrases, spelt-out words, and doubtful words in rude company. */
import { fold, markedUnits, plainUnits } from './characters.ts';
import type { Mark } from './literals.ts';
import type { Lookup, Spelling } from './lookup.ts';
import { ANY_CASE, CUE, HEAD_LETTERS, hashOf, INNOCENT, isSet, OPEN_PHRASE, PHRASE, step } from './table.ts';

/** How many pieces a spelt-out word may have, and how far into a run of pieces it is sought. */
const MOST_PIECES = 16;
const LONGEST_RUN = 64;
const LONGEST_PHRASE_GAP = 7;
/** Between two pieces of one word: "f.u_ck", but not "he'll" or "he/she". */
const JOINT = /^[\0.,_~^=:-]{1,3}$/;
const SPACED_JOINT = /^[^\n'’[(]{1,4}$/;
const SENTENCE_END = /\n|[.!?]\s/;

/** A phrase that may go on. */
interface Phrase {
  readonly hash: number;
  readonly start: number;
  readonly language: number;
}

/** The words just read. */
export class Trail {
  readonly #text: string;
  readonly #lookup: Lookup;
  readonly #mark: Mark;
  #last: Spelling | undefined;
  #lastStart = 0;
  #lastEnd = 0;
  /** Where each piece starts of what may be one spelt-out word, and where the last ends. */
  #pieces: number[] = [];
  #piecesEnd = 0;
  #phrases: Phrase[] | undefined;

  constructor(text: string, lookup: Lookup, mark: Mark) {
    this.#text = text;
    this.#lookup = lookup;
    this.#mark = mark;
  }

  add(word: Spelling, start: number, end: number): void {
    const last = this.#last;
    if (word.value) this.#markWord(word, start, end);
    if (last) {
      if (
        last.length + word.length === 2 ||
        this.#text.charCodeAt(start - 1) > 32 ||
        this.#text[start - 1] === '\0'
      )
        this.#markJoined(last, word, start, end);
      const open = this.#phrases;
      if (open) {
        this.#phrases = undefined;
        for (const phrase of open) this.#extend(phrase.hash, phrase.start, phrase.language, word, start, end);
      }
      const { language, table } = this.#lookup;
      if (isSet(table.gates, last.head ^ word.first))
        this.#extend(last.head, this.#lastStart, 0, word, start, end);
      if (language) {
        const { head } = last.marked ?? last;
        if (isSet(table.gates, head ^ (word.marked ?? word).first ^ language))
          this.#extend(head, this.#lastStart, language, word, start, end);
      }
    }
    this.#last = word;
    this.#lastStart = start;
    this.#lastEnd = end;
  }

  #isInSentence(start: number): boolean {
    return (
      start - this.#lastEnd <= LONGEST_PHRASE_GAP &&
      !SENTENCE_END.test(this.#text.slice(this.#lastEnd, start))
    );
  }

  /** A word that is often innocent is rude after a cue, or beside a rude one. */
  #markWord(word: Spelling, start: number, end: number): void {
    const last = this.#last;
    const lookup = this.#lookup;
    if (word.isRude || word.value & INNOCENT) this.#mark(start, end, word.value);
    if (!last || (word.value | last.value) & INNOCENT || !this.#isInSentence(start)) return;
    if (last.isRude || lookup.valueFor((last.marked ?? last).whole, CUE, lookup.language))
      this.#mark(start, end, ANY_CASE);
    if (word.isRude && last.value) this.#mark(this.#lastStart, this.#lastEnd, ANY_CASE);
  }

  /** A run of pieces may hold several words, so each stretch that ends here is tried. */
  #markJoined(last: Spelling, word: Spelling, start: number, end: number): void {
    const gap = this.#text.slice(this.#lastEnd, start);
    const isShort = last.length < 3 || word.length < 3 || gap === '\0';
    if (!isShort || !(last.length + word.length === 2 ? SPACED_JOINT : JOINT).test(gap)) return;
    if (this.#piecesEnd !== this.#lastEnd) this.#pieces = [];
    this.#piecesEnd = end;
    const pieces = this.#pieces;
    if (pieces.length >= LONGEST_RUN) return;
    pieces.push(this.#lastStart);
    for (let first = Math.max(0, pieces.length - MOST_PIECES); first < pieces.length; first++) {
      const { value, length } = this.#lookup.readPlainly(this.#text, pieces[first], end);
      // Three letters from the middle of a run spell something by chance.
      if (value & (ANY_CASE | INNOCENT) && length > (first > 1 ? 3 : 2))
        this.#mark(pieces[first], end, value);
    }
  }

  #extend(before: number, from: number, language: number, word: Spelling, start: number, end: number): void {
    const lookup = this.#lookup;
    const { gates } = lookup.table;
    const { head, first } = (language && word.marked) || word;
    const hash = step(before, head);
    const goesOn = isSet(gates, hash ^ language ^ PHRASE);
    let value = goesOn ? lookup.valueFor(hash, PHRASE, language) : 0;
    if (isSet(gates, ~(before ^ first ^ language)) && isSet(gates, ~before)) {
      const letters = fold(
        this.#text.slice(start, Math.min(end, start + HEAD_LETTERS)),
        language ? markedUnits : plainUnits,
      );
      for (let length = 1; length <= letters.length && !value; length++)
        value = lookup.valueFor(step(before, hashOf(letters.slice(0, length))), OPEN_PHRASE, language);
    }
    if (!(value || goesOn) || !this.#isInSentence(start)) return;
    if (value) this.#mark(from, end, value);
    this.#phrases ??= [];
    this.#phrases.push({ hash, start: from, language });
  }
}
