import { signal } from '@preact/signals';
import type { Dictionary } from '../engine/dictionary/dictionary.ts';
import { lazy } from '../engine/lazy.ts';
import type { Filter, FilterOptions } from '../engine/types.ts';
import { createFilter } from '../library/index.ts';

/** Whether the user has asked to see masked words. It lasts until the page closes. */
export const isRevealed = signal(false);

const OPTIONS: FilterOptions = { strictness: 'strict', style: { name: 'asterisk', keepFirst: true } };

const english = lazy(() => createFilter(OPTIONS));
const others = signal<ReadonlyMap<string, Filter>>(new Map());

export function maskAlso(dictionaries: readonly Dictionary[]): void {
  for (const dictionary of dictionaries) {
    if (others.value.has(dictionary.language)) continue;
    const filter = createFilter({ ...OPTIONS, dictionaries: [dictionary] });
    others.value = new Map(others.value).set(dictionary.language, filter);
  }
}

/** Masks built-in profanity only, whatever the settings: a user's own "broccoli" stays readable. */
export function mask(text: string, mode: 'text' | 'label' = 'text'): string {
  // An allowed entry escapes its asterisks, and the word is no less plain for that.
  const plain = text.replaceAll('\\*', '*');
  const masked = [english(), ...others.value.values()].reduce(
    (rest, filter) => filter.censor(rest, { mode }),
    plain,
  );
  return masked === plain ? text : masked;
}

/** Any text of the user's or of a page goes through this before it is shown or used as a label. */
export function shown(text: string, mode?: 'text' | 'label'): string {
  return isRevealed.value ? text : mask(text, mode);
}
