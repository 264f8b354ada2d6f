/**
 * A word list as a hash table that is read where it lies, so that a frame has nothing to unpack. It holds no code.
 * `scripts/generate/glance-table.ts` makes the built-in one from `dictionaries/*.txt`, and `compile-own.ts` the user's.
 *
 * A key is the 32-bit hash of a spelling, seeded with its kind and perhaps a language. It sits in one of four slots
 * that the hash picks (cuckoo hashing). A slot is four digits in base 92, written from "#" to "~":
 *
 *   slots   | ... | a b c d | ... |    a, b   more bits of the hash, which tell this key from others
 *                                      c, d   yet more bits, plus the index of the key's value in `values`
 *   gates   | 6 bits | 6 bits | ...    a bit for the first letters of each key, so that most searches end at once
 */
export interface Table {
  readonly slots: string;
  readonly gates: string;
  /** Packed ratings in the low byte, and the flags below. */
  readonly values: readonly number[];
  /** At `shapeOf` a key, bit n is set if some key has n letters. */
  readonly lengths: readonly number[];
  /** Words with a wildcard in the middle, which no hash can hold: a pattern's source, and its value. */
  readonly patterns?: readonly (readonly [source: string, value: number])[];
}

// The kinds of key.
export const STEM = 0;
export const INSIDE = 1;
/** Found anywhere in a token: a word of a script without spaces, or one that starts or ends in a symbol. */
export const LITERAL = 2;
export const WORD = 3;
export const PHRASE = 4;
/** A phrase whose last word is a stem. */
export const OPEN_PHRASE = 5;
/** A word after which a doubtful one is rude. */
export const CUE = 6;

// The letter cases in which a key is rude. In any other it is doubtful.
export const LOWER = 1 << 8;
export const CAPITALISED = 1 << 9;
export const UPPER = 1 << 10;
export const ANY_CASE = LOWER | CAPITALISED | UPPER;
/** It must start a word, or end one. */
export const STARTS = 1 << 11;
export const ENDS = 1 << 12;
/** A stem that takes only an ending of up to LONGEST_ENDING letters. */
export const INFLECTED = 1 << 13;
export const INNOCENT = 1 << 14;
/** With INNOCENT: it clears no shorter word within it. */
export const ITSELF_ONLY = 1 << 15;

export const LONGEST_ENDING = 3;
export const LONGEST_PART = 30;
/** A word of a phrase is known by this many letters, so that one key serves all its endings. */
export const HEAD_LETTERS = 5;
export const CHOICES = 4;
export const FIRST_DIGIT = 35;
export const BASE = 92;
export const PAIRS = BASE * BASE;

export function step(hash: number, unit: number): number {
  const mixed = Math.imul(hash ^ unit, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = step(hash, text.charCodeAt(at));
  return hash;
}

/** `language` is the hash of a primary tag, or 0 for a key that counts in any. */
export function seedOf(kind: number, language: number): number {
  return step(language, ~kind);
}

/** From Thai on, a letter says about as much as two of an alphabet. */
export function shapeOf(kind: number, firstUnit: number): number {
  return kind * 2 + (firstUnit >= 0xe00 && (firstUnit < 0x1e00 || firstUnit >= 0x2000) ? 1 : 0);
}

/** A part of a word has a gate at this length and the next. */
export function gateLengthOf(shape: number): number {
  return 3 - (shape & 1);
}

export function gateOf(hash: number, digits: number): number {
  return (hash >>> 2) % (digits * 6);
}

export function isOpen({ gates }: Table, hash: number): boolean {
  const bit = gateOf(hash, gates.length);
  return (((gates.charCodeAt((bit / 6) | 0) - FIRST_DIGIT) >> (bit % 6)) & 1) === 1;
}

export function slotOf(hash: number, choice: number, count: number): number {
  return (Math.imul(hash, 0x2c1b3c6d + choice * 0x1b873592) >>> 2) % count;
}

function pairAt(slots: string, at: number): number {
  return (slots.charCodeAt(at) - FIRST_DIGIT) * BASE + slots.charCodeAt(at + 1) - FIRST_DIGIT;
}

/** 0 if the key is absent. About once in 100,000 times an absent key gets some other key's value. */
export function valueAt({ slots, values }: Table, hash: number): number {
  const print = hash >>> 2;
  for (let choice = 0; choice < CHOICES; choice++) {
    const at = slotOf(hash, choice, slots.length >> 2) * 4;
    if (pairAt(slots, at) !== print % PAIRS) continue;
    const index = (pairAt(slots, at + 2) + ((print / PAIRS) | 0)) % PAIRS;
    if (index < values.length) return values[index];
  }
  return 0;
}
