import type { SelectedText } from '../messages.ts';
import type { Slot } from './slots.ts';

/** The ledger's entries, by the names that a contract keeps the minifier from changing. */
export type MaskedSlots = ReadonlyMap<Slot, Pick<SelectedText, 'original' | 'pieces'>>;

/** What `frame.js` shows `extras.js`. The signal ends with each plan; the slots are there while words are hidden. */
export type View = readonly [signal?: AbortSignal, masked?: MaskedSlots | false];

/** A key on the global of our own world, which the page cannot see. */
export const RUNNING = Symbol.for('minced.frame');

/** A bare function, as it may be another version's, and each build names our methods differently. */
export type World = { [RUNNING]?: () => View | false };
