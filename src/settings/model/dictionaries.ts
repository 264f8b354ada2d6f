import { type Dictionary, dictionaryOf, sectionsOf } from '../../engine/dictionary/dictionary.ts';
import { type DictionaryEntry, spellingsOf } from '../../engine/dictionary/entry.ts';
import english from '../../languages/english.ts';
import { languageStateOf, type Pins } from './languages.ts';
import type { Settings } from './schema.ts';

/** The others are files, which `src/languages/files.ts` loads. */
export const BUILT_IN_DICTIONARIES: readonly Dictionary[] = [english];

/** A shorter word is too often an innocent one in another language. */
const SHORTEST_BORROWED = 4;

/** English and `others`, without the languages and entries that are switched off. */
export function dictionariesOf(
  { disabledWords, languages = [], disabledLanguages = [] }: Pick<Settings, 'disabledWords'> & Partial<Pins>,
  others: readonly Dictionary[] = [],
): Dictionary[] {
  const disabled = new Set(disabledWords);
  return [...BUILT_IN_DICTIONARIES, ...others].flatMap((dictionary) => {
    const state = languageStateOf({ languages, disabledLanguages }, dictionary.language);
    if (state === 'off') return [];
    const isPinned = state === 'on' && others.includes(dictionary);
    if (disabled.size === 0 && !isPinned) return dictionary;
    return dictionaryOf(
      sectionsOf(dictionary).map(({ language, entries }) => ({
        language,
        entries: without(isPinned ? entries.map(borrowedIfCommon) : entries, disabled),
      })),
    );
  });
}

/** The everyday swearing of a language that is always on goes in a text of any language. */
function borrowedIfCommon(entry: DictionaryEntry): DictionaryEntry {
  const { word, flags = [] } = entry;
  return flags.includes('common') && !flags.includes('ambiguous') && word.length >= SHORTEST_BORROWED
    ? { ...entry, flags: [...flags, 'borrowed'] }
    : entry;
}

function stemOf(spelling: string): string {
  return spelling.replaceAll('*', '');
}

/** A compound that is switched off would still be hidden for the word inside it, so it becomes an exception to that. */
function without(entries: readonly DictionaryEntry[], disabled: ReadonlySet<string>): DictionaryEntry[] {
  const spared = entries
    .filter(({ word }) => disabled.has(word))
    .flatMap(spellingsOf)
    .filter((spelling) => !spelling.includes(' '));
  return entries
    .filter(({ word }) => !disabled.has(word))
    .map((entry) => {
      const stems = spellingsOf(entry)
        .filter((spelling) => spelling.includes('*'))
        .map(stemOf);
      // A form that two entries share stays with the one that is on.
      const compounds = spared.filter(
        (spelling) => stems.some((stem) => spelling.includes(stem)) && !stems.includes(stemOf(spelling)),
      );
      return compounds.length > 0
        ? { ...entry, exceptions: [...(entry.exceptions ?? []), ...compounds] }
        : entry;
    });
}
