import { screenAttribute, TEXT_ATTRIBUTES, WITH_TEXT_ATTRIBUTES } from './attributes.ts';
import type { Censor } from './censor.ts';
import { changesOf } from './changes.ts';
import { Cues } from './cues.ts';
import { flowOf, holdsProse } from './elements.ts';
import { DESIGN_MODE_EVENT, SHADOW_ROOT_EVENT } from './events.ts';
import { noteLang } from './lang-attribute.ts';
import type { Ledger } from './ledger.ts';
import { listen } from './listen.ts';
import { EDITOR_ATTRIBUTES } from './protected-text.ts';
import { OpenHosts, shadowRootOf } from './shadow-roots.ts';
import { ELEMENT_NODE } from './slots.ts';
import { type Visitor, walkRuns } from './walk.ts';

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [...TEXT_ATTRIBUTES, ...EDITOR_ATTRIBUTES, 'lang'],
};

/** Shows the censor all the frame's text, and then each change, before the browser can paint it. */
export class Watcher {
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #observed = new WeakSet<Node>();
  readonly #cues: Cues;
  readonly #openHosts: OpenHosts;
  readonly #visitor: Visitor;
  /** Nodes and roots that await their walk. */
  #pending = new Set<Node>();
  /** Whether the nodes being walked come from scripts, and not from the parser. */
  #isScripted = false;
  #wasLoading = document.readyState === 'loading';
  readonly #censor: Censor;
  readonly #ledger: Ledger;
  readonly #signal: AbortSignal;
  readonly #isAlive: () => boolean;

  constructor(censor: Censor, ledger: Ledger, signal: AbortSignal, isAlive: () => boolean) {
    this.#censor = censor;
    this.#ledger = ledger;
    this.#signal = signal;
    this.#isAlive = isAlive;
    this.#cues = new Cues(censor, ledger, signal);
    this.#openHosts = new OpenHosts((hosts) => this.#lookInto(hosts), signal);
    this.#visitor = {
      originalOf: (node, current) => ledger.originalOf(node, current),
      onRun: (run) => censor.screen(run),
      onElement: (element, localName) => this.#onElement(element, localName),
    };
  }

  start(): void {
    this.#signal.addEventListener('abort', () => this.#observer.disconnect());
    listen(SHADOW_ROOT_EVENT, this.#onShadowRoot, this.#signal);
    listen(DESIGN_MODE_EVENT, () => this.#walkDocument(), this.#signal);
    this.#walkDocument();
    this.#openHosts.follow(document);
  }

  #walkDocument(): void {
    this.#addRoot(document);
    this.#walkPending();
  }

  #onMutations(records: MutationRecord[]): void {
    if (!this.#isAlive()) return;
    const { nodes, attributes } = changesOf(records, this.#ledger);
    for (const [element, name] of attributes) screenAttribute(element, name, this.#censor, this.#ledger);
    this.#pending = nodes;
    // The parser's last nodes may be reported after it has finished.
    const isLoading = document.readyState === 'loading';
    this.#isScripted = !isLoading && !this.#wasLoading && !nodes.has(document.documentElement);
    this.#wasLoading = isLoading;
    const newest = this.#walkPending();
    this.#isScripted = false;
    if (newest) this.#openHosts.follow(newest);
  }

  readonly #onShadowRoot = (event: Event): void => {
    const [host] = event.composedPath() as Element[];
    if (this.#signal.aborted || host?.nodeType !== ELEMENT_NODE) return;
    // Not at once: the page's script is still running, and may be in the middle of one of our writes.
    queueMicrotask(() => this.#lookInto([host]));
  };

  #lookInto(hosts: readonly Element[]): void {
    if (this.#signal.aborted) return;
    for (const host of hosts) {
      const root = shadowRootOf(host);
      if (root && !this.#observed.has(root)) this.#addRoot(root);
    }
    this.#walkPending();
  }

  #addRoot(root: Document | ShadowRoot): void {
    this.#pending.add(root);
    if (this.#observed.has(root)) return;
    this.#observed.add(root);
    this.#observer.observe(root, OBSERVED);
    // From outside, an event's path does not show the hosts within a closed root.
    if ((root as ShadowRoot).mode === 'closed')
      root.addEventListener(SHADOW_ROOT_EVENT, this.#onShadowRoot, true);
  }

  #onElement(element: Element, localName: string): void {
    if (this.#pending.size > 0) this.#pending.delete(element);
    noteLang(element, localName);
    if (localName === 'video' || localName === 'audio') this.#cues.watch(element as HTMLMediaElement);
    const root = shadowRootOf(element, localName, this.#isScripted);
    if (root) this.#addRoot(root);
  }

  /** Returns the last node that it walked. */
  #walkPending(): Node | undefined {
    const pending = this.#pending;
    let last: Node | undefined;
    for (const node of pending) {
      pending.delete(node);
      if (!node.isConnected) continue;
      const parent = node.parentNode;
      if (parent && !holdsProse(flowOf((parent as Element).localName))) this.#ledger.release(node as Text);
      else last = parent ? this.#walkSiblings(node) : this.#walkRoot(node as Document | ShadowRoot);
    }
    this.#censor.commit();
    return last;
  }

  #walkRoot(root: Document | ShadowRoot): Node {
    if (root.firstChild) walkRuns(root.firstChild, root.lastChild as Node, this.#visitor);
    for (const element of root.querySelectorAll(WITH_TEXT_ATTRIBUTES)) this.#screenAttributes(element);
    return root;
  }

  /** Walks `node` together with the pending siblings that adjoin it, so that their run is read once. */
  #walkSiblings(node: Node): Node {
    const siblings = [node];
    let [first, last] = [node, node];
    for (let next = node.previousSibling; next && this.#pending.delete(next); next = next.previousSibling) {
      siblings.push(next);
      first = next;
    }
    for (let next = node.nextSibling; next && this.#pending.delete(next); next = next.nextSibling) {
      siblings.push(next);
      last = next;
    }
    walkRuns(first, last, this.#visitor);
    for (const top of siblings as Element[]) {
      if (top.nodeType !== ELEMENT_NODE) continue;
      if (top.matches(WITH_TEXT_ATTRIBUTES)) this.#screenAttributes(top);
      if (!top.firstElementChild) continue;
      const found = top.querySelectorAll(WITH_TEXT_ATTRIBUTES);
      for (let index = 0, count = found.length; index < count; index++) this.#screenAttributes(found[index]);
    }
    return last;
  }

  #screenAttributes(element: Element): void {
    for (const name of element.getAttributeNames()) {
      if (TEXT_ATTRIBUTES.includes(name)) screenAttribute(element, name, this.#censor, this.#ledger);
    }
  }
}
