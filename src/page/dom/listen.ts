import { REPLY_EVENT } from './events.ts';

type Listener = (event: Event) => void;

const subscriptions = new Set<() => void>();

/** Listens on the window, ahead of the page's elements, until `signal` aborts. */
export function listen(type: string, listener: Listener, signal: AbortSignal): void {
  const subscribe = (): void => listenOn(window, type, listener, signal);
  subscribe();
  subscriptions.add(subscribe);
  signal.addEventListener('abort', () => subscriptions.delete(subscribe));
}

/** Tells the hook, or another of our scripts. */
export function announce(type: string, detail?: unknown): void {
  window.dispatchEvent(new CustomEvent(type, { detail }));
}

/** Listens for a question of the hook's. Only text and numbers go back, whatever a page may ask. */
export function answer(type: string, replyTo: (detail: string) => unknown, signal: AbortSignal): void {
  const onQuestion = (event: Event): void => {
    const detail = replyTo(String((event as CustomEvent).detail));
    if (typeof detail === 'string' || typeof detail === 'number') announce(REPLY_EVENT, detail);
  };
  listen(type, onQuestion, signal);
}

/** A listener that outlived its rule would keep in memory all the nodes that were being read under it. */
export function listenOn(target: EventTarget, type: string, listener: Listener, signal: AbortSignal): void {
  target.addEventListener(type, listener, { capture: true, signal });
}

/** `document.open()` erases every listener of the window. */
export function restoreListeners(): void {
  for (const subscribe of subscriptions) subscribe();
}

const inShadowRoots = new Map<string, Listener>();

/** As `listen`, for an event that does not leave its shadow root. There is one listener for each type. */
export function listenInEveryRoot(type: string, listener: Listener, signal: AbortSignal): void {
  listen(type, listener, signal);
  inShadowRoots.set(type, listener);
}

/** Call for each shadow root that gets a mask. */
export function addRootListeners(root: ShadowRoot): void {
  for (const [type, listener] of inShadowRoots) root.addEventListener(type, listener, true);
}
