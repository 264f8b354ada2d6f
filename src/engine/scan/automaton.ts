import { MARK, WORD } from '../fold/kinds.ts';
import type { Alphabet } from './alphabet.ts';
import type { Stepper } from './stepper.ts';
import { NODE, STATUS, THREAD_SIZE, type Threads } from './threads.ts';

/** The two states with no partial match in them: between words, and inside one. */
export const IDLE = 1;
export const IDLE_IN_WORD = 2;

/** The table of moves has this many columns, one for each of the first classes. */
export const COLUMNS = 64;
/** Text leads to about as many states as the trie has nodes, and to these few more if the trie is small. */
const SPARE_STATES = 2000;
/** A cell is an Int16. A power of two would crowd the columns into one set of the processor's cache. */
const LONGEST_COLUMN = 32_700;
// Past either limit the automaton starts afresh, which bounds its memory. There are fewer states than key units.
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
  /** The moves between the first states, which are nearly all that text visits, by class. A map holds the rest. */
  readonly moves: Int16Array;
  readonly columnLength: number;

  readonly #alphabet: Alphabet;
  readonly #stepper: Stepper;
  readonly #before: Threads;
  readonly #after: Threads;
  /** By state: a unit that tells whether it is in a word, then each thread's node and status, in two units each. */
  readonly #keys: string[] = [''];
  readonly #states = new Map<string, number>();
  readonly #rareMoves = new Map<number, number>();
  readonly #accepted = new Map<number, number[]>();
  #keyUnits = 0;

  constructor(alphabet: Alphabet, stepper: Stepper, nodeCount: number) {
    this.columnLength = Math.min(nodeCount + SPARE_STATES, LONGEST_COLUMN);
    this.moves = new Int16Array(COLUMNS * this.columnLength);
    this.#alphabet = alphabet;
    this.#stepper = stepper;
    this.#before = stepper.createThreads();
    this.#after = stepper.createThreads();
    this.#addIdleStates();
  }

  /** Call `ensureRoom` first. */
  move(state: number, classId: number): number {
    const { moves, columnLength } = this;
    const cell = classId * columnLength + state;
    const hasCell = classId < COLUMNS && state < columnLength;
    const key = classId * MOST_KEY_UNITS + state;
    let move = (hasCell && moves[cell]) || this.#rareMoves.get(key);
    if (!move) {
      move = this.#learn(state, classId);
      // The table leads only to its own states, so that the hot loop need not check.
      if (hasCell && Math.abs(move) < columnLength) moves[cell] = move;
      else this.#rareMoves.set(key, move);
    }
    return move;
  }

  /** The nodes at which a state has spelt a form. */
  acceptedNodes(state: number, atEdge: boolean): readonly number[] {
    const id = atEdge ? state : -state;
    let nodes = this.#accepted.get(id);
    if (nodes) return nodes;
    nodes = [];
    const key = this.#keys[state];
    for (let at = 1; at < key.length; at += UNITS_PER_THREAD) {
      const node = numberAt(key, at);
      if (this.#stepper.accepts(node, numberAt(key, at + 2), atEdge, false)) nodes.push(node);
    }
    if (nodes.length > 0) this.#accepted.set(id, nodes);
    return nodes;
  }

  /** Makes room if need be, which renumbers every state. Returns the new number of this one. */
  ensureRoom(state: number): number {
    const keys = this.#keys;
    if (this.#keyUnits < MOST_KEY_UNITS && this.#rareMoves.size < MOST_RARE_MOVES) return state;
    const key = keys[state];
    keys.length = IDLE;
    this.#keyUnits = 0;
    this.moves.fill(0);
    this.#states.clear();
    this.#rareMoves.clear();
    this.#accepted.clear();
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
