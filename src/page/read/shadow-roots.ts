import { extensionApi } from '../../shared/api.ts';
import { parentOf } from '../dom/slots.ts';

const BUILT_IN_HOSTS = new Set(
  'article aside blockquote body div footer h1 h2 h3 h4 h5 h6 header main nav p section span'.split(' '),
);

/** Chrome's own API: https://developer.chrome.com/docs/extensions/reference/api/dom */
type WithDom = { dom: { openOrClosedShadowRoot(element: Element): ShadowRoot | null | undefined } };

let expectsClosedRoots = false;

export function expectClosedRoots(): void {
  expectsClosedRoots = true;
}

export function mayHaveClosedRoots(): boolean {
  return expectsClosedRoots;
}

export function mayBeHost(localName: string): boolean {
  return BUILT_IN_HOSTS.has(localName) || localName.includes('-');
}

/** The element's shadow root, open or closed. */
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

const LOOK_GAP_MS = 30;
/** A document that is never closed must not keep us looking. */
const PATIENCE_MS = 60_000;

/** The elements that the parser may not have closed yet: the last child of `parent`, the last child of that, and so on. */
function lastElementsIn(parent: ParentNode): Element[] {
  const elements: Element[] = [];
  for (let element = parent.lastElementChild; element; element = element.lastElementChild)
    elements.push(element);
  return elements;
}

/**
 * The parser attaches a declarative root with no mutation record and no call to the hook, perhaps long after its host
 * was read. Such a host is still open, so only those are looked into again.
 */
export class OpenHosts {
  readonly #hosts = new Set<Element>();
  #deadlineMs = 0;
  readonly #onHosts: (hosts: readonly Element[]) => void;

  constructor(onHosts: (hosts: readonly Element[]) => void) {
    this.#onHosts = onHosts;
  }

  /** Call with the last node of each stretch that is read. */
  follow(last: Node): void {
    if (document.readyState !== 'loading') return;
    if (this.#hosts.size === 0) setTimeout(() => this.#look(), LOOK_GAP_MS);
    this.#deadlineMs = performance.now() + PATIENCE_MS;
    const inner = lastElementsIn(last as ParentNode).at(-1) ?? last;
    let element = (inner as Element).localName ? (inner as Element) : parentOf(inner);
    for (; element && !this.#hosts.has(element); element = parentOf(element)) this.#hosts.add(element);
  }

  #look(): void {
    const hosts = [...this.#hosts];
    if (document.readyState !== 'loading' || performance.now() > this.#deadlineMs) this.#hosts.clear();
    for (const host of hosts) if (host.nextElementSibling) this.#hosts.delete(host);
    if (this.#hosts.size > 0) setTimeout(() => this.#look(), LOOK_GAP_MS);
    this.#onHosts(hosts);
  }
}
