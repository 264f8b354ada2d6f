/** A page that rebuilds text, as a highlighter or `innerHTML +=` does, copies our masks into new nodes. */
import { inDocumentOrder, textsIn } from '../dom/slots.ts';
import { type Mask, type Masked, render } from './masks.ts';
import { rebase } from './rebase.ts';

/** What became of one parent's children. */
export interface Rewrite {
  readonly removed: Node[];
  /** Added, or changed in place. */
  readonly current: Set<Node>;
  readonly changed: Text[];
}

export function rewritesOf(records: readonly MutationRecord[], changed: readonly Text[]): Iterable<Rewrite> {
  const rewrites = new Map<Node, Rewrite>();
  for (const { target, removedNodes, addedNodes } of records) {
    const rewrite: Rewrite = rewrites.get(target) ?? { removed: [], current: new Set(), changed: [] };
    rewrites.set(target, rewrite);
    for (let index = 0; index < removedNodes.length; index++) {
      if (!rewrite.current.delete(removedNodes[index])) rewrite.removed.push(removedNodes[index]);
    }
    for (let index = 0; index < addedNodes.length; index++) rewrite.current.add(addedNodes[index]);
  }
  for (const node of changed) {
    const rewrite = rewrites.get(node.parentNode as Node);
    if (rewrite && !rewrite.current.has(node)) rewrite.changed.push(node);
    rewrite?.current.add(node);
  }
  return rewrites.values();
}

/** A quick look, which spares a chat the rest as it drops old lines and adds new ones. */
export function mayHoldCopies(
  records: readonly MutationRecord[],
  added: Iterable<Node>,
  replacements: Iterable<string>,
): boolean {
  if (!records.some(({ removedNodes }) => removedNodes.length > 0)) return false;
  const text = Array.from(added, (node) => node.textContent).join('');
  return [...replacements].some((replacement) => text.includes(replacement));
}

/** The new nodes that hold masks, each with the text that it stands for. `writtenTo` gives what we last left in a node. */
export function copiesIn(
  { removed, current, changed }: Rewrite,
  writtenTo: (node: Text) => Masked | undefined,
): [Text, Masked][] {
  if (current.size === 0 || (removed.length === 0 && !changed.some(writtenTo))) return [];
  const sources = [...new Set(changed)].filter(writtenTo).concat(removed.flatMap((top) => textsIn(top)));
  const before = join(sources.map((node) => writtenTo(node) ?? { original: node.data, masks: [] }));
  const nodes = [...current].sort(inDocumentOrder).flatMap((top) => textsIn(top));
  const text = nodes.map((node) => node.data).join('');
  // The page has put its own text back, and copied nothing.
  if (before.masks.length === 0 || text.startsWith(before.original)) return [];
  const parts = split(
    rebase(before, text),
    nodes.map((node) => node.length),
  );
  return nodes.flatMap((node, index) =>
    parts[index].masks.length > 0 ? [[node, parts[index]] as [Text, Masked]] : [],
  );
}

export function join(parts: readonly Masked[]): Masked {
  const masks: Mask[] = [];
  let original = '';
  for (const part of parts) {
    for (const mask of part.masks)
      masks.push({ ...mask, start: mask.start + original.length, end: mask.end + original.length });
    original += part.original;
  }
  return { original, masks };
}

/** Cuts a masked text into parts that show so many characters each. */
export function split(masked: Masked, lengths: readonly number[]): Masked[] {
  const shown = render(masked);
  let start = 0;
  let next = 0;
  // How much further on the shown text is than the original, before the next mask.
  let growth = 0;
  return lengths.map((length, index) => {
    const end = start + length;
    const masks: Mask[] = [];
    let original = '';
    for (; next < masked.masks.length; next++) {
      const mask = masked.masks[next];
      const maskStart = mask.start + growth;
      const maskEnd = maskStart + mask.replacement.length;
      if (maskStart >= end && index < lengths.length - 1) break;
      const [from, to] = [Math.max(start, maskStart), Math.min(end, maskEnd)];
      const word = masked.original.slice(mask.start, mask.end);
      // Only a mask of the word's own length stands for it letter by letter.
      const isEven = word.length === mask.replacement.length;
      const own = isEven ? word.slice(from - maskStart, to - maskStart) : from === maskStart ? word : '';
      original += shown.slice(start, from);
      masks.push({
        start: original.length,
        end: original.length + own.length,
        replacement: shown.slice(from, to),
      });
      original += own;
      start = to;
      if (maskEnd > end) break;
      growth += mask.replacement.length - word.length;
    }
    original += shown.slice(start, end);
    start = end;
    return { original, masks };
  });
}
