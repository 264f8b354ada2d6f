/** Knows the nodes that may hold a mask, so that a read of any other costs the page one look-up. */
import { NativeWeakMap } from './natives.ts';

/** A mark on each such node. A `WeakSet` would slow a page's reads far more in Firefox, and a private field in Chromium. */
export const HOLDER = Symbol();
export type Marked = Node & { [HOLDER]?: boolean };

export let hasClosedMask = false;
/** Each node's last read, with what it gave as shown and what the frame answered, until anything is masked or moved. */
export let answers = new NativeWeakMap<object, readonly [name: string, shown: unknown, answer: unknown]>();

export function holdsMask(node: unknown): boolean {
  return (
    (node as Marked | null)?.[HOLDER] ||
    (hasClosedMask && ((node as Node | null)?.getRootNode?.() ?? document) !== document)
  );
}

export function addHolders(nodes: readonly object[]): void {
  for (const node of nodes as Marked[]) node[HOLDER] = true;
  answers = new NativeWeakMap();
}

/** Call for a node that is about to get a holder as its child or sibling. */
export function addWithAncestors(node: Marked | null): void {
  for (let next = node; next && !next[HOLDER]; next = next.parentNode) next[HOLDER] = true;
  answers = new NativeWeakMap();
}

/** From then on, any node outside the document's own tree may hold a mask. */
export function noteClosedMask(): void {
  hasClosedMask = true;
}
