/** When to start on a new document. Until then the parser works unobserved, which spares the browser a record for each node. */
import { FLUSH_EVENT, SHADOW_ROOT_EVENT } from '../dom/events.ts';
import { listen } from '../dom/listen.ts';

/** A page that is hidden, or waits for a style sheet, gets no animation frame, but its tab shows its title. */
const LONGEST_WAIT_MS = 50;

/** Gives a function that calls `begin` the first time, unless `signal` has aborted. */
function once(begin: () => void, signal: AbortSignal): () => void {
  let isDue = true;
  return () => {
    if (!isDue || signal.aborted) return;
    isDue = false;
    begin();
  };
}

/** False in a document that the parser is yet to fill, and in an empty frame. */
export function hasContent(): boolean {
  return Boolean(
    document.body ? document.body.firstChild || document.title : document.documentElement?.firstChild,
  );
}

/** Calls `begin` when the document first gets content and before that can be painted. By then all our scripts have run. */
export function onFirstContent(begin: () => void, signal: AbortSignal): void {
  const call = once(() => {
    observer.disconnect();
    begin();
  }, signal);
  const observer = new MutationObserver(() => (hasContent() ? call() : watch()));
  const watch = (): void => {
    const { documentElement, head, body } = document;
    for (const node of [document, documentElement, body])
      if (node) observer.observe(node, { childList: true });
    if (!body) return;
    if (head) observer.observe(head, { childList: true, characterData: true, subtree: true });
    listen(SHADOW_ROOT_EVENT, () => queueMicrotask(call), signal);
  };
  watch();
}

/**
 * Calls `begin` as late as is safe: nothing is painted before the first animation frame. An inner frame cannot wait
 * for that, as a browser may hold its animation frames back and still paint it.
 */
export function beforeFirstPaint(begin: () => void, signal: AbortSignal): void {
  const call = once(begin, signal);
  if (
    document.readyState !== 'loading' ||
    !document.head ||
    document.body?.firstChild ||
    window !== window.top
  )
    call();
  else {
    requestAnimationFrame(call);
    setTimeout(call, LONGEST_WAIT_MS);
    listen(FLUSH_EVENT, call, signal);
  }
}
