import { MARK, WORD } from '../fold/kinds.ts';
import type { Alphabet } from './alphabet.ts';
import type { Stepper } from './stepper.ts';
import { NODE, STATUS, THREAD_SIZE, type Threads } from './threads.ts';

/** The two states with no partial match in them: between words, and inside one. */
export const IDLE = 1;
export const IDLE_IN_WORD = 2;

/** The first states, which are nearly all that text ever visits, have a row of 64 moves. The rest are in a map. */
export const STATES_WITH_ROWS = 8192;
export const ROW_SHIFT = 6;
export const ROW_LENGTH = 1 << ROW_SHIFT;

const FIRST_ROWS = 512;
// A state must fit an Int16. Past any of these limits the automaton starts afresh, which bounds its memory.
const STATE_BITS = 15;
const MOST_STATES = (1 << STATE_BITS) - 1;
const MOST_KEY_UNITS = 1 << 20;
const MOST_RARE_MOVES = 1 << 17;

const UNITS_PER_THREAD = 4;
const BETWEEN_WORDS = ' ';
const IN_WORD = 'w';

/**
 * The deterministic form of the stepper, built as texts need it: a state is a set of threads, and a move is
 * worked out once. A move is the next state, negated if a form ended just before the character, or 0 if unknown.
 */
export class Automaton {
  moves = new Int16Array(FIRST_ROWS << ROW_SHIFT);

  readonly #alphabet: Alphabet;
  readonly #stepper: Stepper;
  readonly #before: Threads;
  readonly #after: Threads;
  /** By state: a unit that tells whether it is in a word, then each thread's node and status, in two units each. */
  readonly #keys: string[] = [''];
  readonly #states = new Map<string, number>();
  readonly #rareMoves = new Map<number, number>();
  #keyUnits = 0;

  constructor(alphabet: Alphabet, stepper: Stepper) {
    this.#alphabet = alphabet;
    this.#stepper = stepper;
    this.#before = stepper.createThreads();
    this.#after = stepper.createThreads();
    this.#addIdleStates();
  }

  /** May replace `moves`. Call `ensureRoom` first. */
  move(state: number, classId: number): number {
    if (classId < ROW_LENGTH && state < STATES_WITH_ROWS) {
      const cell = (state << ROW_SHIFT) | classId;
      const move = this.moves[cell] || this.#learn(state, classId);
      this.moves[cell] = move;
      return move;
    }
    const key = (classId << STATE_BITS) | state;
    let move = this.#rareMoves.get(key);
    if (!move) {
      move = this.#learn(state, classId);
      this.#rareMoves.set(key, move);
    }
    return move;
  }

  /** The nodes at which a state has spelt a form. */
  acceptedNodes(state: number, atEdge: boolean): number[] {
    const key = this.#keys[state];
    const nodes: number[] = [];
    for (let at = 1; at < key.length; at += UNITS_PER_THREAD) {
      const node = numberAt(key, at);
      if (this.#stepper.accepts(node, numberAt(key, at + 2), atEdge, false)) nodes.push(node);
    }
    return nodes;
  }

  /** Makes room if need be, which renumbers every state. Returns the new number of this one. */
  ensureRoom(state: number): number {
    const keys = this.#keys;
    if (
      keys.length < MOST_STATES &&
      this.#keyUnits < MOST_KEY_UNITS &&
      this.#rareMoves.size < MOST_RARE_MOVES
    )
      return state;
    const key = keys[state];
    keys.length = IDLE;
    this.#keyUnits = 0;
    this.moves.fill(0);
    this.#states.clear();
    this.#rareMoves.clear();
    this.#addIdleStates();
    return this.#intern(key);
  }

  #learn(state: number, classId: number): number {
    const input = this.#alphabet.classes[classId];
    if (input.kind >= MARK) return state;
    const key = this.#keys[state];
    const before = this.#before;
    before.length = 0;
    for (let at = 1; at < key.length; at += UNITS_PER_THREAD)
      before.add(numberAt(key, at), numberAt(key, at + 2), 0, 0);
    this.#stepper.step(before, this.#after, input, key[0] === IN_WORD, 0);
    const { cells, length } = this.#after;
    let nextKey = input.kind === WORD ? IN_WORD : BETWEEN_WORDS;
    for (let at = 0; at < length; at += THREAD_SIZE) {
      const node = cells[at + NODE];
      const status = cells[at + STATUS];
      nextKey += String.fromCharCode(node >> 16, node, status >> 16, status);
    }
    const next = this.#intern(nextKey);
    return this.acceptedNodes(state, input.kind !== WORD).length > 0 ? -next : next;
  }

  #intern(key: string): number {
    let state = this.#states.get(key);
    if (state) return state;
    state = this.#keys.push(key) - 1;
    this.#states.set(key, state);
    this.#keyUnits += key.length;
    const { moves } = this;
    if (state << ROW_SHIFT === moves.length && state < STATES_WITH_ROWS) {
      this.moves = new Int16Array(moves.length * 2);
      this.moves.set(moves);
    }
    return state;
  }

  #addIdleStates(): void {
    this.#intern(BETWEEN_WORDS);
    this.#intern(IN_WORD);
  }
}

function numberAt(key: string, at: number): number {
  return (key.charCodeAt(at) << 16) | key.charCodeAt(at + 1);
}
