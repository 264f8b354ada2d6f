/** In a pattern: the space between two words of a phrase. */
export const GAP = 0x20;
/** In a pattern: any letters. A noncharacter, so that a literal `*` stays possible. */
export const WILD = 0xffff;

function slotFor(node: number, symbol: number): number {
  return (Math.imul(node, 0x9e3779b1) + Math.imul(symbol, 0x85ebca6b)) >>> 9;
}

/**
 * A trie over UTF-16 code units. A node is an index into `parents` and `symbols`; 0 is "none".
 * Children are found through one open-addressed hash table, so a node may have thousands.
 *
 *   "ab", "ac":   node     1  2  3  4
 *                 parents  0  1  2  2
 *                 symbols  -  a  b  c
 */
export class Trie {
  parents: Int32Array;
  symbols: Uint16Array;
  size = 1;
  #slots: Int32Array;

  constructor(expectedNodes = 16) {
    const capacity = 2 ** Math.ceil(Math.log2(expectedNodes + 1));
    this.parents = new Int32Array(capacity);
    this.symbols = new Uint16Array(capacity);
    this.#slots = new Int32Array(capacity * 2);
  }

  child(node: number, symbol: number): number {
    const { parents, symbols } = this;
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = slotFor(node, symbol) & mask; ; slot = (slot + 1) & mask) {
      const found = slots[slot];
      if (found === 0 || (parents[found] === node && symbols[found] === symbol)) return found;
    }
  }

  /** Adds a node without looking whether it is there. A root has the parent 0. */
  append(parent: number, symbol: number): number {
    if (this.size === this.parents.length) this.#grow();
    const node = this.size++;
    this.parents[node] = parent;
    this.symbols[node] = symbol;
    this.#index(node);
    return node;
  }

  insert(root: number, pattern: string): number {
    let node = root;
    const firstNew = this.size;
    for (let at = 0; at < pattern.length; at++) {
      const symbol = pattern.charCodeAt(at);
      node = (node < firstNew && this.child(node, symbol)) || this.append(node, symbol);
    }
    return node;
  }

  /** Follows `path` down from `node`; 0 if it leads nowhere. */
  follow(node: number, path: string): number {
    let reached = node;
    for (let at = 0; at < path.length && reached !== 0; at++)
      reached = this.child(reached, path.charCodeAt(at));
    return reached;
  }

  /** Whether the path down to `node` ends with `path`. */
  endsWith(node: number, path: string): boolean {
    let above = node;
    for (let at = path.length - 1; at >= 0; at--) {
      if (this.symbols[above] !== path.charCodeAt(at)) return false;
      above = this.parents[above];
    }
    return true;
  }

  #index(node: number): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = slotFor(this.parents[node], this.symbols[node]) & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = node;
  }

  #grow(): void {
    const { parents, symbols } = this;
    this.parents = new Int32Array(parents.length * 2);
    this.symbols = new Uint16Array(parents.length * 2);
    this.#slots = new Int32Array(parents.length * 4);
    this.parents.set(parents);
    this.symbols.set(symbols);
    for (let node = 1; node < this.size; node++) this.#index(node);
  }
}
