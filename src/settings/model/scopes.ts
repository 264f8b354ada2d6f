/** There is a blocked and an allowed list for all sites, and each site's rule may have its own. */
import { LIST_NAMES } from '../../word-lists/reading.ts';
import { ownSiteRule } from './resolve.ts';
import type { Settings, WordEntry } from './schema.ts';
import type { WordListName } from './words.ts';

export interface ListPlace {
  readonly list: WordListName;
  /** The key of a site's rule. Absent for a general list. */
  readonly host?: string;
}

export interface ScopedList extends ListPlace {
  readonly entries: readonly WordEntry[];
}

export function entriesAt(settings: Settings, { list, host }: ListPlace): readonly WordEntry[] {
  return (host === undefined ? settings : ownSiteRule(settings, host))?.[list] ?? [];
}

/** Every list that holds a word: the general ones, and then each site's. */
export function wordListsOf(settings: Settings, names: readonly WordListName[] = LIST_NAMES): ScopedList[] {
  return [undefined, ...Object.keys(settings.sites)]
    .flatMap((host) => names.map((list) => ({ list, host, entries: entriesAt(settings, { list, host }) })))
    .filter(({ entries }) => entries.length > 0);
}
