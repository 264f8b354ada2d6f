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

function observeUntil(signal: AbortSignal, onChange: () => void): MutationObserver {
  const observer = new MutationObserver(onChange);
  signal.addEventListener('abort', () => observer.disconnect());
  return observer;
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
  const observer = observeUntil(waiting, call);
  observer.observe(document, { childList: true, subtree: document.body !== null });
  if (document.documentElement) observer.observe(document.documentElement, { childList: true });
  if (document.body) listen(SHADOW_ROOT_EVENT, () => queueMicrotask(call), waiting);
}

/**
 * Calls `begin` as late as is safe. Until then the parser works unobserved, which spares the browser a record for each
 * node. Nothing is painted before the first animation frame, but a browser may hold those back in an inner frame that it
 * paints. So that one waits only until its body has a child, as does a page so small that it has no head.
 */
export function beforeFirstPaint(begin: () => void, signal: AbortSignal): void {
  const { head, body } = document;
  const waitsForFrame = window === window.top && head?.firstChild;
  if (document.readyState !== 'loading' || body?.firstChild || !(waitsForFrame || body)) {
    begin();
    return;
  }
  const [call, waiting] = once(begin, signal);
  listen(FLUSH_EVENT, call, waiting);
  const timer = setTimeout(call, LONGEST_WAIT_MS);
  waiting.addEventListener('abort', () => clearTimeout(timer));
  if (waitsForFrame) requestAnimationFrame(call);
  else observeUntil(waiting, call).observe(body, { childList: true });
}
