/** What our scripts in one frame tell each other, through the global of their own world, which the page cannot see. */
import type { takeOver } from './covers/covers.ts';
import type { Slot } from './dom/slots.ts';
import type { Uncover } from './uncover/uncover.ts';
import type { Ledger } from './write/ledger.ts';
import type { Masked } from './write/masks.ts';

export type MaskedSlots = ReadonlyMap<Slot, Masked>;

/** What `frame.js` shows `extras.js`. The signal ends with each plan; the slots are there while words are hidden. */
export type View = readonly [signal?: AbortSignal, masked?: MaskedSlots | false];

export const RUNNING = Symbol.for('minced.frame');
export const EXTRAS_RUNNING = Symbol.for('minced.extras');
export const UNCOVER = Symbol.for('minced.uncover');
export const COVERS = Symbol.for('minced.covers');
const HAS_DEFAULTS = Symbol.for('minced.defaults');

export type World = {
  [RUNNING]?: () => View | false;
  [EXTRAS_RUNNING]?: () => boolean;
  [UNCOVER]?: (ledger: Ledger, signal: AbortSignal) => Uncover;
  [COVERS]?: typeof takeOver;
  [HAS_DEFAULTS]?: boolean;
};

/** Run by `defaults.js`, which the worker registers only while the default plan holds. */
export function noteDefaults(): void {
  (globalThis as World)[HAS_DEFAULTS] = true;
}

/** True once only: Firefox keeps a world when the first, empty document of a frame gives way to the real one. */
export function takeDefaults(): boolean {
  const world = globalThis as World;
  const hasDefaults = world[HAS_DEFAULTS] === true;
  world[HAS_DEFAULTS] = false;
  return hasDefaults;
}
