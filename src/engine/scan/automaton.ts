import { MARK, WORD } from '../fold/kinds.ts';
import type { Alphabet } from './alphabet.ts';
import type { Stepper } from './stepper.ts';
import { NODE, STATUS, THREAD_SIZE, type Threads } from './threads.ts';

/** The two states with no partial match in them: between words, and inside one. */
export const IDLE = 1;
export const IDLE_IN_WORD = 2;

/** The first states, which are nearly all that text ever visits, have a row of 64 moves. The rest are hashed. */
export const STATES_WITH_ROWS = 8192;
export const ROW_SHIFT = 6;
export const ROW_LENGTH = 1 << ROW_SHIFT;

const FIRST_CAPACITY = 1024;
// A state must fit an Int16. Past either limit the automaton starts afresh, which bounds its memory.
const MAX_STATES = 32_768;
const MAX_STORED_CELLS = 1 << 19;
const RARE_MOVES_PER_STATE = 4;
const RARE_PROBES = 8;

/**
 * The deterministic form of the stepper, built as texts need it: a state is a set of threads, and a move is
 * worked out once. A move is the next state, negated if a form ended just before the character, or 0 if unknown.
 */
export class Automaton {
  moves = new Int16Array(0);

  readonly #alphabet: Alphabet;
  readonly #stepper: Stepper;
  readonly #before: Threads;
  readonly #after: Threads;
  #stateCount = 0;
  /** State n is `stored[offsets[n] .. offsets[n + 1]]`: whether it is in a word, then node and status pairs. */
  #stored = new Int32Array(FIRST_CAPACITY * 8);
  #offsets = new Int32Array(0);
  #statesByHash = new Uint16Array(0);
  /** Key and move pairs. A collision only costs working the move out again. */
  #rareMoves = new Int32Array(0);

  constructor(alphabet: Alphabet, stepper: Stepper) {
    this.#alphabet = alphabet;
    this.#stepper = stepper;
    this.#before = stepper.createThreads();
    this.#after = stepper.createThreads();
    this.#resize(FIRST_CAPACITY);
    this.#reset();
  }

  /** May replace `moves`. Call `ensureRoom` first. */
  move(state: number, classId: number): number {
    if (classId < ROW_LENGTH && state < STATES_WITH_ROWS)
      return this.moves[(state << ROW_SHIFT) | classId] || this.#learn(state, classId);
    const key = (state << 16) | classId;
    const slot = this.#rareSlot(key);
    return this.#rareMoves[slot] === key ? this.#rareMoves[slot + 1] : this.#learn(state, classId);
  }

  /** The nodes at which a state has spelt a form. */
  acceptedNodes(state: number, atEdge: boolean, nodes: number[]): void {
    const stored = this.#stored;
    const offsets = this.#offsets;
    const stepper = this.#stepper;
    for (let at = offsets[state] + 1; at < offsets[state + 1]; at += 2) {
      if (stepper.accepts(stored[at], stored[at + 1], atEdge, false)) nodes.push(stored[at]);
    }
  }

  /** Makes room if need be, which renumbers every state. Returns the new number of this one. */
  ensureRoom(state: number): number {
    const stored = this.#stored;
    const offsets = this.#offsets;
    const after = this.#after;
    if (this.#stateCount < MAX_STATES - 1 && offsets[this.#stateCount] <= MAX_STORED_CELLS) return state;
    const inWord = stored[offsets[state]] === 1;
    this.#load(state, after);
    this.#reset();
    return this.#intern(after, inWord);
  }

  #load(state: number, threads: Threads): void {
    const stored = this.#stored;
    const offsets = this.#offsets;
    threads.length = 0;
    for (let at = offsets[state] + 1; at < offsets[state + 1]; at += 2)
      threads.add(stored[at], stored[at + 1], 0, 0);
  }

