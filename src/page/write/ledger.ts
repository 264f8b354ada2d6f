import { type HiddenWord, type SelectedText, tally } from '../../shared/messages.ts';
import { UNMASKED_EVENT } from '../dom/events.ts';
import { isAttribute, isNode, isOnPage, isText, read, type Slot } from '../dom/slots.ts';
import { standsAt } from '../dom/strings.ts';
import type { MaskedSlots } from '../world.ts';
import { BackOff, blurHolder } from './back-off.ts';
import { isSubmitted, OptionValues } from './form-values.ts';
import { type Masked, render } from './masks.ts';
import { announceMask, put, putEach } from './put.ts';
import { rebase } from './rebase.ts';
import { selectedIn } from './selection.ts';
import { madeDistinct } from './suggestions.ts';
import { Uncovered } from './uncovered.ts';

interface Entry extends Masked {
  /** What the slot held when we last looked or wrote. */
  readonly shown: string;
  /** Set on a long text that shows just these masks. What is added to it then costs no work on the rest. */
  readonly isSettled?: boolean;
  /** Set if the text is hidden by a blur instead of being rewritten. */
  readonly blur?: Animation;
}

export interface LedgerListeners {
  onFirstMask(): void;
  /** Called soon after the counts may have changed. */
  onCountChange(): void;
}

const SWEEP_DELAY_MS = 500;
const REPORT_DELAY_MS = 500;
const LONG_CHARACTERS = 10_000;

function entryOf({ original, masks }: Masked, shown: string, blur?: Animation, isSettled = false): Entry {
  return { original, masks, shown, blur, isSettled };
}

/** Keeps the original of every slot that has been a suspect, for as long as it is on the page, and makes every write. */
export class Ledger {
  readonly #entries = new Map<Slot, Entry>();
  readonly masked: MaskedSlots = this.#entries;
  readonly uncovered = new Uncovered();
  readonly #backOff = new BackOff();
  readonly options = new OptionValues((node) => this.originalOf(node, node.data));
  /** While set, verdicts are kept and counted, and every slot shows its original. */
  onlyCounts = false;
  hasAttributes = false;
  /** Set once the page has used a range near a mask. From then on, writes take care to leave its ranges alone. */
  keepsRanges = false;
  #hasMasked = false;
  /** Whether the hook has been told of a mask, and not yet that there is none. */
  #isHookMending = false;
  /** Numbers the readings that make guesses. It is kept here, as a guess outlasts a change of rule. */
  readingCount = 0;
  #isSweepDue = false;
  #isReportDue = false;
  readonly #listeners: LedgerListeners;

  constructor(listeners: LedgerListeners) {
    this.#listeners = listeners;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  knows(slot: Slot): boolean {
    return this.#entries.size > 0 && this.#entries.has(slot);
  }

