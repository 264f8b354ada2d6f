/** Knows the nodes that may hold a mask, so that a read of any other costs the page one look-up. */
import { defineProperty, NativeWeakMap } from './natives.ts';

/** A mark on each such node. A `WeakSet` would slow a page's reads far more in Firefox, and a private field in Chromium. */
const HOLDER = Symbol();
/** Under this key, a node inherits the browser's own `textContent`. */
export const PLAIN_TEXT = Symbol();
type Marked = Node & { [HOLDER]?: boolean; [PLAIN_TEXT]?: string };

let hasClosedMask = false;
/** Each node's last read, with what it gave as shown and what the frame answered, until anything is masked or moved. */
export let answers = new NativeWeakMap<object, readonly [name: string, shown: unknown, answer: unknown]>();

export function holdsMask(node: unknown): boolean {
  return (
    (node as Marked | null)?.[HOLDER] ||
    (hasClosedMask && ((node as Node | null)?.getRootNode?.() ?? document) !== document)
  );
}

/** Undefined for a node that may hold a mask, and for one of another frame. */
export function plainTextOf(node: Marked): string | undefined {
  return hasClosedMask || (import.meta.env.FIREFOX && node[HOLDER]) ? undefined : node[PLAIN_TEXT];
}

function mark(node: Marked): void {
  // With the getter hidden, one look-up both checks and reads. That is faster in Chromium, and slower in Firefox.
  if (!import.meta.env.FIREFOX && !node[HOLDER]) defineProperty(node, PLAIN_TEXT, {});
  node[HOLDER] = true;
}

export function addHolders(nodes: readonly object[]): void {
  (nodes as Marked[]).forEach(mark);
  answers = new NativeWeakMap();
}

/** Call for a node that is about to get a holder as its child or sibling. */
export function addWithAncestors(node: Marked | null): void {
  for (let next = node; next && !next[HOLDER]; next = next.parentNode) mark(next);
  answers = new NativeWeakMap();
}

/** From then on, any node outside the document's own tree may hold a mask. */
export function noteClosedMask(): void {
  hasClosedMask = true;
}
