import { refuse } from '../engine/checks.ts';
import type { Dictionary } from '../engine/dictionary/dictionary.ts';
import { createEngine } from '../engine/engine.ts';
import type { Filter, FilterOptions } from '../engine/types.ts';

export { createDictionary } from '../engine/dictionary/dictionary.ts';

export interface CoreFilterOptions extends FilterOptions {
  /** Such as that of `minced/languages/en`. With none, only the blocked words are hidden. */
  readonly dictionaries: readonly Dictionary[];
}

/** The filter of `minced` for small bundles. It brings no dictionary, and refuses a blocked entry that is a regex. */
export function createFilter(options: CoreFilterOptions): Filter {
  if (options?.dictionaries === undefined)
    refuse('options.dictionaries', 'a list, such as [en] with en from "minced/languages/en"', undefined);
  const { test, find, censor, analyze } = createEngine(options);
  return { test, find, censor, analyze };
}
