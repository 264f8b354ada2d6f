import { mergeSpans } from '../../engine/style/splice.ts';
import type { Span } from '../../engine/types.ts';
import type { Glance } from '../../glance/glance.ts';
import { SEAM } from '../../glance/seam.ts';
import type { PageEdit } from '../../shared/messages.ts';
import { withoutSeams } from '../../shared/seams.ts';
import { isProtected } from '../dom/editors.ts';
import { holderOf, isSubtitle, type Run, read, type Slot } from '../dom/slots.ts';
import type { Passage, RunChecker } from '../read/ports.ts';
import { reread } from '../read/reread.ts';
import { LONGEST_RUN, partsOf } from '../read/runs.ts';
import { Drafts } from '../write/drafts.ts';
import type { Ledger } from '../write/ledger.ts';
import { Memory } from './memory.ts';
import type { Outbox } from './outbox.ts';
import { splitRun } from './seams.ts';

/**
 * Glances at all that is read, and sends it all to the worker. Text in which either of them sees something becomes a
 * suspect: its styles are read, what is likely rude in it is hidden, and the worker is asked for its verdict.
 */
export class Checker implements RunChecker {
  /** By their language. */
  readonly #passages = new Map<string, Passage[]>();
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
      if (!ledger.isEmpty && run.slots.some((slot) => ledger.knows(slot))) this.#suspects.push(run);
      else {
        const runs = (isLater: boolean): Run[] => (isLater ? reread(run, ledger) : [run]);
        this.#add({ text: textOf(run, SEAM), lang: run.lang, holder: () => holderOf(run.slots[0]), runs });
      }
    }
  }

  checkPassage(passage: Passage): void {
    if (passage.text.length <= LONGEST_RUN) this.#add(passage);
    else for (const run of passage.runs(false)) this.check(run);
  }

  commit(): void {
    for (const [lang, passages] of this.#passages) this.#glanceAt(passages, lang);
    this.#passages.clear();
    if (this.#suspects.length > 0) this.#hideSuspects();
    else this.#drafts.write();
  }

  #add(passage: Passage): void {
    const passages = this.#passages.get(passage.lang);
    if (passages) passages.push(passage);
    else this.#passages.set(passage.lang, [passage]);
  }

  #glanceAt(passages: readonly Passage[], lang: string): void {
    const memory = this.#memory;
    const spans = this.#glance.spans(passages.map(({ text }) => text).join('\n'), lang);
    let next = 0;
    let start = 0;
    for (const passage of passages) {
      const end = start + passage.text.length;
      while (next < spans.length && spans[next].end <= start) next++;
      const isSuspect =
        (next < spans.length && spans[next].start < end) ||
        (memory.hasLate && memory.lateSpans(withoutSeams(passage.text)).length > 0);
      if (isSuspect) this.#suspect(passage, false);
      else this.#outbox.skim(passage);
      start = end + 1;
    }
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
      if (!spared.has(slot)) spared.set(slot, isProtected(slot, ledger.originalOf(slot, read(slot))));
      return spared.get(slot) as boolean;
    };
    // All styles are read before the first write, so that they are computed once.
    const runs = this.#suspects.splice(0).flatMap((run) => splitRun(run, isSpared));
    const reading = ++ledger.readingCount;
    for (const run of runs) this.#hide(run, reading);
    this.#drafts.write();
    for (const [slot, isSo] of spared) if (isSo) ledger.release(slot);
  }

  #hide(run: Run, reading: number): void {
    const memory = this.#memory;
    const { lang, from, to } = run;
    const asked = { text: textOf(run, ''), lang };
    const glanced = this.#glance.spans(asked.text, lang);
    const spans = (
      memory.hasLate ? mergeSpans(glanced.concat(memory.lateSpans(asked.text))) : glanced
    ).filter(({ start, end }) => end > from && start < to);
    const escaped = (edits: readonly (Span | PageEdit)[]): readonly (Span | PageEdit)[] =>
      isSubtitle(run.slots[0]) ? edits.map(escapeForSubtitle) : edits;
    this.#drafts.guess(run, escaped(spans.map((span) => memory.likely(asked, span))), reading);
    const answer = (edits: readonly PageEdit[]): void => {
      memory.learn(asked, edits, spans);
      this.#drafts.settle(run, escaped(edits), reading);
    };
    this.#outbox.ask({ text: asked.text, lang, from, to, reading, answer });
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
