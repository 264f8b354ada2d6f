/** Which entries of one list stand against words that are chosen for the other. No list is compared pair by pair. */
import { createEngine } from '../../engine/engine.ts';
import { allowedSetOf } from '../../engine/finder.ts';
import { foldCharacter } from '../../engine/fold/fold.ts';
import type { PhraseSet } from '../../engine/judge/phrase-set.ts';
import { regexMatcher } from '../../engine/scan/regexes.ts';
import type { BlockedEntry } from '../../engine/types.ts';
import { wordOf } from '../../settings/model/words.ts';
import type { PatternMatcher } from './pattern-matcher.ts';
import { isWhole, type Term } from './terms.ts';

/** The built-in words that a term is a form or a disguise of. */
export type BuiltInWordsOf = (term: Term) => readonly string[];

type Test = (term: Term) => boolean;
type Pair = [text: string, word: string];

/** Plain letters spell another word, unless they are stretched, and a number at the end disguises nothing. */
const UNDISGUISED = /^(?!.*([a-z])\1\1)[a-z]+(?:\d{3,})?$/;
const ONLY_ACCENTS = { accents: true, confusables: false, invisible: false };
/** Each split builds a set of every phrase again, which is the slow step. More parts than two mean fewer splits. */
const PARTS = 8;

function withoutAccents(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) => foldCharacter(character, ONLY_ACCENTS));
}

/** Each of `texts` that one of the entries hides whole, with that entry's word. */
function hiddenBy(blocked: readonly BlockedEntry[], texts: readonly string[]): Pair[] {
  if (blocked.length === 0 || texts.length === 0) return [];
  const engine = createEngine({ blocked, style: 'asterisk' }, { regexes: regexMatcher() });
  return [...new Set(texts)].flatMap((text) =>
    engine.find(text).flatMap((match): Pair[] => (isWhole(text, match) ? [[text, match.word]] : [])),
  );
}

/** Each of `texts` that is another way to write one of `words`, with that word. */
function respellingsOf(words: readonly string[], texts: readonly string[]): Pair[] {
  const unaccented = new Set(words.map(withoutAccents));
  return hiddenBy(
    words.map((word) => ({ word, match: 'word' })),
    texts.filter((text) => !UNDISGUISED.test(text) || unaccented.has(text)),
  );
}

/**
 * The keys of `listed` that are a disguise of a chosen word, or the other way round. Two that differ only in accents
 * are one word if each hides the other, as "ёлка" and "елка" do, and "kır" and "kir" do not.
 */
function disguisesAmong(chosen: readonly Term[], listed: readonly Term[]): string[] {
  const [ours, theirs] = [chosen, listed].map((terms) =>
    terms.filter(({ mode }) => mode !== 'wildcard' && mode !== 'regex').map(({ key }) => key),
  );
  const hidden = respellingsOf(ours, theirs);
  const hiding = respellingsOf(theirs, ours).map(([our, their]): Pair => [their, our]);
  const hidingKeys = new Set(hiding.map(([their]) => their));
  const isDisguise = ([their, our]: Pair): boolean => withoutAccents(their) !== withoutAccents(our);
  return [
    ...hidden.filter((pair) => isDisguise(pair) || hidingKeys.has(pair[0])),
    ...hiding.filter(isDisguise),
  ].map(([their]) => their);
}

function isFormOf(words: ReadonlySet<string>, builtInWordsOf: BuiltInWordsOf): Test {
  return (term) => words.size > 0 && builtInWordsOf(term).some((word) => words.has(word));
}

function phrasesOf(allowed: readonly Term[]): PhraseSet {
  return allowedSetOf(allowed.map(({ entry }) => wordOf(entry)));
}

/** Those of `allowed` that keep one of the texts in view. A set does not say which phrase fits, so this splits it. */
function sparing(allowed: readonly Term[], texts: readonly string[]): Term[] {
  if (allowed.length === 0) return [];
  const phrases = phrasesOf(allowed);
  const spared = texts.filter((text) => phrases.occursIn(text));
  if (spared.length === 0) return [];
  if (allowed.length === 1) return [...allowed];
  const size = Math.ceil(allowed.length / PARTS);
  const parts = Array.from({ length: PARTS }, (_, index) => allowed.slice(index * size, (index + 1) * size));
  return parts.flatMap((part) => sparing(part, spared));
}

/**
 * The allowed terms that are a newly blocked word in any form or disguise, that a new wildcard or pattern matches whole,
 * or that would keep the word in view: a wildcard that covers it, or a part of a phrase. A longer word or phrase that
 * merely holds it is a deliberate exception, even if the entry matches inside words.
 */
export function allowedAgainst(
  blocked: readonly Term[],
  allowed: readonly Term[],
  builtInWordsOf: BuiltInWordsOf,
  matchPatterns: PatternMatcher,
): Term[] {
  const keys = new Set(blocked.map(({ key }) => key));
  const unlike = allowed.filter(({ key }) => !keys.has(key));
  if (unlike.length === 0) return [...allowed];
  for (const key of disguisesAmong(blocked, unlike)) keys.add(key);
  const [wildcards, patterns] = ['wildcard', 'regex'].map((wanted) =>
    blocked.filter(({ mode }) => mode === wanted).map(({ entry }) => wordOf(entry)),
  );
  const stems = unlike.map(({ stem }) => stem);
  const matched = new Set([
    ...hiddenBy(
      wildcards.map((word) => ({ word, match: 'wildcard' })),
      stems,
    ).map(([stem]) => stem),
    ...matchPatterns(patterns, stems),
  ]);
  const isForm = isFormOf(new Set(blocked.flatMap(builtInWordsOf)), builtInWordsOf);
  const same = new Set(
    allowed.filter((term) => keys.has(term.key) || matched.has(term.stem) || isForm(term)),
  );
  // The source of a pattern is no text, unless it is only letters.
  const texts = blocked.filter(({ mode, text }) => mode !== 'regex' || /^[\p{L} ]+$/u.test(text));
  const others = allowed.filter((term) => !same.has(term));
  return [...same, ...sparing(others, [...new Set(texts.map(({ stem }) => stem))])];
}

/**
 * The blocked terms that are a newly allowed word as it is spelled, that its wildcard covers, or that are a form of one
 * which is `switchedOff`. The others stay: an allowed word wins over them for its own spelling, and no more was asked.
 */
export function blockedAgainst(
  allowed: readonly Term[],
  blocked: readonly Term[],
  builtInWordsOf: BuiltInWordsOf,
  switchedOff: ReadonlySet<string>,
): Term[] {
  const keys = new Set(allowed.map(({ key }) => key));
  const phrases = phrasesOf(allowed);

  const isForm = isFormOf(switchedOff, builtInWordsOf);
  return blocked.filter(
    (term) =>
      (term.mode !== 'regex' && keys.has(term.key)) ||
      (term.mode === 'word' && (phrases.coversAll(term.text) || isForm(term))),
  );
}
