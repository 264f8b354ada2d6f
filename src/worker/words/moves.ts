import { changeSettings, type SettingsChange } from '../../settings/model/changes.ts';
import { ownSiteRule } from '../../settings/model/resolve.ts';
import type { Settings } from '../../settings/model/schema.ts';
import { type WordListName, withEntries, withoutEntries, wordOf } from '../../settings/model/words.ts';
import { applyPolicy } from '../../settings/policy/apply.ts';
import { readStoredSettings, type StoredSettings } from '../../settings/storage/read.ts';
import type { Moves } from '../../shared/messages.ts';
import { type Choice, choicesOf } from './choices.ts';
import { reverseEarlier } from './reverse.ts';

function lostFrom(list: WordListName, before: Settings, after: Settings): string[] {
  const lost = [
    withoutEntries(before[list], after[list]),
    ...Object.entries(before.sites).map(([key, rule]) =>
      withoutEntries(rule[list] ?? [], ownSiteRule(after, key)?.[list] ?? []),
    ),
  ];
  return withEntries([], lost.flat().map(wordOf));
}

/** What the choices moved besides themselves, if anything. It goes by the settings in force, as a pinned word stays. */
export function movesOf(
  { settings, policy }: StoredSettings,
  changed: Settings,
  choices: readonly Choice[],
): Moves | undefined {
  if (choices.length === 0) return undefined;
  const [before, after] = [settings, changed].map((each) => applyPolicy(each, policy));
  const [blocks, allows] = ['blocked', 'allowed'].map((name) => choices.some(({ list }) => list === name));
  const switched = choices.flatMap(({ entries, isSwitch }) => (isSwitch ? entries : []));
  const moves: Moves = {
    fromAllowed: blocks ? lostFrom('allowed', before, after) : [],
    fromBlocked: allows ? lostFrom('blocked', before, after) : [],
    switchedOn: withoutEntries(before.disabledWords, [...after.disabledWords, ...switched]),
    switchedOff: withoutEntries(after.disabledWords, [...before.disabledWords, ...switched]),
  };
  return Object.values(moves).some((words) => words.length > 0) ? moves : undefined;
}

/** What a change would move. Nothing is stored. */
export async function previewMoves(change: SettingsChange): Promise<Moves | undefined> {
  const stored = await readStoredSettings();
  const choices = choicesOf(change);
  const changed = await reverseEarlier(stored.settings, changeSettings(stored.settings, change), choices);
  return movesOf(stored, changed, choices);
}
