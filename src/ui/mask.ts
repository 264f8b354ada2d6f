import { signal } from '@preact/signals';
import { createFilter } from '../engine/index.ts';
import type { Filter } from '../engine/types.ts';

/** Whether the user has asked to see masked words. It lasts until the page closes. */
export const isRevealed = signal(false);

let builtIn: Filter | undefined;

/** Masks built-in profanity only, whatever the settings: a user's own "broccoli" stays readable. */
export function mask(text: string, mode: 'text' | 'label' = 'text'): string {
  builtIn ??= createFilter({ strictness: 'strict', style: { name: 'asterisk', keepFirst: true } });
  return builtIn.censor(text, { mode });
}

/** Any text of the user's or of a page goes through this before it is shown or used as a label. */
export function shown(text: string, mode?: 'text' | 'label'): string {
  return isRevealed.value ? text : mask(text, mode);
}
