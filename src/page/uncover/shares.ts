/** Where each node's share of a word is shown. Both `frame.js` and `uncover.js` hold this. */
import { isText, parentOf } from '../dom/slots.ts';
import type { Ledger } from '../write/ledger.ts';
import type { Share } from '../write/uncovered.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** So that a short mask can be hit without aiming. */
const SLACK_PX = 3;

/** Those of every word that has a verdict, masked or already uncovered. */
export function sharesOf(ledger: Ledger): Share[] {
  return [...ledger.masked.keys()]
    .filter(isText)
    .flatMap((node) => {
      const { original = '', masks = [] } = (node.isConnected && ledger.peek(node)) || {};
      return masks.filter((mask) => mask.hidden || mask.whole).map((mask) => ({ node, original, mask }));
    })
    .concat(ledger.uncovered.all);
}

export function isUncovered(share: Share, ledger: Ledger): boolean {
  return ledger.uncovered.all.includes(share);
}

export function rangeOf(share: Share, ledger: Ledger): Range {
  const { node, mask } = share;
  let { start } = mask;
  for (const other of ledger.peek(node)?.masks ?? [])
    if (other.end <= mask.start) start += other.replacement.length - (other.end - other.start);
  const end = start + (isUncovered(share, ledger) ? mask.end - mask.start : mask.replacement.length);
  const range = new Range();
  range.setStart(node, Math.min(start, node.length));
  range.setEnd(node, Math.min(end, node.length));
  return range;
}

export function boxesOf(share: Share, ledger: Ledger): DOMRect[] {
  return parentOf(share.node)?.checkVisibility({ checkVisibilityCSS: true })
    ? Array.from(rangeOf(share, ledger).getClientRects())
    : [];
}

export function shareAt({ x, y }: Point, ledger: Ledger): Share | undefined {
  return sharesOf(ledger).find((share) =>
    boxesOf(share, ledger).some(
      (box) => x >= box.left - SLACK_PX && x <= box.right + SLACK_PX && y >= box.top && y <= box.bottom,
    ),
  );
}
