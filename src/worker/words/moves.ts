import { changeSettings, type SettingsChange } from '../../settings/model/changes.ts';
import { isEqual } from '../../settings/model/equal.ts';
import type { Settings } from '../../settings/model/schema.ts';
import { entriesAt, wordListsOf } from '../../settings/model/scopes.ts';
import { type WordListName, withEntries, withoutEntries, wordOf } from '../../settings/model/words.ts';
import { applyPolicy } from '../../settings/policy/apply.ts';
import { readStoredSettings, type StoredSettings } from '../../settings/storage/read.ts';
import type { Moves } from '../../shared/messages.ts';
import { LIST_NAMES } from '../../word-lists/reading.ts';
import { requirePassword } from '../lock/lock.ts';
import { type Choice, choicesOf, switchedBy } from './choices.ts';
import { reverseEarlier } from './reverse.ts';
import { termOf } from './terms.ts';

function lostFrom(list: WordListName, before: Settings, after: Settings): string[] {
  const lost = wordListsOf(before, [list]).flatMap((each) =>
    withoutEntries(each.entries, entriesAt(after, each)),
  );
  return withEntries([], lost.map(wordOf));
}

/** What the choices moved besides themselves, if anything. It goes by the settings in force, as a pinned word stays. */
export function movesOf(
  { settings, policy }: StoredSettings,
  changed: Settings,
  choices: readonly Choice[],
): Moves | undefined {
  if (choices.length === 0) return undefined;
  const [before, after] = [settings, changed].map((each) => applyPolicy(each, policy));
  const [blocks, allows] = LIST_NAMES.map((name) => choices.some(({ list }) => list === name));
  const switched = switchedBy(choices);
  const asked = choices.flatMap(({ list, entries }) => (list === 'allowed' ? entries : []));
  const moves: Moves = {
    fromAllowed: blocks ? lostFrom('allowed', before, after) : [],
    fromBlocked: allows ? lostFrom('blocked', before, after) : [],
    toAllowed: withoutEntries(lostFrom('allowed', after, before), asked),
    switchedOn: withoutEntries(before.disabledWords, [...after.disabledWords, ...switched]),
    switchedOff: withoutEntries(after.disabledWords, [...before.disabledWords, ...switched]),
  };
  return Object.values(moves).some((words) => words.length > 0) ? moves : undefined;
}

/**
 * What a change would move. Nothing is stored, so trying wildcards would spell out a masked word letter by letter.
 * While locked, it therefore rejects, unless the change adds plain words that are listed already, and moves nothing.
 */
export async function previewMoves(change: SettingsChange): Promise<Moves | undefined> {
  const stored = await readStoredSettings();
  const changed = changeSettings(stored.settings, change);
  const isPlain =
    change.type === 'add-words' &&
    change.entries.every((entry) => termOf(entry, change.list).mode === 'word');
  if (!isPlain || !isEqual(stored.settings, changed)) await requirePassword();
  const choices = choicesOf(change);
  const moves = movesOf(stored, await reverseEarlier(stored.settings, changed, choices), choices);
  if (moves) await requirePassword();
  return moves;
}
