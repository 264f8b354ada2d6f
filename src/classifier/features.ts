/** Shared by training and scoring: after any change in this folder, train the weights again. */
import { AIMS, HARSH_ROLES, ROLES_APART } from './roles.ts';
import { sentencesOf, type Word } from './words.ts';

const BUCKET_BITS = 18;
export const BUCKET_COUNT = 2 ** BUCKET_BITS;

const SHORTEST_GRAM = 3;
const LONGEST_GRAM = 5;
const SPACE = 32;
const LONGEST_ROLE_RUN = 4;
const FARTHEST_ROLE_PAIR = 6;
const SEEDS = { gram: 1, word: 2, pair: 3, name: 4, aim: 5, voice: 6, run: 7, rolePair: 8 };
/** Counted on top of a text's own features, so that one word alone is not overrated. */
const LENGTH_PADDING = 80;

type Add = (hash: number) => void;

const seen = new Uint8Array(BUCKET_COUNT);

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(word: string): number {
  let hash = mix(0, SEEDS.word);
  for (let at = 0; at < word.length; at++) hash = mix(hash, word.charCodeAt(at));
  return hash;
}

function join(seed: number, first: number, second: number): number {
  return mix(mix(mix(0, seed), first), second);
}

/** The distinct buckets of a text's words, of whom they are aimed at, and of the order of their roles. */
export function featuresOf(text: string): Int32Array {
  const buckets: number[] = [];
  const add = (hash: number): void => {
    const bucket = Math.imul(hash, 0x85ebca6b) >>> (32 - BUCKET_BITS);
    if (seen[bucket] === 0) buckets.push(bucket);
    seen[bucket] = 1;
  };
  for (const sentence of sentencesOf(text)) {
    addWords(sentence, add);
    addRoles(sentence, add);
  }
  for (const bucket of buckets) seen[bucket] = 0;
  return Int32Array.from(buckets);
}

function addWords(sentence: readonly Word[], add: Add): void {
  const aims = new Set<string | undefined>(sentence.map(({ role }) => AIMS[role]));
  const voice = ['you', 'they', 'i'].findIndex((aim) => aims.has(aim));
  let [previous, aim, lastWord, lastRole] = [0, 0, 0, 0];
  for (const { text, role } of sentence) {
    if (role === 'comma') continue;
    const roleHash = hashOf(`<${role}>`);
    const isApart = ROLES_APART.has(role);
    const word = isApart ? join(SEEDS.name, roleHash, hashOf(text)) : hashOf(text);
    add(word);
    add(join(SEEDS.pair, previous, word));
    previous = word;
    if (!isApart && !text.startsWith('<')) addGrams(text, add);
    if (role === 'filler') continue;
    add(join(SEEDS.aim, aim, word));
    add(join(SEEDS.pair, lastRole, word));
    if (role !== 'other') add(join(SEEDS.pair, lastWord, roleHash));
    if (HARSH_ROLES.has(role)) {
      add(roleHash);
      add(join(SEEDS.aim, aim, roleHash));
      add(join(SEEDS.voice, voice, roleHash));
    }
    [lastWord, lastRole] = [word, roleHash];
    const nextAim = AIMS[role];
    if (nextAim) aim = hashOf(nextAim);
  }
}

function addRoles(sentence: readonly Word[], add: Add): void {
  const roles = sentence
    .map(({ role }) => role)
    .filter((role) => role !== 'filler')
    .filter((role, at, all) => role !== all[at - 1] || (role !== 'other' && role !== 'name'));
  const hashes = ['start', ...roles, 'end'].map(hashOf);
  for (let start = 0; start < hashes.length; start++) {
    let hash = mix(0, SEEDS.run);
    for (const role of hashes.slice(start, start + LONGEST_ROLE_RUN)) {
      hash = mix(hash, role);
      add(hash);
    }
  }
  const known = roles.filter((role) => role !== 'other' && role !== 'comma');
  known.forEach((role, at) => {
    for (const earlier of known.slice(Math.max(0, at - FARTHEST_ROLE_PAIR), at)) {
      if (HARSH_ROLES.has(role) || HARSH_ROLES.has(earlier))
        add(join(SEEDS.rolePair, hashOf(earlier), hashOf(role)));
    }
  });
}

function addGrams(word: string, add: Add): void {
  for (let start = -1; start < word.length - 1; start++) {
    let hash = mix(0, SEEDS.gram);
    for (let at = start; at < start + LONGEST_GRAM && at <= word.length; at++) {
      hash = mix(hash, at < 0 || at === word.length ? SPACE : word.charCodeAt(at));
      if (at - start + 1 >= SHORTEST_GRAM) add(hash);
    }
  }
}

/** What each feature of a text counts for: less in a longer text. */
export function featureValue(features: Int32Array): number {
  return 1 / Math.sqrt(features.length + LENGTH_PADDING);
}

/** Above zero for a hostile text. */
export function marginOf(features: Int32Array, weights: Float32Array, bias: number): number {
  let sum = 0;
  for (let at = 0; at < features.length; at++) sum += weights[features[at]];
  return bias + sum * featureValue(features);
}
