import { type Dictionary, dictionaryOf, sectionsOf } from '../engine/dictionary/dictionary.ts';
import type { DictionaryEntry } from '../engine/dictionary/entry.ts';
import english from '../engine/languages/en.ts';
import type { Settings } from './schema.ts';

export const BUILT_IN_DICTIONARIES: readonly Dictionary[] = [english];

/** The built-in dictionaries, without the entries that are switched off. */
export function dictionariesOf({ disabledWords }: Pick<Settings, 'disabledWords'>): readonly Dictionary[] {
  if (disabledWords.length === 0) return BUILT_IN_DICTIONARIES;
  const disabled = new Set(disabledWords);
  return BUILT_IN_DICTIONARIES.map((dictionary) =>
    dictionaryOf(
      sectionsOf(dictionary).map((section) => ({ ...section, entries: without(section.entries, disabled) })),
    ),
  );
}

export function spellingsOf({ word, forms = [], respellings = [] }: DictionaryEntry): string[] {
  return [word, ...forms, ...respellings];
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
