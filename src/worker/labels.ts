import { createFilter } from '../engine/index.ts';
import type { Filter } from '../engine/types.ts';

let builtIn: Filter | undefined;

/** Masks built-in profanity in an address for the popup, which opens faster without an engine of its own. */
export function maskHost(host: string): string {
  builtIn ??= createFilter({ strictness: 'strict', style: { name: 'asterisk', keepFirst: true } });
  return builtIn.censor(host, { mode: 'label' });
}
