/** Knows the nodes that may hold a mask, so that a read of any other costs the page one look-up. */
import { NativeWeakMap } from './natives.ts';

const holders = new WeakSet<object>();
let hasClosedMask = false;
/** Each node's last read, with what it gave as shown and what the frame answered, until anything is masked or moved. */
export let answers = new WeakMap<object, readonly [name: string, shown: unknown, answer: unknown]>();

export function holdsMask(node: unknown): boolean {
  return (
    holders.has(node as object) ||
    (hasClosedMask && ((node as Node | null)?.getRootNode?.() ?? document) !== document)
  );
}

export function addHolders(nodes: readonly object[]): void {
  for (const node of nodes) holders.add(node);
  answers = new NativeWeakMap();
}

/** Call for a node that is about to get a holder as its child or sibling. */
export function addWithAncestors(node: Node | null): void {
  for (let next = node; next && !holders.has(next); next = next.parentNode) holders.add(next);
  answers = new NativeWeakMap();
}

/** From then on, any node outside the document's own tree may hold a mask. */
export function noteClosedMask(): void {
  hasClosedMask = true;
}
