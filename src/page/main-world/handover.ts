/** Firefox ends a content script without notice at an update or removal, so its originals survive only in the page's world. */
import { BLANK } from '../dom/blank.ts';
import { ROLL_CALL_EVENT } from '../dom/events.ts';
import { announce, NativeWeakMap, setTimeout } from './natives.ts';

const ROLL_CALL_GAP_MS = 500;

/** Taken before the hook wraps it. */
const { substringData } = Text.prototype;

const written = new NativeWeakMap<Node, readonly [shown: string, original: string]>();
/** The texts that wait for the worker. */
const blanked = new Set<Text>();
let rollCallTimer = 0;

function shownIn(node: Text): string {
  return substringData.call(node, 0, -1);
}

export function keepOriginal(event: Event): void {
  const [node] = event.composedPath() as Text[];
  if (node.nodeName !== '#text') return;
  const shown = shownIn(node);
  written.set(node, [shown, (event as CustomEvent<string>).detail]);
  if (shown.includes(BLANK)) blanked.add(node);
  else blanked.delete(node);
  callRollSoon();
}

function callRollSoon(): void {
  if (!rollCallTimer && blanked.size > 0) rollCallTimer = setTimeout(callRoll, ROLL_CALL_GAP_MS);
}

/** A mask can stay when Minced is gone, but a blank would look like a fault of the page. */
function callRoll(): void {
  rollCallTimer = 0;
  for (const node of blanked) if (!node.isConnected || !isAsWritten(node)) blanked.delete(node);
  const isGone = announce(ROLL_CALL_EVENT);
  if (isGone) blanked.forEach(handBackIn);
  callRollSoon();
}

function isAsWritten(node: Text): boolean {
  return written.has(node) && written.get(node)?.[0] === shownIn(node);
}

export function handAllBack(): void {
  [document, ...blanked].forEach(handBackIn);
}

function handBackIn(root: Node): void {
  const walker = document.createTreeWalker(root);
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    if (isAsWritten(node as Text)) node.nodeValue = written.get(node)?.[1] as string;
    const { shadowRoot } = node as Element;
    if (shadowRoot) handBackIn(shadowRoot);
  }
}
