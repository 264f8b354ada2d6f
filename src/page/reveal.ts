/** A hidden tab paints nothing, but shows its title. */
const HIDDEN_CHECK_MS = 500;

/** The address without an anchor. A hash such as `#/inbox` or `#!inbox` is a route, and stays. */
function pageAddress(): string {
  return location.href.replace(/#(?![/!]).*/, '');
}

/**
 * Calls `onLeave` when the document has become another page, and before that is painted, until `signal` aborts.
 * Our oldest browsers have no event for `pushState`, so the address is compared before each paint.
 */
function watchAddress(onLeave: () => void, signal: AbortSignal): void {
  const address = pageAddress();
  const check = (): unknown => pageAddress() === address || onLeave();
  // It reports anew after every animation callback of the page, any of which may change the address.
  const observer = new ResizeObserver(check);
  const timer = setInterval(check, HIDDEN_CHECK_MS);
  const look = (): void => {
    if (signal.aborted) return;
    requestAnimationFrame(look);
    observer.disconnect();
    if (document.documentElement) observer.observe(document.documentElement);
    check();
  };
  signal.addEventListener('abort', () => {
    observer.disconnect();
    clearInterval(timer);
  });
  look();
}

/** Whether the frame shows its originals. In a top frame, that ends when it goes on to another page. */
export class Reveal {
  #shown?: AbortController;
  readonly #onLeave: () => void;

  constructor(onLeave: () => void) {
    this.#onLeave = onLeave;
  }

  get isOn(): boolean {
    return Boolean(this.#shown);
  }

  set isOn(isOn: boolean) {
    if (isOn === this.isOn) return;
    this.#shown?.abort();
    this.#shown = isOn ? new AbortController() : undefined;
    if (this.#shown && window === window.top) watchAddress(this.#onLeave, this.#shown.signal);
  }
}
