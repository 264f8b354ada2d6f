import { codePointAt, widthOf } from '../fold/kinds.ts';
import type { Span } from '../types.ts';
import { Alphabet } from './alphabet.ts';
import { Automaton, IDLE, IDLE_IN_WORD, ROW_LENGTH, ROW_SHIFT } from './automaton.ts';
import { Stepper } from './stepper.ts';
import type { Tables } from './tables.ts';
import { type Candidate, Tracer } from './tracer.ts';

const SPACE_CODE = 0x20;

/** Finds candidates in one pass. The tracer reads only from the last idle point before a hit, and nothing twice. */
export class Scanner {
  private readonly alphabet: Alphabet;
  private readonly automaton: Automaton;
  private readonly tracer: Tracer;
  private state = IDLE;
  /** The last place with no partial match: twice its offset, plus one inside a word. */
  private idle = 0;

  constructor(tables: Tables) {
    this.alphabet = new Alphabet(tables);
    const stepper = new Stepper(tables, this.alphabet);
    this.automaton = new Automaton(this.alphabet, stepper);
    this.tracer = new Tracer(this.alphabet, stepper);
  }

  scan(text: string, found: Candidate[]): void {
    const { alphabet, automaton, tracer } = this;
    this.state = IDLE;
    this.idle = 0;
    tracer.restart(0, false, false);
    for (let at = this.skim(text, 0); at < text.length; at = this.skim(text, at)) {
      const codePoint = codePointAt(text, at);
      const move = automaton.move(this.state, alphabet.classIdOf(codePoint));
      at += widthOf(codePoint);
      if (move < 0) this.traceUpTo(text, at, found);
      this.state = Math.abs(move);
      if (this.state <= IDLE_IN_WORD) this.idle = at * 2 + this.state - IDLE;
    }
    if (automaton.move(this.state, alphabet.classIds[SPACE_CODE]) < 0) {
      this.traceUpTo(text, text.length, found);
      tracer.collect(true, found);
    }
  }

  /** In a label a form may start and end anywhere. Labels are short, so they need no automaton. */
  scanLabel(text: string, label: Span, found: Candidate[]): void {
    this.tracer.restart(label.start, false, true);
    this.tracer.readUpTo(text, label.end, found);
    this.tracer.collect(true, found);
  }

  /** The hot loop. Follows known moves, and returns where one is unknown or reports a hit. */
  private skim(text: string, from: number): number {
    const { classIds } = this.alphabet;
    const { moves } = this.automaton;
    const { length } = text;
    let { state, idle } = this;
    let at = from;
    for (; at < length; at++) {
      const classId = classIds[text.charCodeAt(at)];
      if (classId >= ROW_LENGTH) break;
      const next = moves[(state << ROW_SHIFT) | classId];
      if (next <= 0) break;
      state = next;
      // "if (next <= IDLE_IN_WORD) idle = ...", without a branch that no processor could predict.
      idle ^= (idle ^ ((at << 1) + next + 1)) & ((next - IDLE_IN_WORD - 1) >> 31);
    }
    this.state = state;
    this.idle = idle;
    return at;
  }

  private traceUpTo(text: string, end: number, found: Candidate[]): void {
    const { tracer, idle } = this;
    if (idle >>> 1 > tracer.position) tracer.restart(idle >>> 1, (idle & 1) === 1, false);
    tracer.readUpTo(text, end, found);
  }
}
