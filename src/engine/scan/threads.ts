import { doubled } from './doubled.ts';

export const NODE = 0;
export const STATUS = 1;
export const START = 2;
export const EVIDENCE = 3;
/** The offset of the previous thread on the same node, or -1. */
const TWIN = 4;
export const THREAD_SIZE = 5;

/** A set of partial matches, each THREAD_SIZE cells wide, unique by node and status. */
export class Threads {
  cells = new Int32Array(THREAD_SIZE * 32);
  /** In cells. Setting it to 0 empties the set. */
  length = 0;
  /** Each node's latest thread. Never cleared: a stale offset is told by what it points at. */
  readonly #latest: Int32Array;

  constructor(latest: Int32Array) {
    this.#latest = latest;
  }

  add(node: number, status: number, start: number, evidence: number): void {
    let { cells } = this;
    const offset = this.length;
    const latest = this.#latest[node];
    const twin = latest < offset && cells[latest + NODE] === node ? latest : -1;
    for (let at = twin; at >= 0; at = cells[at + TWIN]) {
      if (cells[at + STATUS] !== status) continue;
      if (evidence < cells[at + EVIDENCE]) {
        cells[at + START] = start;
        cells[at + EVIDENCE] = evidence;
      }
      return;
    }
    if (offset === cells.length) {
      cells = doubled(cells);
      this.cells = cells;
    }
    cells[offset + NODE] = node;
    cells[offset + STATUS] = status;
    cells[offset + START] = start;
    cells[offset + EVIDENCE] = evidence;
    cells[offset + TWIN] = twin;
    this.#latest[node] = offset;
    this.length = offset + THREAD_SIZE;
  }
}
