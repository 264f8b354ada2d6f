import {
  type Batch,
  type ExactRun,
  MAX_BATCH_CHARACTERS,
  MAX_BATCH_RUNS,
  MAX_MET_LANGUAGES,
  type PageEdit,
  type RunText,
  type Urgency,
  type WorkerReplies,
} from '../../shared/messages.ts';
import { tagOn } from '../dom/lang.ts';
import type { Passage } from '../read/ports.ts';
import { pause, withRetries } from '../retry.ts';
import { nearestFirst } from './on-screen.ts';

export interface Question extends ExactRun {
  answer(edits: readonly PageEdit[]): void;
}

export interface OutboxListeners {
  send(batch: Batch): Promise<WorkerReplies['censor']>;
  /** The worker has seen something in a passage. */
  onFind(passage: Passage, edits: readonly PageEdit[]): void;
  /** All of a reply has been passed on. With `hasNewLanguage`, text that was sent earlier may now read differently. */
  onReply(hasNewLanguage: boolean): void;
}

/** A message costs the page far more than a text in it. With the worker's reply, this keeps a late word under 100 ms. */
const GAP_MS = 50;
/** The page's paint comes first: on a small computer the worker would slow it down. */
const FIRST_WAIT_MS = 20;
/** Of a page that is too long for one message: about what the worker reads in a frame or two. */
const PART_CHARACTERS = 30_000;

/** Cuts texts into batches that keep within the limits. */
function batchesOf<Item extends RunText>(items: readonly Item[], mostCharacters: number): Item[][] {
  const batches: Item[][] = [];
  let characters = Number.POSITIVE_INFINITY;
  for (const item of items) {
    characters += item.text.length;
    if (characters > mostCharacters || batches[batches.length - 1].length === MAX_BATCH_RUNS) {
      batches.push([]);
      characters = item.text.length;
    }
    batches[batches.length - 1].push(item);
  }
  return batches;
}

function inSendingOrder(skims: readonly Passage[]): Passage[][] {
  const whole = batchesOf(skims, MAX_BATCH_CHARACTERS);
  return whole.length <= 1 ? whole : nearestFirst(batchesOf(skims, PART_CHARACTERS));
}

/**
 * Sends all of a frame's text to the worker. Suspects and new text go in one line of messages, in order. What would
 * hold that line up goes in a second: text far off screen, and text in languages that the worker may have to load.
 */
export class Outbox {
  #questions: Question[] = [];
  #skims: Passage[] = [];
  readonly #backlog: Passage[][] = [];
  #met: readonly string[] = [];
  #sentCount = 0;
  #isSending = false;
  #isSendingBacklog = false;
  readonly #listeners: OutboxListeners;
  readonly #signal: AbortSignal;

  constructor(listeners: OutboxListeners, signal: AbortSignal) {
    this.#listeners = listeners;
    this.#signal = signal;
  }

  ask(question: Question): void {
    this.#questions.push(question);
    if (!this.#isSending) this.#sendAll();
  }

  skim(passage: Passage): void {
    this.#skims.push(passage);
    if (!this.#isSending) this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    this.#isSending = true;
    await pause(FIRST_WAIT_MS);
    while (this.#questions.length + this.#skims.length > 0 && !this.#signal.aborted) {
      const [questions = []] = batchesOf(this.#questions, MAX_BATCH_CHARACTERS);
      this.#questions = this.#questions.slice(questions.length);
      const gap = pause(this.#questions.length > 0 ? 0 : GAP_MS);
      const sending = this.#send(questions, this.#takeSkims(), 'now');
      if (this.#backlog.length > 0 && !this.#isSendingBacklog) this.#sendBacklog();
      await Promise.all([sending, gap]);
    }
    this.#isSending = false;
  }

  /** Gives those that go at once, and puts the rest into the backlog. */
  #takeSkims(): Passage[] {
    const pageLang = tagOn(document.documentElement) ?? '';
    const skims = this.#skims.splice(0);
    const [first = [], ...rest] = inSendingOrder(skims.filter(({ lang }) => lang === pageLang));
    // The newest text is the likeliest to be on screen.
    this.#backlog.unshift(...inSendingOrder(skims.filter(({ lang }) => lang !== pageLang)), ...rest);
    return first;
  }

  async #sendBacklog(): Promise<void> {
    this.#isSendingBacklog = true;
    while (this.#backlog.length > 0 && !this.#signal.aborted)
      await this.#send([], this.#backlog.shift() as Passage[], 'soon');
    this.#isSendingBacklog = false;
  }

  async #send(questions: readonly Question[], skims: readonly Passage[], urgency: Urgency): Promise<void> {
    if (questions.length + skims.length === 0) return;
    this.#sentCount++;
    let tries = 0;
    const verdicts = await withRetries(async () => {
      // While the worker fails, a busy page's old text must not pile up.
      if (tries++ > 0) this.#skims = this.#skims.filter((skim) => skim.holder()?.isConnected);
      const reply = await this.#listeners.send({
        runs: questions.map(({ text, lang, from, to, reading }) => ({ text, lang, from, to, reading })),
        skims: skims.map(({ text, lang }) => ({ text, lang })),
        pageLang: tagOn(document.documentElement),
        met: this.#met,
        urgency: document.hidden ? 'later' : urgency,
      });
      if (!reply.ok) throw new Error(reply.error);
      return reply;
    }, this.#signal);
    if (!verdicts || this.#signal.aborted) return;
    for (const [index, question] of questions.entries()) question.answer(verdicts.edits[index]);
    for (const [index, edits] of verdicts.finds) this.#listeners.onFind(skims[index], edits);
    const met = [...new Set([...this.#met, ...verdicts.met])].slice(0, MAX_MET_LANGUAGES);
    const hasNewLanguage = met.length > this.#met.length && this.#sentCount > 1;
    this.#met = met;
    this.#listeners.onReply(hasNewLanguage);
  }
}
