/** When to start on a new document. */
import { FLUSH_EVENT, SHADOW_ROOT_EVENT } from '../dom/events.ts';
import { listen } from '../dom/listen.ts';

/** A page that is hidden, or waits for a style sheet, gets no animation frame, but its tab shows its title. */
const LONGEST_WAIT_MS = 50;

/** Returns a function that calls `begin` the first time, and a signal that ends then. */
function once(begin: () => void, signal: AbortSignal): [call: () => void, waiting: AbortSignal] {
  const waiting = new AbortController();
  const call = (): void => {
    if (waiting.signal.aborted || signal.aborted) return;
    waiting.abort();
    begin();
  };
  return [call, waiting.signal];
}

/** False in a document that the parser is yet to fill, and in an empty frame. */
export function hasContent(): boolean {
  return Boolean(
    document.body ? document.body.firstChild || document.title : document.documentElement?.firstChild,
  );
}

/** Calls `begin` when the document first gets content and before that can be painted. By then all our scripts have run. */
export function onFirstContent(begin: () => void, signal: AbortSignal): void {
  const [call, waiting] = once(begin, signal);
  const observer = new MutationObserver(call);
  waiting.addEventListener('abort', () => observer.disconnect());
  observer.observe(document, { childList: true, subtree: document.body !== null });
  if (document.documentElement) observer.observe(document.documentElement, { childList: true });
  if (document.body) listen(SHADOW_ROOT_EVENT, () => queueMicrotask(call), waiting);
}

/**
 * Calls `begin` as late as is safe. Until then the parser works unobserved, which spares the browser a record for each
 * node. An inner frame does not wait, as a browser may hold its animation frames back and still paint it.
 */
export function beforeFirstPaint(begin: () => void, signal: AbortSignal): void {
  if (document.body || window !== window.top) {
    begin();
    return;
  }
  const [call, waiting] = once(begin, signal);
  requestAnimationFrame(call);
  setTimeout(call, LONGEST_WAIT_MS);
  listen(FLUSH_EVENT, call, waiting);
}
