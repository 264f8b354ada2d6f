import { MARK, WORD } from '../fold/kinds.ts';
import type { Alphabet } from './alphabet.ts';
import { MORE_LETTERS, type Spelt, WORD_EDGE, worthJudging } from './spelt.ts';
import { BETWEEN_WORDS, IN_LABEL, IN_WORD, States } from './states.ts';
import { ANY_LETTER, Stepper } from './stepper.ts';
import type { Tables } from './tables.ts';
import { EVIDENCE, LENGTH, NODE, STATUS, THREAD_SIZE, Threads } from './threads.ts';

/** The table of moves has a column for each of the first classes. */
export const COLUMNS = 64;
/** A power of two would crowd the columns into one set of the processor's cache. */
const FIRST_ROWS = 1030;
const MOST_OTHER_MOVES = 1 << 17;

/**
 * Remembers the stepper's work: a state is a set of threads, and a move from it is worked out once, when a text first
 * needs it. A move is the next state, negated if a form ended just before the character.
 */
export class Automaton {
  /** The moves that end no form, column after column, with a row for each state. 0 where there is none or it is not known. */
  moves = new Uint16Array(FIRST_ROWS * COLUMNS);
  rows = FIRST_ROWS;
  readonly states: States;

  readonly #tables: Tables;
  readonly #alphabet: Alphabet;
  readonly #threads: Threads;
  readonly #stepper: Stepper;
  readonly #otherMoves = new Map<number, number>();
  readonly #spelt = new Map<number, readonly Spelt[]>();

  constructor(tables: Tables, alphabet: Alphabet) {
    this.#tables = tables;
    this.#alphabet = alphabet;
    this.#threads = new Threads(tables.trie.size);
    this.#stepper = new Stepper(tables, alphabet, this.#threads);
    this.states = new States(this.#threads, this.#stepper);
  }

  /** Call `ensureRoom` and `states.frozen` first. */
  move(state: number, classId: number): number {
    const hasCell = classId < COLUMNS && !this.#alphabet.classes[classId].isSign;
    const inTable = hasCell ? this.moves[classId * this.rows + state] : 0;
    if (inTable !== 0) return inTable;
    const key = (classId << 16) | state;
    const known = hasCell && this.states.endsForm[state] === 0 ? undefined : this.#otherMoves.get(key);
    if (known !== undefined) return known;
    const move = this.#learn(state, classId);
    if (hasCell && move > 0) this.moves[classId * this.rows + state] = move;
    else this.#otherMoves.set(key, move);
    return move;
  }

  /** What a state has spelt, given what follows. */
  spelt(state: number, follows: number): readonly Spelt[] {
    const key = (follows << 16) | state;
    let spelt = this.#spelt.get(key);
    if (!spelt) {
      spelt = this.#findSpelt(state, follows);
      this.#spelt.set(key, spelt);
    }
    return spelt;
  }

  /** Makes room for a state or two. To bound its memory it may start afresh, so it returns the new number of this state. */
  ensureRoom(state: number): number {
    if (this.states.count + 4 > this.rows) this.#grow();
    if (!this.states.isFull() && this.#otherMoves.size < MOST_OTHER_MOVES) return state;
    this.moves.fill(0);
    this.#otherMoves.clear();
    this.#spelt.clear();
    return this.states.keepOnly(state);
  }

  #findSpelt(state: number, follows: number): readonly Spelt[] {
    const { cells } = this.#threads;
    const inLabel = this.states.places[state] === IN_LABEL;
    const all: Spelt[] = [];
    for (let at = this.states.starts[state]; at < this.states.starts[state + 1]; at += THREAD_SIZE) {
      const node = cells[at + NODE];
      if (this.#stepper.accepts(node, cells[at + STATUS], follows !== MORE_LETTERS, inLabel))
        all.push({ node, length: cells[at + LENGTH], evidence: cells[at + EVIDENCE] });
    }
    return all.length === 0 ? all : worthJudging(all, follows, inLabel, this.#tables);
  }

  #learn(state: number, classId: number): number {
    const input = this.#alphabet.classes[classId];
    const place = this.states.places[state];
    // Most letters just end every thread, and then lead where they do from the state with none.
    const isPlain =
      input.kind === WORD && input.aliasPart === '' && !input.separates && this.states.endsForm[state] === 0;
    if (isPlain && state !== place && (this.states.wanted[state] & (input.bits | ANY_LETTER)) === 0)
      return this.move(place, classId);
    const isLetter = input.kind === WORD;
    const nextPlace = isLetter ? IN_WORD + input.script : BETWEEN_WORDS;
    // Whether the script really changes there takes more than one letter to tell, so the scanner decides.
    const mayChangeScript = isLetter && place >= IN_WORD && place !== nextPlace;
    this.#stepper.step(
      this.states.starts[state],
      this.states.starts[state + 1],
      input,
      place >= IN_WORD,
      mayChangeScript,
    );
    if (input.kind >= MARK) return this.states.intern(place);
    const next = this.states.intern(place === IN_LABEL ? place : nextPlace);
    const follows = mayChangeScript ? WORD_EDGE : input.follows;
    return this.states.endsForm[state] !== 0 && this.spelt(state, follows).length > 0 ? -next : next;
  }

  #grow(): void {
    const { moves, rows } = this;
    this.rows = rows * 2;
    this.moves = new Uint16Array(this.rows * COLUMNS);
    for (let column = 0; column < COLUMNS; column++)
      this.moves.set(moves.subarray(column * rows, (column + 1) * rows), column * this.rows);
  }
}
