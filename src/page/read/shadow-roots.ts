import { extensionApi } from '../../shared/api.ts';

/** Chrome's own API: https://developer.chrome.com/docs/extensions/reference/api/dom */
type WithDom = { dom: { openOrClosedShadowRoot(element: Element): ShadowRoot | null | undefined } };

/** The element's shadow root, open or closed. Chrome takes far longer over this than over `shadowRoot`. */
export function shadowRootOf(element: Element): ShadowRoot | null {
  if (import.meta.env.FIREFOX)
    return (element as Element & { openOrClosedShadowRoot: ShadowRoot | null }).openOrClosedShadowRoot;
  try {
    return (extensionApi() as unknown as WithDom).dom.openOrClosedShadowRoot(element) ?? null;
  } catch {
    // It takes HTML elements only, and no other kind can be a host.
    return null;
  }
}

/** A document that is never closed must not keep us looking. */
const PATIENCE_MS = 60_000;

/** Elements that may have a root of which nobody has told us: the parser attaches one with no record and no call to the hook. */
export class Hosts {
  /** Set once a script may have made a closed root. Until then, only the parser can have. */
  expectsClosedRoots = false;
  #waiting: Element[] = [];
  #deadlineMs = 0;

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  add(element: Element): void {
    this.#waiting.push(element);
    this.#deadlineMs = 0;
  }

  clear(): void {
    this.#waiting = [];
  }

  /** Gives those to look into now. One that the parser may not have closed yet can still get a root, so it waits on. */
  take(): Element[] {
    const hosts = this.#waiting;
    this.#deadlineMs ||= performance.now() + PATIENCE_MS;
    const isParsing = document.readyState === 'loading' && performance.now() < this.#deadlineMs;
    this.#waiting = isParsing ? hosts.filter(mayBeOpen) : [];
    return hosts;
  }
}

/** What follows an ancestor may be a script's work, so it does not count against a host that is still empty. */
function mayBeOpen(host: Element): boolean {
  let element: Element | null = host;
  while (element && !element.nextElementSibling) element = element.parentElement;
  return !element || (element !== host && !host.firstElementChild && !host.textContent.trim());
}
