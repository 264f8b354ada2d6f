import { publicFilter } from './public-filter.ts';
import type { Filter, FilterOptions } from './types.ts';

export { createDictionary, type Dictionary } from './dictionary/dictionary.ts';
export type { DictionaryEntry, EntryFlag } from './dictionary/entry.ts';
export type { Category, Severities, Severity, StrictnessLevel, Thresholds } from './ratings.ts';
export type {
  Analysis,
  BlockedEntry,
  CharacterTransform,
  Disguise,
  Filter,
  FilterOptions,
  Match,
  MatchMode,
  Style,
  StyleFunction,
  StyleName,
  StyleOptions,
  TextOptions,
  Transformer,
} from './types.ts';

/** Builds a filter. Without `dictionaries` it uses the English one. A wrong option throws an error that names it. */
export function createFilter(options: FilterOptions = {}): Filter {
  return publicFilter(options);
}
