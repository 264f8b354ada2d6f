import { inheritCopies } from './copies.ts';
import type { Ledger } from './ledger.ts';
import { nearestText } from './neighbours.ts';
import { EDITOR_ATTRIBUTES } from './protected-text.ts';
import { isTextType } from './slots.ts';

/** What needs a fresh look after some mutations. */
export interface Changes {
  readonly nodes: Set<Node>;
  readonly attributes: [Element, string][];
}

/** Sorts out mutation records, leaving out our own writes, and tells the ledger what concerns it. */
export function changesOf(records: readonly MutationRecord[], ledger: Ledger): Changes {
  const changes: Changes = { nodes: new Set(), attributes: [] };
  const { nodes } = changes;
  const options: Element[] = [];
  let lastAdded: Node | undefined;
  for (const record of records) {
    const { target, type } = record;
    // The parser reports each node of a subtree, and the walk of its top covers them all.
    if (type !== 'attributes' && lastAdded?.contains(target)) continue;
    if (type === 'childList') {
      const { addedNodes, removedNodes } = record;
      for (let index = 0, count = addedNodes.length; index < count; index++) {
        lastAdded = addedNodes[index];
        nodes.add(lastAdded);
      }
      if (removedNodes.length > 0) noteRemoval(record, nodes, ledger);
      if (ledger.options.isPinned(target)) options.push(target as Element);
    } else if (type === 'characterData') {
      if (isTextType(target.nodeType) && !ledger.isUnchanged(target as Text)) nodes.add(target);
    } else noteAttribute(target as Element, record.attributeName as string, changes, ledger);
  }
  for (const option of options) ledger.options.update(option);
  ledger.sweepSoon();
  return changes;
}

function noteRemoval(record: MutationRecord, nodes: Set<Node>, ledger: Ledger): void {
  const { target, addedNodes, removedNodes } = record;
  if (addedNodes.length === 0) {
    // The text on either side may now form a word, or be one by itself.
    const before = nearestText(target, record.previousSibling, false);
    const neighbour = before ?? nearestText(target, record.nextSibling, true);
    if (neighbour) nodes.add(neighbour);
  } else inheritCopies(removedNodes, addedNodes, ledger);
}

function noteAttribute(element: Element, name: string, changes: Changes, ledger: Ledger): void {
  if (name === 'lang' || EDITOR_ATTRIBUTES.includes(name)) {
    changes.nodes.add(element);
    return;
  }
  const slot = ledger.isEmpty ? null : element.getAttributeNode(name);
  if (!slot || !ledger.isUnchanged(slot)) changes.attributes.push([element, name]);
}