  #learn(state: number, classId: number): number {
    const input = this.#alphabet.classes[classId];
    if (input.kind >= MARK) return this.#remember(state, classId, state);
    const accepted: number[] = [];
    this.acceptedNodes(state, input.kind !== WORD, accepted);
    this.#load(state, this.#before);
    this.#stepper.step(this.#before, this.#after, input, this.#stored[this.#offsets[state]] === 1, 0);
    const next = this.#intern(this.#after, input.kind === WORD);
    return this.#remember(state, classId, accepted.length > 0 ? -next : next);
  }

  #remember(state: number, classId: number, move: number): number {
    if (classId < ROW_LENGTH && state < STATES_WITH_ROWS) this.moves[(state << ROW_SHIFT) | classId] = move;
    else {
      const key = (state << 16) | classId;
      const slot = this.#rareSlot(key);
      this.#rareMoves[slot] = key;
      this.#rareMoves[slot + 1] = move;
    }
    return move;
  }

  /** The slot that holds the key, or a free one nearby, or else one to overwrite. */
  #rareSlot(key: number): number {
    const rareMoves = this.#rareMoves;
    const first = ((Math.imul(key, 0x9e3779b1) >>> 12) * 2) & (rareMoves.length - 1);
    for (let probe = 0; probe < RARE_PROBES * 2; probe += 2) {
      const slot = first ^ probe;
      if (rareMoves[slot] === key || rareMoves[slot] === 0) return slot;
    }
    return first;
  }

  /** Writes the threads after the last state, and keeps them there only if they are new. */
  #intern({ cells, length }: Threads, inWord: boolean): number {
    const state = this.#stateCount;
    if (state + 1 >= this.#offsets.length) this.#resize((this.#offsets.length - 1) * 2);
    let end = this.#offsets[state];
    if (end + length + 1 > this.#stored.length) {
      const stored = this.#stored;
      this.#stored = new Int32Array(Math.ceil(stored.length * 1.5) + length);
      this.#stored.set(stored);
    }
    this.#stored[end++] = inWord ? 1 : 0;
    for (let at = 0; at < length; at += THREAD_SIZE) {
      this.#stored[end++] = cells[at + NODE];
      this.#stored[end++] = cells[at + STATUS];
    }
    this.#offsets[state + 1] = end;
    const slot = this.#slotOf(state);
    this.#statesByHash[slot] ||= this.#stateCount++;
    return this.#statesByHash[slot];
  }

  /** The slot that holds a state equal to this one, or else the free one where it belongs. */
  #slotOf(state: number): number {
    const stored = this.#stored;
    const offsets = this.#offsets;
    const statesByHash = this.#statesByHash;
    const first = offsets[state];
    const length = offsets[state + 1] - first;
    let hash = 0;
    for (let at = 0; at < length; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ stored[first + at], 0x9e3779b1) + 1;
    const mask = statesByHash.length - 1;
    for (let slot = (hash >>> 12) & mask; ; slot = (slot + 1) & mask) {
      const other = statesByHash[slot];
      if (other === 0) return slot;
      if (offsets[other + 1] - offsets[other] !== length) continue;
      let same = 0;
      while (same < length && stored[first + same] === stored[offsets[other] + same]) same++;
      if (same === length) return slot;
    }
  }

  #resize(capacity: number): void {
    const { moves } = this;
    const offsets = this.#offsets;
    if (capacity <= STATES_WITH_ROWS) {
      this.moves = new Int16Array(capacity << ROW_SHIFT);
      this.moves.set(moves);
    }
    this.#offsets = new Int32Array(capacity + 1);
    this.#offsets.set(offsets);
    this.#rareMoves = new Int32Array(capacity * RARE_MOVES_PER_STATE * 2);
    this.#statesByHash = new Uint16Array(capacity * 2);
    for (let state = IDLE; state < this.#stateCount; state++) this.#statesByHash[this.#slotOf(state)] = state;
  }

  #reset(): void {
    this.moves.fill(0);
    this.#statesByHash.fill(0);
    this.#rareMoves.fill(0);
    this.#stateCount = IDLE;
    this.#before.length = 0;
    this.#intern(this.#before, false);
    this.#intern(this.#before, true);
  }
}
