import { type Flow, flowOf, holdsProse } from './elements.ts';
import { surroundingsOf } from './neighbours.ts';
import { ELEMENT_NODE, isTextType, type Run } from './slots.ts';

export interface Visitor {
  originalOf(node: Text, current: string): string;
  onRun(run: Run): void;
  onElement(element: Element, localName: string): void;
}

/** Reports each run of inline text that the siblings `first` to `last` hold or touch. It never recurses. */
export function walkRuns(first: Node, last: Node, visitor: Visitor): void {
  let slots: Text[] = [];
  let texts: string[] = [];

  const add = (node: Text): void => {
    slots.push(node);
    texts.push(visitor.originalOf(node, node.data));
  };
  const before = surroundingsOf(first, false);
  before.nodes.reverse().forEach(add);
  let from = before.nodes.length - before.reached;

  const endRun = (contextCount: number): void => {
    if (slots.length === 0) return;
    visitor.onRun({ slots, texts, from, to: slots.length - contextCount });
    slots = [];
    texts = [];
    from = 0;
  };

  const openElements: Node[] = [];
  const openFlows: Flow[] = [];
  for (let node: Node | null = first; node; ) {
    const { nodeType } = node;
    if (isTextType(nodeType)) add(node as Text);
    else if (nodeType === ELEMENT_NODE) {
      const { localName } = node as Element;
      const flow = flowOf(localName);
      visitor.onElement(node as Element, localName);
      if (flow === 'block' || flow === 'field') endRun(0);
      const child: Node | null = holdsProse(flow) ? node.firstChild : null;
      if (child) {
        openElements.push(node);
        openFlows.push(flow);
        node = child;
        continue;
      }
    }
    let done: Node | undefined = node;
    node = null;
    while (done && done !== last) {
      node = done.nextSibling;
      if (node) break;
      done = openElements.pop();
      if (openFlows.pop() === 'block') endRun(0);
    }
  }

  const after = surroundingsOf(last, true);
  after.nodes.forEach(add);
  endRun(after.nodes.length - after.reached);
}
