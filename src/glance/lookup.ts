/** Looks up one word in one table. This runs cold for each distinct word of a page, so it makes no strings. */
import { reaches, type Thresholds } from '../engine/ratings.ts';
import { DIGIT, fold, kinds, LETTER, learn, markedUnits, plainUnits, UNSEEN } from './characters.ts';
import { readingsOf } from './disguises.ts';
import {
  ANY_CASE,
  CAPITALISED,
  ENDS,
  ENGLISH_ONLY,
  HEAD_LETTERS,
  INFLECTED,
  INNOCENT,
  INSIDE,
  isSet,
  keyed,
  LONGEST_ENDING,
  LOWER,
  SHORTEST_PART,
  STEM,
  step,
  type Table,
  UPPER,
  valueAt,
  WORD,
} from './table.ts';

/** A word, with or without its accents. */
export interface Spelling {
  /** Of its strongest key; 0 if it has none. */
  value: number;
  readonly length: number;
  // The hashes of its first letter, of those by which phrases know it, and of all.
  readonly first: number;
  readonly head: number;
  readonly whole: number;
  /** Whether its value is rude in the word's letter case. */
  isRude: boolean;
  /** If it has accents, the spelling with them. */
  marked: Spelling | undefined;
}

/** Of a longer word only the start is read. */
export const LONGEST_WORD = 64;

function stronger(first: number, second: number): number {
  const mask = INNOCENT | ANY_CASE;
  return first === 0 || (second & mask) > (first & mask) ? second : first;
}

function caseOf(written: string): number {
  if (written[0] === written[0].toLowerCase()) return LOWER;
  return written === written.toUpperCase() ? UPPER : CAPITALISED;
}

export class Lookup {
  readonly table: Table;
  readonly language: number;
  readonly #thresholds: Thresholds;
  readonly #patterns: (readonly [RegExp, number])[] | undefined;
  // What `#spell` notes of the last word: its letters, and the hashes of its first 0, 1, 2 … of them.
  readonly #units = new Int32Array(LONGEST_WORD + 2);
  readonly #hashes = new Int32Array(LONGEST_WORD + 2);
  #hasMarks = false;
  #isOdd = false;

  constructor(table: Table, thresholds: Thresholds, language: number) {
    this.table = table;
    this.language = language;
    this.#thresholds = thresholds;
    this.#patterns = table.patterns
      ?.filter(([, value]) => reaches(value & 0xff, thresholds))
      .map(([source, value]) => [new RegExp(source), value]);
  }

  /** The key's value, if it matters at this strictness and in this language; else 0. */
  valueFor(hash: number, kind: number, language: number): number {
    const value = valueAt(this.table, keyed(hash, kind, language));
    if (value === 0 || (value & ENGLISH_ONLY && this.language)) return 0;
    return reaches(value & 0xff, this.#thresholds) ? value : 0;
  }

  /** The word as it is written, or else in disguise. */
  read(text: string, start: number, end: number): Spelling {
    const word = this.readPlainly(text, start, end);
    if (!this.#isOdd || word.isRude || word.value & INNOCENT || end - start > LONGEST_WORD) return word;
    for (const reading of readingsOf(text.slice(start, end))) {
      const { value } = this.readPlainly(reading, 0, reading.length);
      if (value & ANY_CASE) return Object.assign(word, { value, isRude: true });
      word.value ||= value & INNOCENT;
    }
    return word;
  }

  /** Whatever is no letter or digit is skipped. */
  readPlainly(text: string, start: number, end: number): Spelling {
    const word = this.#spell(text, start, end, plainUnits);
    if (this.#hasMarks) word.marked = this.#spell(text, start, end, markedUnits);
    const { language } = this;
    const { whole } = word.marked ?? word;
    const value =
      (language && this.valueFor(whole, WORD, language)) ||
      (word.marked && this.valueFor(whole, WORD, 0)) ||
      this.valueFor(word.whole, WORD, 0);
    if (word.marked) word.value = stronger(word.value, word.marked.value);
    if (this.#patterns) {
      const folded = fold(text.slice(start, Math.min(end, start + LONGEST_WORD)));
      word.value = stronger(word.value, this.#patterns.find(([pattern]) => pattern.test(folded))?.[1] ?? 0);
    }
    if (value) word.value = value & (ANY_CASE | INNOCENT) ? value : stronger(value, word.value);
    if (word.value) word.isRude = (word.value & caseOf(text.slice(start, end))) !== 0;
    return word;
  }

  /** With the value of its strongest part. */
  #spell(text: string, start: number, end: number, foldedUnits: Int32Array): Spelling {
    const { grams, gates } = this.table;
    const units = this.#units;
    const hashes = this.#hashes;
    let hash = 0;
    let gram = 0;
    let length = 0;
    let firstInside = -1;
    let hasMarks = false;
    let isOdd = false;
    for (let at = start; at < end && length < LONGEST_WORD; at++) {
      const written = text.charCodeAt(at);
      const kind = kinds[written] || learn(written);
      if (kind !== LETTER) {
        isOdd ||= kind !== UNSEEN;
        if (kind > DIGIT) continue;
      }
      if (written > 0x7f && markedUnits[written] !== plainUnits[written]) hasMarks = true;
      for (let rest = foldedUnits[written]; rest !== 0; rest >>>= 16) {
        const unit = rest & 0xffff;
        gram = ((gram << 8) | (unit & 0xff)) & 0xffffff;
        if (gram === (unit & 0xff) * 0x10101) isOdd = true;
        hash = step(hash, unit);
        units[length++] = unit;
        hashes[length] = hash;
        if (length >= SHORTEST_PART && firstInside < 0 && isSet(grams, gram))
          firstInside = length - SHORTEST_PART;
      }
    }
    this.#hasMarks = hasMarks;
    this.#isOdd = isOdd;
    // A language's own keys have their accents, which there often make another word.
    const language = hasMarks && foldedUnits === plainUnits ? 0 : this.language;
    let value = firstInside < 0 ? 0 : this.#insideValue(firstInside, length);
    for (let letters = SHORTEST_PART; letters <= length; letters++) {
      if (letters === SHORTEST_PART + 1 && !isSet(gates, hashes[letters])) break;
      if (!isSet(gates, ~hashes[letters])) continue;
      const stem =
        (language && this.valueFor(hashes[letters], STEM, language)) ||
        this.valueFor(hashes[letters], STEM, 0);
      if (stem && !(stem & INFLECTED && length - letters > LONGEST_ENDING)) value = stronger(value, stem);
    }
    const head = hashes[Math.min(length, HEAD_LETTERS)];
    return { value, length, first: hashes[1], head, whole: hash, isRude: false, marked: undefined };
  }

  #insideValue(from: number, length: number): number {
    let best = 0;
    for (let start = from; start + SHORTEST_PART <= length; start++) {
      for (let at = start, hash = 0; at < length; at++) {
        hash = step(hash, this.#units[at]);
        if (at - start + 1 < SHORTEST_PART) continue;
        if (!isSet(this.table.gates, hash + INSIDE)) break;
        const value =
          (this.language && this.valueFor(hash, INSIDE, this.language)) || this.valueFor(hash, INSIDE, 0);
        if (value && (!(value & ENDS) || at === length - 1)) best = stronger(best, value);
      }
    }
    return best;
  }
}
