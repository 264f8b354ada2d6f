import { codePointAt, INVISIBLE, MARK, WORD, widthOf } from '../fold/kinds.ts';
import type { Span } from '../types.ts';
import type { Alphabet } from './alphabet.ts';
import type { Stepper } from './stepper.ts';
import { EVIDENCE, NODE, START, STATUS, THREAD_SIZE, type Threads } from './threads.ts';

/** A stretch of text that spells the forms that end at `node`. */
export interface Candidate {
  readonly start: number;
  readonly end: number;
  readonly node: number;
  readonly evidence: number;
  /** Whether a word ends where it does. */
  readonly atEdge: boolean;
  readonly inLabel: boolean;
}

/** Runs the stepper itself over a stretch of text, to learn what the automaton forgets: where and how. */
export class Tracer {
  /** The next character to read. */
  position = 0;

  readonly #alphabet: Alphabet;
  readonly #stepper: Stepper;
  #current: Threads;
  #spare: Threads;
  #afterWord = false;
  #inLabel = false;
  /** The end of the last visible character, with its accents. */
  #visibleEnd = 0;

  constructor(alphabet: Alphabet, stepper: Stepper) {
    this.#alphabet = alphabet;
    this.#stepper = stepper;
    this.#current = stepper.createThreads();
    this.#spare = stepper.createThreads();
  }

  restart(position: number, afterWord: boolean, inLabel: boolean): void {
    this.position = position;
    this.#afterWord = afterWord;
    this.#inLabel = inLabel;
    this.#current.length = 0;
  }

  /** In a label a form may start and end anywhere. */
  readLabel(text: string, label: Span, found: Candidate[]): void {
    this.restart(label.start, false, true);
    this.readUpTo(text, label.end, found);
    this.collect(true, found);
  }

  /** With `found`, collects every candidate on the way. */
  readUpTo(text: string, end: number, found?: Candidate[]): void {
    const alphabet = this.#alphabet;
    const inLabel = this.#inLabel;
    while (this.position < end) {
      const at = this.position;
      const codePoint = codePointAt(text, at);
      const input = alphabet.classes[alphabet.classIdOf(codePoint)];
      this.position += widthOf(codePoint);
      if (input.kind < MARK) {
        if (found) this.collect(input.kind !== WORD, found);
        const current = this.#current;
        const spare = this.#spare;
        this.#stepper.step(current, spare, input, this.#afterWord && !inLabel, at);
        this.#current = spare;
        this.#spare = current;
        this.#afterWord = input.kind === WORD;
      }
      if (input.kind !== INVISIBLE) this.#visibleEnd = this.position;
    }
  }

  collect(atEdge: boolean, found: Candidate[]): void {
    const { cells, length } = this.#current;
    const inLabel = this.#inLabel;
    const end = this.#visibleEnd;
    for (let at = 0; at < length; at += THREAD_SIZE) {
      const node = cells[at + NODE];
      if (!this.#stepper.accepts(node, cells[at + STATUS], atEdge, inLabel)) continue;
      found.push({ start: cells[at + START], end, node, evidence: cells[at + EVIDENCE], atEdge, inLabel });
    }
  }
}
