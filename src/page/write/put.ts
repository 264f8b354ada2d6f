import { WRITE_EVENT } from '../dom/events.ts';
import { isAttribute, isNode, type Slot } from '../dom/slots.ts';
import { sharedEnds } from '../dom/strings.ts';

/** The one place that changes a page's text. */
export function put(slot: Slot, current: string, text: string, original: string): void {
  if (!isNode(slot)) slot.text = text;
  else if (isAttribute(slot)) slot.value = text;
  else {
    // Only the part that differs, as a selection does not survive in what is replaced.
    const { head, tail } = sharedEnds(current, text);
    slot.replaceData(head, current.length - head - tail, text.slice(head, text.length - tail));
    if (import.meta.env.FIREFOX)
      slot.dispatchEvent(new CustomEvent(WRITE_EVENT, { composed: true, detail: original }));
  }
}
