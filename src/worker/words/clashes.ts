/** Which entries of one list stand against words that are chosen for the other. No list is compared pair by pair. */
import { createEngine } from '../../engine/engine.ts';
import { allowedSetOf } from '../../engine/finder.ts';
import type { PhraseSet } from '../../engine/judge/phrase-set.ts';
import { isPattern, wordOf } from '../../settings/model/words.ts';
import { isWhole, type Term } from './terms.ts';

/** The built-in words that a term is a form or a disguise of. */
export type BuiltInWordsOf = (term: Term) => readonly string[];

type Test = (term: Term) => boolean;

/** Plain letters spell another word, unless they are stretched, and a number at the end disguises nothing. */
const UNDISGUISED = /^(?!.*([a-z])\1\1)[a-z]+(?:\d{3,})?$/;
/** Building a set costs more than searching it, so halves would be slower. */
const PARTS = 8;

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}

/** Each of `texts` that is a disguise of one of `words`, with that word. Accents alone make another word. */
function disguisesOf(words: readonly Term[], texts: readonly Term[]): [text: string, word: string][] {
  const suspects = new Set(texts.filter(({ key, isWide }) => !isWide && !UNDISGUISED.test(key)));
  if (suspects.size === 0) return [];
  const blocked = words
    .filter(({ isWide }) => !isWide)
    .map(({ key }) => ({ word: key, match: 'word' as const }));
  const engine = createEngine({ blocked, style: 'asterisk' });
  return [...suspects].flatMap(({ key }) =>
    engine
      .find(key)
      .filter((match) => isWhole(key, match) && withoutAccents(match.word) !== withoutAccents(key))
      .map(({ word }): [string, string] => [key, word]),
  );
}

/** Splits off the listed terms that are one of the chosen words, in any form or disguise. */
function splitSame(
  chosen: readonly Term[],
  listed: readonly Term[],
  builtInWordsOf: BuiltInWordsOf,
): [same: Term[], others: Term[]] {
  const keys = new Set(chosen.map(({ key }) => key));
  const unlike = listed.filter(({ key }) => !keys.has(key));
  if (unlike.length === 0) return [[...listed], []];
  for (const [text] of disguisesOf(chosen, unlike)) keys.add(text);
  for (const [, word] of disguisesOf(unlike, chosen)) keys.add(word);
  const words = new Set(chosen.flatMap(builtInWordsOf));
  const isSame: Test = (term) =>
    keys.has(term.key) || (words.size > 0 && builtInWordsOf(term).some((word) => words.has(word)));
  return [listed.filter(isSame), listed.filter((term) => !isSame(term))];
}

function phrasesOf(allowed: readonly Term[]): PhraseSet {
  return allowedSetOf(allowed.map(({ entry }) => wordOf(entry)));
}

/** Those of `allowed` that keep one of the texts in view. A set does not say which phrase fits, so this splits it. */
function sparing(allowed: readonly Term[], texts: readonly string[]): Term[] {
  if (allowed.length === 0) return [];
  const phrases = phrasesOf(allowed);
  const spared = texts.filter((text) => phrases.overlaps(text, { start: 0, end: text.length }));
  if (spared.length === 0) return [];
  if (allowed.length === 1) return [...allowed];
  const size = Math.ceil(allowed.length / PARTS);
  const parts = Array.from({ length: PARTS }, (_, index) => allowed.slice(index * size, (index + 1) * size));
  return parts.flatMap((part) => sparing(part, spared));
}

/**
 * The allowed terms that are a newly blocked word, or would keep it in view: a wildcard that covers it, or a part of a
 * phrase. A longer word or phrase that merely holds it is a deliberate exception.
 */
export function allowedAgainst(
  blocked: readonly Term[],
  allowed: readonly Term[],
  builtInWordsOf: BuiltInWordsOf,
): Term[] {
  const [same, others] = splitSame(blocked, allowed, builtInWordsOf);
  // The source of a pattern is no text, unless it is only letters.
  const texts = blocked.filter(({ entry, text }) => !isPattern(entry) || /^[\p{L} ]+$/u.test(text));
  return [...same, ...sparing(others, [...new Set(texts.map(({ stem }) => stem))])];
}

/** The blocked terms that are a newly allowed word, or that its wildcard covers. One that hides more than that stays. */
export function blockedAgainst(
  allowed: readonly Term[],
  blocked: readonly Term[],
  builtInWordsOf: BuiltInWordsOf,
): Term[] {
  const keys = new Set(allowed.map(({ key }) => key));
  const alike = blocked.filter(({ entry, key, isWide }) => isWide && !isPattern(entry) && keys.has(key));
  const words = blocked.filter(({ isWide }) => !isWide);
  const [same, others] = splitSame(allowed, words, builtInWordsOf);
  const wildcards = phrasesOf(allowed.filter(({ isWide }) => isWide));
  const isCovered: Test = ({ text }) => wildcards.covers(text, { start: 0, end: text.length }, false);
  return [...alike, ...same, ...others.filter(isCovered)];
}
