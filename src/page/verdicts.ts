import {
  MAX_BATCH_CHARACTERS,
  MAX_BATCH_RUNS,
  type PageEdit,
  type RunText,
  type WorkerReplies,
} from '../messages.ts';
import { pause, withRetries } from './retry.ts';

export interface Question extends RunText {
  /** False once the text has changed or gone. */
  isOpen(): boolean;
  answer(edits: readonly PageEdit[]): void;
}

/** A message costs the page far more than a run in it, so a busy chat must not send one every frame. */
const BATCH_GAP_MS = 80;
const CACHE_ENTRIES = 500;
const LONGEST_CACHED_CHARACTERS = 1000;

/** Puts questions to the worker, one batch at a time, and remembers its recent answers. */
export class Verdicts {
  readonly #cache = new Map<string, readonly PageEdit[]>();
  #waiting: Question[] = [];
  #isSending = false;
  readonly #send: (runs: RunText[]) => Promise<WorkerReplies['censor']>;
  readonly #signal: AbortSignal;

  constructor(send: (runs: RunText[]) => Promise<WorkerReplies['censor']>, signal: AbortSignal) {
    this.#send = send;
    this.#signal = signal;
  }

  known(run: RunText): readonly PageEdit[] | undefined {
    return run.text.length > LONGEST_CACHED_CHARACTERS ? undefined : this.#cache.get(keyOf(run));
  }

  ask(question: Question): void {
    // Too long for a message: its suspects stay blank.
    if (question.text.length > MAX_BATCH_CHARACTERS) return;
    this.#waiting.push(question);
    if (this.#isSending) return;
    this.#isSending = true;
    queueMicrotask(async () => {
      while (this.#waiting.length > 0 && !this.#signal.aborted) {
        await withRetries(() => this.#sendBatch(), this.#signal);
        if (this.#waiting.length < MAX_BATCH_RUNS) await pause(BATCH_GAP_MS);
      }
      this.#isSending = false;
    });
  }

  async #sendBatch(): Promise<void> {
    this.#waiting = this.#waiting.filter((question) => question.isOpen());
    let characters = 0;
    const batch = this.#waiting.slice(0, MAX_BATCH_RUNS).filter(({ text }) => {
      characters += text.length;
      return characters <= MAX_BATCH_CHARACTERS;
    });
    if (batch.length === 0) return;
    const reply = await this.#send(batch.map(({ text, lang }) => ({ text, lang })));
    if (!reply.ok) throw new Error(reply.error);
    if (this.#signal.aborted) return;
    this.#waiting.splice(0, batch.length);
    batch.forEach((question, index) => {
      this.#remember(question, reply.edits[index]);
      question.answer(reply.edits[index]);
    });
  }

  #remember(run: RunText, edits: readonly PageEdit[]): void {
    if (run.text.length > LONGEST_CACHED_CHARACTERS) return;
    if (this.#cache.size >= CACHE_ENTRIES) this.#cache.delete(this.#cache.keys().next().value as string);
    this.#cache.set(keyOf(run), edits);
  }
}

function keyOf({ lang, text }: RunText): string {
  return `${lang.length} ${lang}${text}`;
}
