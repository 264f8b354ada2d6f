type Listener = (event: Event) => void;

let subscriptions: [type: string, listener: Listener, signal: AbortSignal][] = [];

/** Listens on the window, ahead of the page's elements, until `signal` aborts. */
export function listen(type: string, listener: Listener, signal: AbortSignal): void {
  window.addEventListener(type, listener, { capture: true, signal });
  subscriptions = subscriptions.filter((other) => !other[2].aborted);
  subscriptions.push([type, listener, signal]);
}

/** `document.open()` erases every listener of the window. */
export function restoreListeners(): void {
  for (const subscription of subscriptions.splice(0)) listen(...subscription);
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
