/** Turns forms into keys, and lays them out as `table.ts` draws it. */
import { UNSPACED, WORDS } from './fold.ts';
import {
  BASE,
  CHOICES,
  ENDS,
  FIRST_DIGIT,
  gateLengthOf,
  gateOf,
  HEAD_LETTERS,
  hashOf,
  INSIDE,
  LITERAL,
  LONGEST_PART,
  OPEN_PHRASE,
  PAIRS,
  PHRASE,
  STARTS,
  STEM,
  seedOf,
  shapeOf,
  slotOf,
  step,
  type Table,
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
const GATES_PER_DIGIT = 1.5;

/** `text` is folded. Undefined if it holds nothing to look for. */
export function keyOf(text: string, opensStart: boolean, opensEnd: boolean, value: number): Key | undefined {
  if (text === '') return undefined;
  const key = (kind: number, spelling: string, flags = 0): Key => ({
    kind,
    text: spelling,
    language: 0,
    value: value | flags,
  });
  const words: string[] = text.match(WORDS) ?? [];
  const isBare = words.length > 0 && text.startsWith(words[0]) && text.endsWith(words[words.length - 1]);
  if (UNSPACED.test(text) || (!isBare && !text.includes(' ')) || words.length === 0)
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

function hashOfPhrase({ kind, text, language }: Key, gates: Set<number>): number {
  const words = text.split(' ');
  let hash = seedOf(PHRASE, language);
  words.forEach((word, index) => {
    if (index > 0) gates.add(hash).add(step(hash, word.charCodeAt(0)));
    if (kind === OPEN_PHRASE && index === words.length - 1) {
      const seed = step(hash, OPEN_PHRASE);
      hash = hashOf(word, seed);
      gates.add(seed).add(hash);
    } else hash = step(hash, hashOf(word, 0));
  });
  return hash;
}

/** Also notes the key's gates and length. */
function hashOfKey(key: Key, gates: Set<number>, lengths: number[]): number {
  const { kind, text, language } = key;
  if (kind === PHRASE || kind === OPEN_PHRASE) return hashOfPhrase(key, gates);
  const seed = seedOf(kind, language);
  if (kind > LITERAL) return hashOf(text, seed);
  const part = text.slice(0, LONGEST_PART);
  const shape = shapeOf(kind, part.charCodeAt(0));
  lengths[shape] |= 1 << part.length;
  for (const more of [0, 1]) gates.add(hashOf(part.slice(0, gateLengthOf(shape) + more), seed));
  return hashOf(part, seed);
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

function digitsOf(pair: number): string {
  return String.fromCharCode(FIRST_DIGIT + Math.floor(pair / BASE), FIRST_DIGIT + (pair % BASE));
}

/** Of two keys that are spelt alike, the later one stays. */
export function writeTable(keys: Iterable<Key>): Table {
  const gates = new Set<number>();
  const lengths = [0, 0, 0, 0, 0, 0];
  const byHash = new Map<number, number>();
  for (const key of keys) byHash.set(hashOfKey(key, gates, lengths), key.value);
  const values = [...new Set(byHash.values())];
  const indexes = new Map(values.map((value, index) => [value, index]));

  let placed: (number | undefined)[] | undefined;
  for (let count = Math.floor(byHash.size / LOAD) || 1; !placed; count = Math.ceil(count * 1.01))
    placed = place(byHash.keys(), count);
  const slots = placed.map((hash) => {
    if (hash === undefined) return '~~~~';
    const print = hash >>> 2;
    const index = indexes.get(byHash.get(hash) as number) as number;
    return digitsOf(print % PAIRS) + digitsOf((index + PAIRS - (Math.floor(print / PAIRS) % PAIRS)) % PAIRS);
  });

  const bits = new Array<number>(Math.ceil(gates.size / GATES_PER_DIGIT) || 1).fill(0);
  for (const hash of gates) {
    const bit = gateOf(hash, bits.length);
    bits[Math.floor(bit / 6)] |= 1 << (bit % 6);
  }
  return {
    slots: slots.join(''),
    gates: bits.map((digit) => String.fromCharCode(FIRST_DIGIT + digit)).join(''),
    values,
    lengths,
  };
}
