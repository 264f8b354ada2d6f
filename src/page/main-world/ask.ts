/** Asks the frame's script, which answers before the event's dispatch returns. */
import { NODE_EVENT, QUESTION_EVENT, type Question } from '../dom/events.ts';
import { announce, dispatchEvent, FocusEvent } from './natives.ts';

let reply: unknown;

export function onReply({ detail }: CustomEvent): void {
  reply = detail;
}

export function replyTo(type: string, detail: string): unknown {
  reply = undefined;
  announce(type, window, detail);
  return reply;
}

/** Undefined if no mask bears on the answer. */
export function ask(question: Question, extra: unknown, ...nodes: unknown[]): unknown {
  for (const node of nodes as Node[]) {
    const root = node.getRootNode?.() as ShadowRoot | undefined;
    // From outside a shadow root, the related target would be its host.
    dispatchEvent.call(
      root?.host?.nodeType ? root : window,
      new FocusEvent(NODE_EVENT, { relatedTarget: node }),
    );
  }
  return replyTo(QUESTION_EVENT, `${question} ${extra}`);
}
