import { allowedSetOf } from '../../engine/finder.ts';
import { mergeSettings } from '../model/merge.ts';
import type { Settings, WordEntry } from '../model/schema.ts';
import { entriesAt, wordListsOf } from '../model/scopes.ts';
import { identityOf, type WordListName, withoutEntries, wordOf } from '../model/words.ts';
import { applyPolicy } from './apply.ts';
import type { Policy } from './parse.ts';

/** Gives a test for the words that the policy pins to the other list. */
export function pinnedAgainst(list: WordListName, { pinned }: Policy): (entry: WordEntry) => boolean {
  if (list === 'allowed') {
    const hidden = new Set(pinned.blocked?.map(identityOf));
    return (entry) => hidden.has(identityOf(entry));
  }
  const spared = allowedSetOf(pinned.allowed ?? []);
  return (entry) => spared.coversAll(wordOf(entry));
}

/** The words of `added` that would have no effect, as the policy forbids them or pins them to the other list. */
export function overruledWords(own: Settings, added: Settings, policy: Policy | undefined): Set<WordEntry> {
  if (!policy) return new Set();
  const inForce = applyPolicy(mergeSettings(own, added), policy);
  const isPinned = { blocked: pinnedAgainst('blocked', policy), allowed: pinnedAgainst('allowed', policy) };
  return new Set(
    wordListsOf(added).flatMap((wished) => [
      ...withoutEntries(wished.entries, entriesAt(inForce, wished)),
      ...wished.entries.filter(isPinned[wished.list]),
    ]),
  );
}
