import type { SettingsChange } from '../../settings/model/changes.ts';
import type { WordEntry } from '../../settings/model/schema.ts';
import type { WordListName } from '../../settings/model/words.ts';

/** A wish that some words be hidden or shown, which overrules earlier wishes for them. */
export interface Choice {
  readonly list: WordListName;
  readonly entries: readonly WordEntry[];
  readonly host?: string;
  /** The entries are the base words of built-in entries, which are switched and not listed. */
  readonly isSwitch?: boolean;
}

/** An Undo or an import holds no choice: it is stored as it is. */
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
    default:
      return [];
  }
}
