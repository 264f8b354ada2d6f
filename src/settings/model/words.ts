import { matchModeOf } from '../../engine/compile/forms.ts';
import type { WordEntry } from './schema-parts.ts';

export type WordListName = 'blocked' | 'allowed';

export function wordOf(entry: WordEntry): string {
  return typeof entry === 'string' ? entry : entry.word;
}

/** The allowed entry that stands for just this text, in which an asterisk is no wildcard. */
export function literalEntry(text: string): string {
  return text.trim().replace(/\s+/g, ' ').replaceAll('*', '\\*');
}

/** The blocked entry that stands for just this text. */
export function literalBlockedEntry(word: string): WordEntry {
  return matchModeOf({ word }) === 'word' ? word : { word, match: 'word' };
}

export function isPattern(entry: WordEntry): entry is Exclude<WordEntry, string> & { match: 'regex' } {
  return typeof entry !== 'string' && entry.match === 'regex';
}

/** The regular expressions of a blocked list. */
export function patternsOf(list: readonly WordEntry[] = []): string[] {
  return list.filter(isPattern).map(wordOf);
}

/** Equal for two entries that mean the same word. In a pattern, `\s` is not `\S`. */
export function identityOf(entry: WordEntry): string {
  const word = wordOf(entry).trim();
  if (isPattern(entry)) return `regex:${word}`;
  return `word:${word.normalize().toLowerCase().replace(/\s+/g, ' ')}`;
}

/** An entry that is already listed is replaced where it stands. */
export function withEntries<Entry extends WordEntry>(
  list: readonly Entry[],
  added: readonly Entry[],
): Entry[] {
  const entries = new Map(list.map((entry) => [identityOf(entry), entry]));
  for (const entry of added) {
    const identity = identityOf(entry);
    // Typing a listed word again must not wipe its options.
    if (typeof entry !== 'string' || !entries.has(identity)) entries.set(identity, entry);
  }
  return [...entries.values()];
}

export function withoutEntries<Entry extends WordEntry>(
  list: readonly Entry[],
  removed: readonly WordEntry[],
): Entry[] {
  const identities = new Set(removed.map(identityOf));
  return list.filter((entry) => !identities.has(identityOf(entry)));
}

/** Those of `entries` that `list` does not hold with the very same options. */
export function missingFrom<Entry extends WordEntry>(
  list: readonly WordEntry[],
  entries: readonly Entry[],
): Entry[] {
  const listed = new Set(list.map((entry) => JSON.stringify(entry)));
  return entries.filter((entry) => !listed.has(JSON.stringify(entry)));
}
