import type { PageEdit } from '../messages.ts';
import { languageOf, languagesOf } from './lang-attribute.ts';
import type { Ledger } from './ledger.ts';
import { keepMasks, share } from './pieces.ts';
import type { Screening } from './screening.ts';
import { splitRun, textApart } from './seams.ts';
import { isCue, type Run, type Slot } from './slots.ts';
import type { Verdicts } from './verdicts.ts';

/** Screens runs, blanks their suspects, and writes in the verdicts. */
export class Censor {
  #doubtful: Run[] = [];
  #cleared: Slot[] = [];
  readonly #screening: Screening;
  readonly #ledger: Ledger;
  readonly #verdicts: Verdicts;

  constructor(screening: Screening, ledger: Ledger, verdicts: Verdicts) {
    this.#screening = screening;
    this.#ledger = ledger;
    this.#verdicts = verdicts;
  }

  /** Whether a text needs more than the screen. */
  doubts(text: string, lang: string): boolean {
    return /\S/.test(text) && (this.#screening.incomplete || this.#screening.suspects(text, lang).length > 0);
  }

  /** Reads only; `commit` writes. Nearly every run ends here. */
  screen(run: Run): void {
    const { texts } = run;
    const isSingle = texts.length === 1;
    const text = isSingle ? texts[0] : texts.join('');
    const doubtsIn = (lang: string): boolean =>
      this.doubts(text, lang) || (!isSingle && this.doubts(textApart(texts) ?? '', lang));
    if (/\S/.test(text) && languagesOf(run.slots).some(doubtsIn)) {
      this.#doubtful.push(run);
    } else if (!this.#ledger.isEmpty) this.#clear(run);
  }

  commit(): void {
    if (this.#doubtful.length === 0 && this.#cleared.length === 0) return;
    // All styles are read before the first write, so that they are computed once.
    const runs = this.#doubtful.splice(0).flatMap((run) => splitRun(run, (slot) => this.#cleared.push(slot)));
    for (const run of runs) this.#judge(run);
    for (const slot of this.#cleared.splice(0)) this.#ledger.release(slot);
  }

  #clear({ slots, from, to }: Run): void {
    for (let index = from; index < to; index++) {
      if (this.#ledger.isUnchanged(slots[index])) this.#cleared.push(slots[index]);
    }
  }

  #judge(run: Run): void {
    const ledger = this.#ledger;
    const screening = this.#screening;
    const { slots, texts, from, to } = run;
    const text = isCue(slots[0]) ? withoutTags(texts[0]) : texts.join('');
    const lang = languageOf(slots[from]);
    const suspects = screening.suspects(text, lang);
    if (suspects.length === 0 && !screening.incomplete) {
      this.#clear(run);
      return;
    }
    const known = this.#verdicts.known({ text, lang });
    if (known) {
      this.#apply(run, known, () => true);
      return;
    }
    const blanks = share(texts, suspects);
    for (let index = from; index < to; index++) {
      const pieces = keepMasks(blanks[index], ledger.piecesOf(slots[index]), screening.incomplete);
      ledger.mask(slots[index], { original: texts[index], pieces }, run);
    }
    if (screening.isWaiting) return;
    const awaits = (slot: Slot): boolean => ledger.awaits(slot, run);
    this.#verdicts.ask({
      text,
      lang,
      isOpen: () => slots.some(awaits),
      answer: (edits) => this.#apply(run, edits, awaits),
    });
  }

  #apply(run: Run, edits: readonly PageEdit[], mayWrite: (slot: Slot) => boolean): void {
    const { slots, texts, from, to } = run;
    const shares = share(texts, isCue(slots[0]) ? edits.map(escapeForCue) : edits);
    for (let index = from; index < to; index++) {
      if (mayWrite(slots[index]))
        this.#ledger.mask(slots[index], { original: texts[index], pieces: shares[index] });
    }
  }
}

/** Each tag of a cue becomes as many zero-width spaces, so that offsets hold and no `<` is read as a letter. */
function withoutTags(markup: string): string {
  return markup.replace(/<[^<>]*>/g, (tag) => '\u200b'.repeat(tag.length));
}

/** A cue's text is markup. */
function escapeForCue(edit: PageEdit): PageEdit {
  return { ...edit, replacement: edit.replacement.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
}
