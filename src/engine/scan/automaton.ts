import { MARK, SCRIPTS, WORD } from '../fold/kinds.ts';
import type { Alphabet } from './alphabet.ts';
import { doubled } from './doubled.ts';
import { MORE_LETTERS, type Spelt, WORD_EDGE, worthJudging } from './spelt.ts';
import { ANY_LETTER, Stepper } from './stepper.ts';
import type { Tables } from './tables.ts';
import { EVIDENCE, LENGTH, NODE, STATUS, THREAD_SIZE, Threads } from './threads.ts';

/** A state's place in its text. These are also the numbers of the states with no thread. */
export const BETWEEN_WORDS = 1;
export const IN_LABEL = 2;
/** Plus the word's script. */
const IN_WORD = 3;

/** The table of moves has a column for each of the first classes. */
export const COLUMNS = 64;
/** A power of two would crowd the columns into one set of the processor's cache. */
const FIRST_ROWS = 1030;

/** A thread that is this long is most likely in a run such as "!!!!", which has no end. */
const LONG_THREAD = 24;

// Past any of these limits the automaton starts afresh, which bounds its memory.
const MOST_STATES = 0xfff0;
const MOST_CELLS = 1 << 21;
const MOST_OTHER_MOVES = 1 << 17;
const BUCKETS = 1 << 16;

/**
 * Remembers the stepper's work: a state is a set of threads, and a move from it is worked out once, when a text first
 * needs it. A move is the next state, negated if a form ended just before the character.
 */
export class Automaton {
  /** The moves that end no form, column after column, with a row for each state. 0 where there is none or it is not known. */
  moves = new Uint16Array(FIRST_ROWS * COLUMNS);
  rows = FIRST_ROWS;

  readonly #tables: Tables;
  readonly #alphabet: Alphabet;
  readonly #threads: Threads;
  readonly #stepper: Stepper;
  readonly #otherMoves = new Map<number, number>();
  readonly #spelt = new Map<number, readonly Spelt[]>();
  #count = 0;
  // By state. Its threads end where those of the next one start.
  #starts = new Int32Array(FIRST_ROWS);
  #places = new Uint16Array(FIRST_ROWS);
  #endsForm = new Uint16Array(FIRST_ROWS);
  #wanted = new Int32Array(FIRST_ROWS);
  #mayFreeze = new Uint16Array(FIRST_ROWS);
  // A hash table of the states, whose buckets are linked lists.
  readonly #buckets = new Uint16Array(BUCKETS);
  #nextInBucket = new Uint16Array(FIRST_ROWS);

  constructor(tables: Tables, alphabet: Alphabet) {
    this.#tables = tables;
    this.#alphabet = alphabet;
    this.#threads = new Threads(tables.trie.size);
    this.#stepper = new Stepper(tables, alphabet, this.#threads);
    this.#addEmptyStates();
  }

  /** Call `ensureRoom` and `frozen` first. */
  move(state: number, classId: number): number {
    const hasCell = classId < COLUMNS && !this.#alphabet.classes[classId].isSign;
    const inTable = hasCell ? this.moves[classId * this.rows + state] : 0;
    if (inTable !== 0) return inTable;
    const key = (classId << 16) | state;
    const known = hasCell && this.#endsForm[state] === 0 ? undefined : this.#otherMoves.get(key);
    if (known !== undefined) return known;
    const move = this.#learn(state, classId);
    if (hasCell && move > 0) this.moves[classId * this.rows + state] = move;
    else this.#otherMoves.set(key, move);
    return move;
  }

