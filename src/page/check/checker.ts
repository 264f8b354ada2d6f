import type { Span } from '../../engine/types.ts';
import type { Glance } from '../../glance/glance.ts';
import { mergeSpans } from '../../glance/merge-spans.ts';
import { SEAM } from '../../glance/seam.ts';
import type { PageEdit, RunText } from '../../shared/messages.ts';
import { withoutSeams } from '../../shared/seams.ts';
import { isProtected } from '../dom/editors.ts';
import { holderOf, isSubtitle, type Run, type Slot } from '../dom/slots.ts';
import type { Passage, RunChecker } from '../read/ports.ts';
import { reread } from '../read/reread.ts';
import { LONGEST_RUN, partsOf } from '../read/runs.ts';
import { Drafts } from '../write/drafts.ts';
import type { Ledger } from '../write/ledger.ts';
import { Memory } from './memory.ts';
import type { Outbox } from './outbox.ts';
import { splitRun } from './seams.ts';

/** On many pages this is most of the text. */
const INDENTATION = /[ \t]{4,}/g;
const NO_SPANS: Span[] = [];

/**
 * Glances at all that is read, and sends it all to the worker. Text in which either of them sees something becomes a
 * suspect: its styles are read, what is likely rude in it is hidden, and the worker is asked for its verdict.
 */
export class Checker implements RunChecker {
  /** Set while text that has had its glance is read again, for the worker's sake. */
  skipsGlance = false;
  readonly #passages: Passage[] = [];
  #suspects: Run[] = [];
  readonly #memory = new Memory();
  readonly #drafts: Drafts;
  readonly #glance: Glance;
  readonly #ledger: Ledger;
  readonly #outbox: Outbox;

  constructor(glance: Glance, ledger: Ledger, outbox: Outbox) {
    this.#glance = glance;
    this.#ledger = ledger;
    this.#outbox = outbox;
    this.#drafts = new Drafts(ledger);
  }

  check(whole: Run): void {
    const ledger = this.#ledger;
    for (const run of partsOf(whole)) {
      // A verdict on its older text may still come, so only a newer one can follow it.
      const isKnown = !ledger.isEmpty && run.slots.some((slot) => ledger.knows(slot));
      if (isKnown || run.isMixed) this.#suspects.push(run);
      else {
        const runs = (isLater: boolean): Run[] => (isLater ? reread(run, ledger) : [run]);
        this.#passages.push({
          text: textOf(run, SEAM).replace(INDENTATION, ' '),
          lang: run.lang,
          holder: () => holderOf(run.slots[0]),
          runs,
        });
      }
    }
  }

  checkPassage(passage: Passage): void {
    if (passage.text.length > LONGEST_RUN) for (const run of passage.runs(false)) this.check(run);
    else if (passage.mayBeLate) this.#outbox.skim(passage);
    else this.#passages.push(passage);
  }

  commit(): void {
    const passages = this.#passages.splice(0);
    const found = this.skipsGlance ? [] : this.#glanceAt(passages);
    for (let index = 0; index < passages.length; index++) {
      if (found[index]?.length) this.#suspect(passages[index], false);
      else this.#outbox.skim(passages[index]);
    }
    if (this.#suspects.length > 0) this.#hideSuspects();
    else this.#drafts.write();
  }

  /** For each text, the spans that are likely rude. All those of one language get a single glance. */
  #glanceAt(texts: readonly RunText[]): Span[][] {
    const found = new Array<Span[]>(texts.length).fill(NO_SPANS);
    for (const [lang, indexes] of Map.groupBy(texts.keys(), (index) => texts[index].lang)) {
      let next = 0;
      let start = 0;
      const spans = this.#glance.spans(indexes.map((index) => texts[index].text).join('\n'), lang);
      for (const span of spans) {
        while (span.start > start + texts[indexes[next]].text.length)
          start += texts[indexes[next++]].text.length + 1;
        const index = indexes[next];
        const end = Math.min(span.end - start, texts[index].text.length);
        if (found[index] === NO_SPANS) found[index] = [];
        found[index].push({ start: span.start - start, end });
      }
    }
    if (!this.#memory.hasLate) return found;
    return found.map((spans, index) =>
      mergeSpans(spans.concat(this.#memory.lateSpans(withoutSeams(texts[index].text)))),
    );
  }

  #suspect(passage: Passage, isLater: boolean): void {
    for (const run of passage.runs(isLater)) for (const part of partsOf(run)) this.#suspects.push(part);
  }

  /** The worker has seen something that the glance did not. */
  onFind(passage: Passage, edits: readonly PageEdit[]): void {
    this.#memory.learn({ text: withoutSeams(passage.text), lang: passage.lang }, edits, []);
    this.#suspect(passage, true);
  }

  #hideSuspects(): void {
    const ledger = this.#ledger;
    const spared = new Map<Slot, boolean>();
    const isSpared = (slot: Slot): boolean => {
      if (!spared.has(slot)) spared.set(slot, isProtected(slot, ledger.maskedOf(slot, true).original));
      return spared.get(slot) as boolean;
    };
    // All styles are read before the first write, so that they are computed once.
    const runs = this.#suspects.splice(0).flatMap((run) => splitRun(run, isSpared));
    const reading = ++ledger.readingCount;
    const texts = runs.map((run) => ({ text: textOf(run, ''), lang: run.lang }));
    for (const [index, spans] of this.#glanceAt(texts).entries())
      this.#hide(runs[index], texts[index], spans, reading);
    this.#drafts.write();
    for (const [slot, isSo] of spared) if (isSo) ledger.release(slot);
  }

  #hide(given: Run, asked: RunText, glanced: readonly Span[], reading: number): void {
    const memory = this.#memory;
    const spans = glanced.filter(({ start, end }) => end > given.from && start < given.to);
    // The verdict must cover all that is hidden for it.
    const from = Math.min(given.from, spans[0]?.start ?? given.from);
    const to = Math.max(given.to, spans.at(-1)?.end ?? given.to);
    const run = { ...given, from, to };
    const escaped = (edits: readonly (Span | PageEdit)[]): readonly (Span | PageEdit)[] =>
      isSubtitle(run.slots[0]) ? edits.map(escapeForSubtitle) : edits;
    this.#drafts.guess(run, escaped(spans.map((span) => memory.likely(asked, span))), reading);
    const answer = (edits: readonly PageEdit[]): void => {
      memory.learn(asked, edits, spans);
      this.#drafts.settle(run, escaped(edits), reading);
    };
    this.#outbox.ask({ text: asked.text, lang: asked.lang, from, to, reading, answer });
  }
}

/** Each tag of a subtitle becomes as many zero-width spaces, so that offsets hold and no `<` is read as a letter. */
function textOf({ slots, texts }: Run, seam: string): string {
  if (texts.length > 1) return (texts.includes('') ? texts.filter(Boolean) : texts).join(seam);
  return isSubtitle(slots[0])
    ? texts[0].replace(/<[^<>]*>/g, (tag) => '\u200b'.repeat(tag.length))
    : texts[0];
}

/** A subtitle's text is markup. */
function escapeForSubtitle(edit: Span | PageEdit): Span | PageEdit {
  if (!('replacement' in edit)) return edit;
  return { ...edit, replacement: edit.replacement.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
}
