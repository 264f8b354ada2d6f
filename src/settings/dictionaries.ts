import type { Dictionary } from '../engine/dictionary/dictionary.ts';
import english from '../engine/languages/en.ts';
import type { Settings } from './schema.ts';

export const BUILT_IN_DICTIONARIES: readonly Dictionary[] = [english];

/** The built-in dictionaries, without the entries that are switched off. */
export function dictionariesOf({ disabledWords }: Pick<Settings, 'disabledWords'>): Dictionary[] {
  const disabled = new Set(disabledWords);
  return BUILT_IN_DICTIONARIES.map((dictionary) => dictionary.remove(({ word }) => disabled.has(word)));
}