  endsForm(state: number): boolean {
    return this.#endsForm[state] !== 0;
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

  lengthsOf(state: number): number[] {
    const lengths: number[] = [];
    for (let at = this.#starts[state]; at < this.#starts[state + 1]; at += THREAD_SIZE)
      lengths.push(this.#threads.cells[at + LENGTH]);
    return lengths;
  }

  /**
   * In a long run, growing lengths would make a new state of each character. So they are frozen, and the scanner
   * remembers where. Gives the state itself if it has no long thread, or has frozen ones already.
   */
  frozen(state: number): number {
    if (this.#mayFreeze[state] === 0) return state;
    const threads = this.#threads;
    const { cells } = threads;
    for (let at = this.#starts[state]; at < this.#starts[state + 1]; at += THREAD_SIZE)
      threads.add(cells[at + NODE], cells[at + STATUS], -cells[at + LENGTH], cells[at + EVIDENCE]);
    return this.#intern(this.#places[state]);
  }

  /** Makes room if need be, which renumbers every state. Returns the new number of this one. */
  ensureRoom(state: number): number {
    const threads = this.#threads;
    if (this.#count < MOST_STATES && threads.end < MOST_CELLS && this.#otherMoves.size < MOST_OTHER_MOVES)
      return state;
    const [start, end, place] = [this.#starts[state], this.#starts[state + 1], this.#places[state]];
    this.moves.fill(0);
    this.#buckets.fill(0);
    this.#otherMoves.clear();
    this.#spelt.clear();
    this.#addEmptyStates();
    threads.cells.copyWithin(0, start, end);
    threads.end = end - start;
    return this.#intern(place);
  }

  #findSpelt(state: number, follows: number): readonly Spelt[] {
    const { cells } = this.#threads;
    const inLabel = this.#places[state] === IN_LABEL;
    const all: Spelt[] = [];
    for (let at = this.#starts[state]; at < this.#starts[state + 1]; at += THREAD_SIZE) {
      const node = cells[at + NODE];
      if (this.#stepper.accepts(node, cells[at + STATUS], follows !== MORE_LETTERS, inLabel))
        all.push({ node, length: cells[at + LENGTH], evidence: cells[at + EVIDENCE] });
    }
    return all.length === 0 ? all : worthJudging(all, follows, inLabel, this.#tables);
  }

  #learn(state: number, classId: number): number {
    const input = this.#alphabet.classes[classId];
    const place = this.#places[state];
    // Most letters just end every thread, and then lead where they do from the state with none.
    const isPlain =
      input.kind === WORD && input.aliasPart === '' && !input.separates && this.#endsForm[state] === 0;
    if (isPlain && state !== place && (this.#wanted[state] & (input.bits | ANY_LETTER)) === 0)
      return this.move(place, classId);
    const isLetter = input.kind === WORD;
    const nextPlace = isLetter ? IN_WORD + input.script : BETWEEN_WORDS;
    // Whether the script really changes there takes more than one letter to tell, so the scanner decides.
    const mayChangeScript = isLetter && place >= IN_WORD && place !== nextPlace;
    this.#stepper.step(
      this.#starts[state],
      this.#starts[state + 1],
      input,
      place >= IN_WORD,
      mayChangeScript,
    );
    if (input.kind >= MARK) return this.#intern(place);
    const next = this.#intern(place === IN_LABEL ? place : nextPlace);
    const follows = mayChangeScript ? WORD_EDGE : input.follows;
    return this.#endsForm[state] !== 0 && this.spelt(state, follows).length > 0 ? -next : next;
  }

  /** The state of the last set of threads. If there is one already, the set is dropped. */
  #intern(place: number): number {
    const threads = this.#threads;
    const { cells, start, end } = threads;
    let hash = place;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ cells[at], 0x9e3779b1) ^ (hash >>> 15);
    const bucket = hash >>> 16;
    for (let state = this.#buckets[bucket]; state !== 0; state = this.#nextInBucket[state]) {
      const other = this.#starts[state];
      if (this.#places[state] !== place || this.#starts[state + 1] - other !== end - start) continue;
      let at = start;
      while (at < end && cells[at] === cells[other + at - start]) at++;
      if (at < end) continue;
      threads.end = start;
      return state;
    }
    const state = ++this.#count;
    if (state + 1 === this.#starts.length) this.#grow();
    let endsForm = 0;
    let wanted = 0;
    let shortest = 0;
    let longest = 0;
    for (let at = start; at < end; at += THREAD_SIZE) {
      if (this.#stepper.accepts(cells[at + NODE], cells[at + STATUS], true, false)) endsForm = 1;
      wanted |= this.#stepper.wantedBy(cells[at + NODE], cells[at + STATUS]);
      shortest = Math.min(shortest, cells[at + LENGTH]);
      longest = Math.max(longest, cells[at + LENGTH]);
    }
    this.#mayFreeze[state] = Number(longest >= LONG_THREAD && shortest === 0);
    this.#endsForm[state] = endsForm;
    this.#wanted[state] = wanted;
    this.#places[state] = place;
    this.#starts[state + 1] = end;
    this.#nextInBucket[state] = this.#buckets[bucket];
    this.#buckets[bucket] = state;
    threads.start = end;
    return state;
  }

  #grow(): void {
    const { moves, rows } = this;
    this.rows = rows * 2;
    this.moves = new Uint16Array(this.rows * COLUMNS);
    for (let column = 0; column < COLUMNS; column++)
      this.moves.set(moves.subarray(column * rows, (column + 1) * rows), column * this.rows);
    this.#starts = doubled(this.#starts);
    this.#places = doubled(this.#places);
    this.#endsForm = doubled(this.#endsForm);
    this.#wanted = doubled(this.#wanted);
    this.#mayFreeze = doubled(this.#mayFreeze);
    this.#nextInBucket = doubled(this.#nextInBucket);
  }

  #addEmptyStates(): void {
    this.#count = 0;
    this.#threads.start = 0;
    this.#threads.end = 0;
    for (let place = BETWEEN_WORDS; place < IN_WORD + SCRIPTS; place++) this.#intern(place);
  }
}
