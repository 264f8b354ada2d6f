import type { SettingsChange } from '../../settings/model/changes.ts';
import { parseSettings, type Settings } from '../../settings/model/schema.ts';
import { entriesAt, type ScopedList, wordListsOf } from '../../settings/model/scopes.ts';
import { withoutEntries, wordOf } from '../../settings/model/words.ts';

/** A wish that some words be hidden or shown, which overrules earlier wishes for them. */
export interface Choice extends ScopedList {
  /** The entries are the base words of built-in entries, which are switched and not listed. */
  readonly isSwitch?: boolean;
  readonly isImported?: boolean;
}

function choicesIn(file: Settings): Choice[] {
  const switches: Choice = { list: 'allowed', entries: file.disabledWords, isSwitch: true };
  return [...wordListsOf(file), switches]
    .filter(({ entries }) => entries.length > 0)
    .map((choice) => ({ ...choice, isImported: true }));
}

/** Typing a listed word again is a new wish, but a file that repeats the settings asks for nothing. */
export function withoutRepeats(choices: readonly Choice[], before: Settings): Choice[] {
  return choices.flatMap((choice) => {
    if (!choice.isImported) return choice;
    const listed = choice.isSwitch ? before.disabledWords : entriesAt(before, choice);
    const entries = withoutEntries(choice.entries, listed);
    return entries.length > 0 ? { ...choice, entries } : [];
  });
}

export function switchedBy(choices: readonly Choice[]): Set<string> {
  return new Set(choices.flatMap(({ entries, isSwitch }) => (isSwitch ? entries.map(wordOf) : [])));
}

/** An Undo holds no choice, and nor do settings that replace all others: they are stored as they are. */
export function choicesOf(change: SettingsChange): Choice[] {
  switch (change.type) {
    case 'add-words':
      return [change];
    case 'replace-word':
      return [{ list: change.list, host: change.host, entries: [change.entry] }];
    case 'switch-built-in':
      return [{ list: change.isOn ? 'blocked' : 'allowed', entries: change.words, isSwitch: true }];
    case 'several':
      return change.changes.flatMap(choicesOf);
    case 'merge-settings':
      return choicesIn(parseSettings(change.settings));
    case 'replace-settings':
      return change.chosen ? choicesIn(parseSettings(change.chosen)) : [];
    default:
      return [];
  }
}
