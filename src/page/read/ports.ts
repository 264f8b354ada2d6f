/** What reading needs of the later stages, which it does not import. */
import type { Run, Slot } from '../dom/slots.ts';

/** Text whose slots are looked up only if it turns out to matter, as nearly none does. */
export interface Passage {
  readonly text: string;
  readonly lang: string;
  /** Set on what is seldom painted, such as a tooltip. It gets no glance, and waits for the worker. */
  readonly mayBeLate?: boolean;
  /** Tells where on the page it is. */
  holder(): Element | null;
  /** What stands there now. `isLater` tells that the page may have changed since the text was read. */
  runs(isLater: boolean): readonly Run[];
}

/** Nothing is written before `commit`. */
export interface RunChecker {
  check(run: Run): void;
  checkPassage(passage: Passage): void;
  commit(): void;
}

/** Knows what the page wrote where we have written since. */
export interface Originals {
  /** Whether any attribute has been masked. */
  readonly hasAttributes: boolean;
  /** Whether the worker has been asked for a verdict on the slot. */
  knows(slot: Slot): boolean;
  /** The text that the page means, given what the slot holds now. */
  originalOf(slot: Slot, current: string): string;
  /** Whether the slot holds just what we left there. */
  isUnchanged(slot: Slot): boolean;
  /** Gives the slot its original back, and forgets it. */
  release(slot: Slot): void;
  /** Hears that the page has changed some nodes' children, and some texts. */
  noteRewrites(records: readonly MutationRecord[], changed: readonly Text[]): void;
  /** Lets go of what has left the page. */
  sweepSoon(): void;
}
