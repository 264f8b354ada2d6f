/** Firefox ends a content script without notice at an update or removal, so its originals survive only in the page's world. */
import { BLANK } from '../dom/blank.ts';
import { ROLL_CALL_EVENT, SUCCESSOR_EVENT, WRITE_EVENT } from '../dom/events.ts';

const ROLL_CALL_GAP_MS = 500;

const written = new WeakMap<Node, { readonly shown: string; readonly original: string }>();
/** The texts that wait for the worker. */
const blanked = new Set<Text>();
let hasWritten = false;
let isRollCallDue = false;

export function keepOriginals(): void {
  window.addEventListener(WRITE_EVENT, onWrite, true);
  window.addEventListener(SUCCESSOR_EVENT, onSuccessor, true);
}

/** From outside, an event's path does not show the nodes within a closed root. */
export function keepOriginalsIn(root: ShadowRoot): void {
  root.addEventListener(WRITE_EVENT, onWrite, true);
}

/** Unlike `data`, this is not among the reads that give the original during a user's action. */
function shownIn(node: Text): string {
  return node.substringData(0, node.length);
}

function onWrite(event: Event): void {
  const [node] = event.composedPath() as Text[];
  if (node.nodeType !== Node.TEXT_NODE) return;
  const shown = shownIn(node);
  written.set(node, { shown, original: (event as CustomEvent<string>).detail });
  hasWritten = true;
  if (shown.includes(BLANK)) blanked.add(node);
  else blanked.delete(node);
  callRollSoon();
}

function callRollSoon(): void {
  if (isRollCallDue || blanked.size === 0) return;
  isRollCallDue = true;
  setTimeout(callRoll, ROLL_CALL_GAP_MS);
}

/** A mask can stay when Minced is gone, but a blank would look like a fault of the page. */
function callRoll(): void {
  isRollCallDue = false;
  for (const node of blanked) if (!node.isConnected || !isAsWritten(node)) blanked.delete(node);
  const isGone = window.dispatchEvent(new Event(ROLL_CALL_EVENT, { cancelable: true }));
  if (isGone) blanked.forEach(handBack);
  callRollSoon();
}

function isAsWritten(node: Text): boolean {
  return written.has(node) && written.get(node)?.shown === shownIn(node);
}

function handBack(node: Text): void {
  if (isAsWritten(node)) node.data = written.get(node)?.original as string;
  written.delete(node);
}

function onSuccessor(): void {
  if (!hasWritten) return;
  handBackIn(document);
  blanked.forEach(handBack);
}

function handBackIn(root: Node): void {
  const walker = document.createTreeWalker(root);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    handBack(node as Text);
    const { shadowRoot } = node as Element;
    if (shadowRoot) handBackIn(shadowRoot);
  }
}
