/** Turns forms into keys, and lays them out as `table.ts` draws it. */
import { DIGIT, kindAt, SIGN, UNSPACED, WIDE } from './characters.ts';
import { LONGEST_WORD } from './lookup.ts';
import {
  BASE,
  CHOICES,
  ENDS,
  FIRST_DIGIT,
  HEAD_LETTERS,
  hashOf,
  INSIDE,
  keyed,
  LITERAL,
  OPEN_PHRASE,
  PHRASE,
  PICK_BITS,
  PICK_SHIFT,
  printOf,
  SHORTEST_PART,
  STARTS,
  STEM,
  slotOf,
  step,
  type Table,
  valueAt,
  WORD,
} from './table.ts';

export interface Key {
  readonly kind: number;
  /** Folded. The words of a phrase have a space between them. */
  readonly text: string;
  readonly language: number;
  readonly value: number;
}

/** Four choices of slot can fill a table to 97%, but the last few keys would take long. */
const LOAD = 0.95;
const MOST_MOVES = 500;
const DIGITS_PER_GATE = 0.7;
/** Every letter of a page tries these, so few may be set. */
const DIGITS_PER_GRAM = 4;

/** `text` is folded. Undefined if it holds nothing to look for. */
export function keyOf(text: string, opensStart: boolean, opensEnd: boolean, value: number): Key | undefined {
  if (text === '') return undefined;
  const key = (kind: number, spelling: string, flags = 0): Key => ({
    kind,
    text: spelling.slice(0, kind < PHRASE ? LONGEST_WORD : undefined),
    language: 0,
    value: value | flags,
  });
  let words = [text];
  let isLiteral = (opensStart || opensEnd) && text.length < SHORTEST_PART;
  if (!/^[a-z]+$/.test(text)) {
    const kinds = Array.from(text.split(''), (_, at) => kindAt(text, at));
    words = kinds
      .map((kind, at) => (kind <= DIGIT ? text[at] : kind === SIGN ? '' : ' '))
      .join('')
      .split(' ')
      .filter(Boolean);
    const hasSymbols = kinds[0] > DIGIT || kinds[kinds.length - 1] > DIGIT || kinds.includes(SIGN);
    isLiteral ||= kinds.includes(UNSPACED) || words.length === 0 || (hasSymbols && !text.includes(' '));
  }
  if (isLiteral)
    return key(LITERAL, text.replaceAll(' ', ''), (opensStart ? 0 : STARTS) | (opensEnd ? 0 : ENDS));
  if (words.length > 1) {
    const heads = words.map((word) => word.slice(0, HEAD_LETTERS));
    return key(
      opensEnd && heads[heads.length - 1].length < HEAD_LETTERS ? OPEN_PHRASE : PHRASE,
      heads.join(' '),
    );
  }
  if (opensStart) return key(INSIDE, words[0], opensEnd ? 0 : ENDS);
  return key(opensEnd ? STEM : WORD, words[0]);
}

/** Also adds the gates that `lookup.ts`, `literals.ts` and `scan.ts` try on their way to the key. */
function hashOfKey({ kind, text, language }: Key, gates: Set<number>): number {
  const [first, ...rest] = kind < PHRASE ? [text] : text.split(' ');
  let hash = hashOf(first);
  if (kind === STEM) gates.add(~hash).add(hashOf(text.slice(0, SHORTEST_PART + 1)));
  if (kind === INSIDE || kind === LITERAL) {
    for (let length = kind === INSIDE ? SHORTEST_PART : 1; length <= text.length; length++)
      gates.add(hashOf(text.slice(0, length)) + kind);
  }
  if (rest.length > 0) gates.add(hash + PHRASE);
  rest.forEach((word, index) => {
    const pair = hash ^ hashOf(word[0]) ^ language;
    const isStem = kind === OPEN_PHRASE && index === rest.length - 1;
    if (isStem) gates.add(~hash);
    hash = step(hash, hashOf(word));
    if (index === 0) gates.add(pair);
    gates.add(isStem ? ~pair : hash ^ language ^ PHRASE);
  });
  return keyed(hash, kind, language);
}

export function isNarrowLiteral({ kind, text }: Key): boolean {
  return kind === LITERAL && text.search(WIDE) !== 0;
}

function gramOf({ text }: Key): number {
  return [0, 1, 2].reduce((gram, at) => (gram << 8) | (text.charCodeAt(at) & 0xff), 0);
}

/** A key that finds its slots taken moves another on. Undefined if that does not end. */
function place(hashes: Iterable<number>, count: number): (number | undefined)[] | undefined {
  const slots = new Array<number | undefined>(count).fill(undefined);
  let random = 1;
  for (const hash of hashes) {
    let homeless: number | undefined = hash;
    for (let moves = 0; homeless !== undefined; moves++) {
      if (moves > MOST_MOVES) return undefined;
      random = step(random, moves);
      let slot = slotOf(homeless, (random >>> 8) % CHOICES, count);
      for (let choice = 0; choice < CHOICES; choice++) {
        if (slots[slotOf(homeless, choice, count)] === undefined) slot = slotOf(homeless, choice, count);
      }
      const moved: number | undefined = slots[slot];
      slots[slot] = homeless;
      homeless = moved;
    }
  }
  return slots;
}

function slotText(key: number | undefined, index: number): string {
  const number = key === undefined ? 0 : printOf(key) + index * BASE ** 2;
  const digit = (place: number): number => FIRST_DIGIT + (Math.floor(number / BASE ** place) % BASE);
  return String.fromCharCode(digit(0), digit(1), digit(2), digit(3));
}

/** A key may meet another's slot by chance before its own. The slots are then laid out anew, with one more. */
function slotsOf(indexes: ReadonlyMap<number, number>, values: readonly number[]): string {
  for (let count = Math.floor(indexes.size / LOAD) || 1; ; count++) {
    const slots = place(indexes.keys(), count)
      ?.map((key) => slotText(key, indexes.get(key as number) ?? 0))
      .join('');
    if (!slots) count = Math.floor(count * 1.01);
    else if ([...indexes].every(([key, index]) => valueAt({ slots, values }, key) === values[index]))
      return slots;
  }
}

function bitsOf(hashes: ReadonlySet<number>, digitsEach: number): string {
  const length = 6 * Math.ceil((hashes.size * digitsEach) / 6) + 1;
  const digits = new Array<number>(length).fill(0);
  for (const hash of hashes) {
    const first = hash & PICK_BITS;
    for (const pick of [first, first ^ (first >> PICK_SHIFT)]) digits[pick % length] |= 1 << (pick % 6);
  }
  return digits.map((digit) => String.fromCharCode(FIRST_DIGIT + digit)).join('');
}

/** Of two keys that are spelt alike, the later one stays. */
export function writeTable(keys: readonly Key[]): Table {
  const gates = new Set<number>();
  const values: number[] = [];
  const indexes = new Map<number, number>();
  for (const key of keys) {
    if (!values.includes(key.value)) values.push(key.value);
    indexes.set(hashOfKey(key, gates), values.indexOf(key.value));
  }
  return {
    slots: slotsOf(indexes, values),
    gates: bitsOf(gates, DIGITS_PER_GATE),
    grams: bitsOf(new Set(keys.filter(({ kind }) => kind === INSIDE).map(gramOf)), DIGITS_PER_GRAM),
    values,
    ...(keys.some(isNarrowLiteral) && { hasNarrowLiterals: 1 }),
  };
}
