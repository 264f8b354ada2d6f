import type { Ledger } from './ledger.ts';
import { isTextType } from './slots.ts';

/** `innerHTML += more` copies our masks into new nodes, which pair off with the old ones until they differ. */
export function inheritCopies(removed: NodeList, added: NodeList, ledger: Ledger): void {
  if (ledger.isEmpty) return;
  const copies = textsIn(added);
  for (const source of textsIn(removed)) {
    const copy = copies.next().value;
    if (!copy) return;
    ledger.inherit(source, copy);
    if (copy.data !== source.data) return;
  }
}

function* textsIn(tops: NodeList): Generator<Text, undefined> {
  for (const top of tops) {
    const walker = document.createTreeWalker(top);
    for (let node: Node | null = top; node; node = walker.nextNode()) {
      if (isTextType(node.nodeType)) yield node as Text;
    }
  }
}