  originalOf(slot: Slot, current: string): string {
    return this.isEmpty ? current : (this.#caughtUp(slot, current)?.original ?? current);
  }

  /** What the slot stands for, if it shows a mask. Unlike `originalOf`, this takes no note of a change by the page. */
  peek(slot: Slot): Masked | undefined {
    const entry = this.#entries.get(slot);
    if (!entry || entry.shown === entry.original) return undefined;
    const current = read(slot);
    if (current === entry.shown) return entry;
    // It has been lent its original, or the page has put that back.
    return standsAt(current, entry.original) ? undefined : rebase(entry, current);
  }

  /** What the slot stands for. `wasJustRead` tells that the page cannot have changed it since the last look. */
  maskedOf(slot: Slot, wasJustRead = false): Masked {
    const known = wasJustRead && this.#entries.get(slot);
    if (known) return known;
    const current = read(slot);
    return this.#caughtUp(slot, current) ?? { original: current, masks: [] };
  }

  isUnchanged(slot: Slot): boolean {
    const entry = this.#entries.get(slot);
    // Firefox copies a text each time that it is read.
    if (!entry || (isText(slot) && slot.length !== entry.shown.length)) return false;
    return entry.shown === read(slot);
  }

  mask(slot: Slot, verdict: Masked): void {
    const earlier = this.#entries.get(slot);
    this.hasAttributes ||= isAttribute(slot);
    if (!earlier && verdict.masks.length === 0) {
      this.#entries.set(slot, entryOf(verdict, verdict.original));
      return;
    }
    const masked = madeDistinct(slot, this.uncovered.leaveOut(slot, verdict));
    const { original, masks } = masked;
    if (earlier?.isSettled && !this.onlyCounts && earlier.masks === masks && earlier.original === original)
      return;
    const current = read(slot);
    let shown = render(masked);
    let blur = earlier?.blur;
    if (masks.length > 0 || earlier?.masks.length) this.#reportSoon();
    if (masks.length === 0 || this.onlyCounts) {
      shown = original;
      blur?.cancel();
      blur = undefined;
    } else if (
      blur ||
      isSubmitted(slot) ||
      (current === original && this.#backOff.isContested(slot, original))
    ) {
      blur ??= blurHolder(slot);
      shown = original;
    }
    const isSettled = original.length > LONG_CHARACTERS && !this.onlyCounts && !blur;
    this.#show(slot, current, shown, entryOf(masked, shown, blur, isSettled));
  }

  /** Puts originals back until the page's script has ended: the observer then finds them, as if the page had. Gives their number. */
  lend(slots: readonly Slot[]): number {
    this.keepsRanges = true;
    return slots.filter((slot) => {
      // Only of a node would the observer hear.
      const masked = isNode(slot) && this.peek(slot);
      if (masked) this.#write(slot, read(slot), masked.original);
      return masked;
    }).length;
  }

  release(slot: Slot): void {
    const current = this.#entries.get(slot)?.masks.length ? read(slot) : undefined;
    const entry = current !== undefined && this.#caughtUp(slot, current);
    if (entry && entry.masks.length > 0) {
      this.#reportSoon();
      entry.blur?.cancel();
      this.#show(slot, current, entry.original, entryOf(entry, entry.original));
    }
    this.#entries.delete(slot);
  }

  releaseAll(): void {
    for (const slot of this.#entries.keys()) this.release(slot);
    // At once, as a successor's masks may follow.
    this.#reportIfUnmasked();
  }

  noteChildren(records: readonly MutationRecord[]): void {
    this.options.follow(records);
  }

  /** Lets go of what has left the page. Should it come back, it is read like any new text. */
  sweepSoon(): void {
    if (this.#isSweepDue || this.isEmpty) return;
    this.#isSweepDue = true;
    setTimeout(() => {
      this.#isSweepDue = false;
      for (const slot of this.#entries.keys()) if (!isOnPage(slot)) this.release(slot);
    }, SWEEP_DELAY_MS);
  }

  /** The words that are hidden now. */
  hiddenWords(): HiddenWord[] {
    const words: HiddenWord[] = [];
    this.#entries.forEach(({ masks }, slot) => {
      if (masks.length === 0 || !isOnPage(slot) || !this.isUnchanged(slot)) return;
      for (const { hidden } of masks) if (hidden) words.push(hidden);
    });
    return tally(words);
  }

  /** The masked text within the reader's selection. */
  selected(): SelectedText[] {
    return [...this.#entries].flatMap(([slot, entry]) =>
      isText(slot) && !this.onlyCounts ? selectedIn(slot, entry) : [],
    );
  }

  #reportSoon(): void {
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    setTimeout(() => {
      this.#isReportDue = false;
      this.#reportIfUnmasked();
      this.#listeners.onCountChange();
    }, REPORT_DELAY_MS);
  }

  #reportIfUnmasked(): void {
    if (!this.#isHookMending) return;
    this.#isHookMending = [...this.#entries.values()].some(({ shown, original }) => shown !== original);
    if (!this.#isHookMending) window.dispatchEvent(new Event(UNMASKED_EVENT));
  }

  /** The slot's entry, after whatever the page has done to its text since. */
  #caughtUp(slot: Slot, current: string): Entry | undefined {
    const entry = this.#entries.get(slot);
    if (!entry || entry.shown === current) return entry;
    if (entry.isSettled && standsAt(current, entry.shown)) {
      const grown = {
        ...entry,
        original: entry.original + current.slice(entry.shown.length),
        shown: current,
      };
      this.#entries.set(slot, grown);
      return grown;
    }
    // Where no mask was written, what looks like one is the page's own text.
    const written = this.onlyCounts && !standsAt(current, entry.original) ? { ...entry, masks: [] } : entry;
    const rebased = entryOf(rebase(written, current), current, entry.blur);
    this.#entries.set(slot, rebased);
    return rebased;
  }

  #show(slot: Slot, current: string, text: string, entry: Entry): void {
    const isMasked = text !== entry.original;
    if (isMasked && !this.#hasMasked) this.#listeners.onFirstMask();
    this.#hasMasked ||= isMasked;
    this.#isHookMending ||= isMasked;
    if (text !== current) this.#write(slot, current, text, isMasked ? entry : undefined);
    this.#entries.set(slot, entry);
    // Also if nothing was written, as the slot may have been moved.
    if (isMasked) announceMask(slot, entry.original);
    const option = text !== current && isText(slot) && slot.parentElement?.closest('option');
    if (option) this.options.update(option);
  }

  #write(slot: Slot, current: string, text: string, laid?: Masked): void {
    if (this.keepsRanges && isText(slot) && current.length <= LONG_CHARACTERS) {
      putEach(slot, this.peek(slot), laid);
      put(slot, slot.data, text);
    } else put(slot, current, text);
  }
}
