import { isObject } from '../engine/checks.ts';
import { createEngine } from '../engine/engine.ts';
import type { EngineParts } from '../engine/matcher.ts';
import type { Filter, FilterOptions } from '../engine/types.ts';
import english from '../languages/english.ts';

/** An engine with English by default, and only the methods that the library promises. */
export function publicFilter(options: FilterOptions, parts?: EngineParts): Filter {
  const needsDefault = isObject(options) && options.dictionaries === undefined;
  const complete = needsDefault ? { ...options, dictionaries: [english] } : options;
  const { test, find, censor, analyze } = createEngine(complete, parts);
  return { test, find, censor, analyze };
}
