import { type HiddenWord, type SelectedText, tally } from '../../shared/messages.ts';
import { MASKED_EVENT } from '../dom/events.ts';
import { addRootListeners } from '../dom/listen.ts';
import { holderOf, isAttribute, isOnPage, isText, read, type Slot } from '../dom/slots.ts';
import { standsAt } from '../dom/strings.ts';
import type { MaskedSlots } from '../world.ts';
import { BackOff, blurHolder } from './back-off.ts';
import { copiesIn, mayHoldCopies, rewritesOf } from './copies.ts';
import { isSubmitted, OptionValues } from './form-values.ts';
import { type Masked, render } from './masks.ts';
import { put } from './put.ts';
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
const MOST_REPLACEMENTS = 100;
const LONG_CHARACTERS = 10_000;

function entryOf({ original, masks }: Masked, shown: string, blur?: Animation, isSettled = false): Entry {
  return { original, masks, shown, blur, isSettled };
}

/** Keeps the original of every slot that has been a suspect, for as long as it is on the page, and makes every write. */
export class Ledger {
  readonly #entries = new Map<Slot, Entry>();
  readonly masked: MaskedSlots = this.#entries;
  readonly uncovered = new Uncovered();
  /** Each different mask that has been written, by which the page's copies of them are told. */
  readonly #replacements = new Set<string>();
  readonly #backOff = new BackOff();
  readonly #options = new OptionValues((node) => this.originalOf(node, node.data));
  /** While set, verdicts are kept and counted, and every slot shows its original. */
  onlyCounts = false;
  hasAttributes = false;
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
    const entry = this.#writtenTo(slot);
    const current = entry && read(slot);
    return current === undefined || current === entry?.shown ? entry : rebase(entry as Entry, current);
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
    this.#entries.set(slot, entryOf(masked, shown, blur, isSettled));
    if (shown === current) return;
    for (const { replacement } of masks) this.#noteReplacement(replacement);
    this.#show(slot, current, shown, original);
    const root = isText(slot) ? slot.getRootNode() : holderOf(slot)?.getRootNode();
    if (root && root !== document) addRootListeners(root as ShadowRoot);
  }

  release(slot: Slot): void {
    const current = this.#entries.get(slot)?.masks.length ? read(slot) : undefined;
    const entry = current !== undefined && this.#caughtUp(slot, current);
    this.#entries.delete(slot);
    if (!entry || entry.masks.length === 0) return;
    this.#reportSoon();
    entry.blur?.cancel();
    this.#show(slot, current, entry.original, entry.original);
  }

  releaseAll(): void {
    for (const slot of this.#entries.keys()) this.release(slot);
  }

  /** Hears that the page has changed some nodes' children, and some texts. */
  noteRewrites(records: readonly MutationRecord[], added: ReadonlySet<Node>, changed: readonly Text[]): void {
    if (this.#replacements.size === 0) return;
    this.#options.follow(records);
    if (changed.length === 0 && !mayHoldCopies(records, added, this.#replacements)) return;
    for (const rewrite of rewritesOf(records, changed)) {
      for (const [node, masked] of copiesIn(rewrite, (source) => this.#writtenTo(source)))
        if (!this.isUnchanged(node)) this.#entries.set(node, entryOf(masked, node.data));
    }
  }

  #writtenTo(slot: Slot): Entry | undefined {
    const entry = this.#entries.get(slot);
    return entry?.shown === entry?.original ? undefined : entry;
  }

  #noteReplacement(replacement: string): void {
    if (this.#replacements.size === 0) {
      this.#listeners.onFirstMask();
      window.dispatchEvent(new Event(MASKED_EVENT));
    }
    // A random style makes new ones without end. The empty string is found in any text.
    this.#replacements.add(this.#replacements.size < MOST_REPLACEMENTS ? replacement : '');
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
      // Again, as the hook may have come later, or lost its listeners to `document.open()`.
      if (this.#replacements.size > 0) window.dispatchEvent(new Event(MASKED_EVENT));
      this.#listeners.onCountChange();
    }, REPORT_DELAY_MS);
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

  #show(slot: Slot, current: string, text: string, original: string): void {
    if (current !== text) put(slot, current, text, original);
    const option = isText(slot) ? slot.parentElement?.closest('option') : undefined;
    if (option) this.#options.update(option);
  }
}
