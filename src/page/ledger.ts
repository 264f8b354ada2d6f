import type { HiddenWord, SelectedText } from '../messages.ts';
import { BackOff, veil } from './back-off.ts';
import { isSubmitted, OptionValues } from './form-values.ts';
import { type Masked, type Piece, render } from './pieces.ts';
import { rebase } from './rebase.ts';
import { selectedIn } from './selection.ts';
import { holderOf, isOnPage, type Run, read, type Slot, write } from './slots.ts';
import type { MaskedSlots } from './view.ts';

interface Entry extends Masked {
  /** What the slot held when we last looked or wrote. */
  readonly shown: string;
  /** The one run whose verdict may be written here. */
  readonly awaited?: Run;
  /** Set if the text is hidden by a blur instead of being rewritten. */
  readonly veil?: Animation;
}

const SWEEP_DELAY_MS = 500;
const REPORT_DELAY_MS = 500;

/** Keeps the original of every slot that is masked or awaits a verdict, and makes every write. */
export class Ledger {
  readonly #entries = new Map<Slot, Entry>();
  readonly masked: MaskedSlots = this.#entries;
  readonly #backOff = new BackOff();
  readonly options = new OptionValues((node) => this.originalOf(node, node.data));
  /** While set, verdicts are kept and counted, and every slot shows its original. */
  onlyCounts = false;
  #isSweepDue = false;
  #isReportDue = false;
  readonly #report: () => void;

  /** `report` is called soon after the counts may have changed. */
  constructor(report: () => void) {
    this.#report = report;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** The text that the page means, given what the slot holds now. */
  originalOf(slot: Slot, current: string): string {
    return this.isEmpty ? current : (this.#entryOf(slot, current)?.original ?? current);
  }

  piecesOf(slot: Slot): readonly Piece[] {
    return this.#entries.get(slot)?.pieces ?? [];
  }

  /** Whether the slot holds just what we left there. */
  isUnchanged(slot: Slot): boolean {
    const entry = this.#entries.get(slot);
    return entry !== undefined && entry.shown === read(slot);
  }

  awaits(slot: Slot, run: Run): boolean {
    return this.#entries.get(slot)?.awaited === run && this.isUnchanged(slot);
  }

  mask(slot: Slot, masked: Masked, awaited?: Run): void {
    const current = read(slot);
    const { original, pieces } = masked;
    let shown = render(masked);
    let blur = this.#entries.get(slot)?.veil;
    if (pieces.length > 0 || this.#entries.has(slot)) this.#reportSoon();
    if (pieces.length === 0 || this.onlyCounts) {
      shown = original;
      blur?.cancel();
      blur = undefined;
    } else if (
      blur ||
      isSubmitted(slot) ||
      (current === original && this.#backOff.isContested(slot, original))
    ) {
      blur ??= veil(slot);
      shown = original;
    }
    // A restored slot keeps its entry, by which the observer knows the write for ours.
    if (pieces.length === 0 && !awaited && shown === current) this.#entries.delete(slot);
    else this.#entries.set(slot, { original, pieces, shown, awaited, veil: blur });
    if (shown !== current) this.#show(slot, shown, original);
  }

  /** Gives the slot its original back, and forgets it. */
  release(slot: Slot): void {
    if (!this.#entries.has(slot)) return;
    const current = read(slot);
    const entry = this.#entryOf(slot, current) as Entry;
    this.#entries.delete(slot);
    this.#reportSoon();
    entry.veil?.cancel();
    this.#show(slot, entry.original, entry.original);
  }

  releaseAll(): void {
    for (const slot of this.#entries.keys()) this.release(slot);
  }

  /** Takes `added` for a copy of `removed`, masks and all. */
  inherit(removed: Text, added: Text): void {
    const entry = this.#entries.get(removed);
    if (!entry || this.#entries.has(added) || removed.isConnected) return;
    // A blur stays with its element.
    if (entry.veil && (entry.veil.effect as KeyframeEffect).target !== holderOf(added)) return;
    this.#entries.set(removed, { ...entry, veil: undefined });
    this.#entries.set(added, { ...entry, awaited: undefined });
  }

  /** Lets go of what has left the page. Should it come back, it is screened like any new text. */
  sweepSoon(): void {
    if (this.#isSweepDue || this.isEmpty) return;
    this.#isSweepDue = true;
    setTimeout(() => {
      this.#isSweepDue = false;
      for (const slot of this.#entries.keys()) if (!isOnPage(slot)) this.release(slot);
    }, SWEEP_DELAY_MS);
  }

  /** One item per word that is hidden now. */
  hiddenWords(): HiddenWord[] {
    return [...this.#entries]
      .filter(([slot]) => isOnPage(slot) && this.isUnchanged(slot))
      .flatMap(([, { pieces }]) => pieces.flatMap(({ hidden }) => (hidden ? [{ ...hidden, count: 1 }] : [])));
  }

  /** The masked text within the reader's selection. */
  selected(): SelectedText[] {
    return [...this.#entries].flatMap(([slot, entry]) =>
      'data' in slot && !this.onlyCounts ? selectedIn(slot, entry) : [],
    );
  }

  #reportSoon(): void {
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    setTimeout(() => {
      this.#isReportDue = false;
      this.#report();
    }, REPORT_DELAY_MS);
  }

  #entryOf(slot: Slot, current: string): Entry | undefined {
    const entry = this.#entries.get(slot);
    if (!entry || entry.shown === current) return entry;
    // Where no mask was written, what looks like one is the page's own text.
    const written = this.onlyCounts ? { ...entry, pieces: [] } : entry;
    const rebased = { ...rebase(written, current), shown: current, veil: entry.veil };
    this.#entries.set(slot, rebased);
    return rebased;
  }

  #show(slot: Slot, text: string, original: string): void {
    if (read(slot) !== text) write(slot, text, original);
    const option = holderOf(slot)?.closest('option');
    if (option) this.options.update(option);
  }
}
