/** The patterns by which a word's neighbours choose its substitute. docs/dictionaries.md explains them. */
import { type Language, wordsInRole } from '../dictionary/entry.ts';
import type { Span } from '../types.ts';

const REACH_CHARACTERS = 40;
const REACH_WORDS = 3;
/** A word, or a stop. A line that goes on in lower case is taken to be wrapped. */
const TOKENS = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*|[.,;:!?…()=—]|\n(?!\s*\p{Ll})/gu;
const STOP = /^[^\p{L}\p{N}]/u;
const SYNTAX = /<[^<>]+>|_~|[^\p{L}\p{N}_ ]/gu;
const MEANINGS: Readonly<Record<string, string>> = { '_~': '_\\S*', '/': '|', '*': '.*', '?': '([^ .]+)' };

const pairsByLanguage = new WeakMap<Language, Map<string, string[][]>>();

/** The items of the role `sub-<name>`, each split at its colon. */
export function pairsOf(language: Language, name: string): string[][] {
  const byName = pairsByLanguage.get(language) ?? new Map<string, string[][]>();
  const pairs = byName.get(name) ?? wordsInRole(language, `sub-${name}`).map((item) => item.split(':'));
  pairsByLanguage.set(language, byName.set(name, pairs));
  return pairs;
}

function spell(tokens: readonly string[]): string {
  return tokens.map((token) => (STOP.test(token) ? '.' : token.replace(/['’]/g, '').toLowerCase())).join(' ');
}

/** What patterns are tried on: the nearest words, with `slot` for the span and `.` for each stop. */
export function contextOf(input: string, { start, end }: Span, slot: string): string {
  const before = input.slice(Math.max(0, start - REACH_CHARACTERS), start);
  const goesOn = input[start] !== input[start].toUpperCase();
  const leading = `.${goesOn ? before.trimEnd() : before}`.match(TOKENS) ?? [];
  const trailing = `${input.slice(end, end + REACH_CHARACTERS)}.`.match(TOKENS) ?? [];
  return ` ${spell(leading.slice(-REACH_WORDS))} ${slot} ${spell(trailing.slice(0, REACH_WORDS))} `;
}

function sourceOf(pattern: string, language: Language): string {
  return pattern.replace(SYNTAX, (sign) => {
    if (sign.length < 3) return MEANINGS[sign] ?? `\\u{${sign.codePointAt(0)?.toString(16)}}`;
    return `(?:${pairsOf(language, sign)
      .map(([word]) => sourceOf(word.replaceAll('<', ''), language))
      .join('|')})`;
  });
}

/** For the result of `contextOf`. */
export function contextPattern(pattern: string, language: Language): RegExp {
  const tokens = pattern.split(' ').map((token) => `(?:${sourceOf(token, language)})`);
  return new RegExp(` ${tokens.join(' ')} `, 'u');
}

/** For a spelling, or its plural. */
export function formPattern(pattern: string, language: Language): RegExp {
  return new RegExp(`^(?:${sourceOf(pattern, language)})(?:e?s|z)?$`, 'u');
}
