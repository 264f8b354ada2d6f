import type { SettingsChange } from '../../settings/model/changes.ts';
import { parseSettings, type Settings, type SiteRule, type WordEntry } from '../../settings/model/schema.ts';
import type { WordListName } from '../../settings/model/words.ts';
import { LIST_NAMES } from '../../word-lists/reading.ts';

/** A wish that some words be hidden or shown, which overrules earlier wishes for them. */
export interface Choice {
  readonly list: WordListName;
  readonly entries: readonly WordEntry[];
  readonly host?: string;
  /** The entries are the base words of built-in entries, which are switched and not listed. */
  readonly isSwitch?: boolean;
}

function choicesIn(settings: Settings): Choice[] {
  const scopes: [string | undefined, SiteRule][] = [[undefined, settings], ...Object.entries(settings.sites)];
  return scopes.flatMap(([host, rule]) =>
    LIST_NAMES.flatMap((list) => (rule[list]?.length ? { list, host, entries: rule[list] } : [])),
  );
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
