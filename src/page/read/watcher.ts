import { EDITOR_ATTRIBUTES } from '../dom/editors.ts';
import { flowIn } from '../dom/elements.ts';
import { DESIGN_MODE_EVENT, FLUSH_EVENT, SHADOW_ROOT_EVENT } from '../dom/events.ts';
import { languageIn } from '../dom/lang.ts';
import { listen } from '../dom/listen.ts';
import { ELEMENT_NODE } from '../dom/slots.ts';
import { Attributes } from './attributes.ts';
import { changesOf, stretchesOf } from './changes.ts';
import type { Originals, RunChecker } from './ports.ts';
import { Reader } from './reader.ts';
import { expectClosedRoots, mayBeHost, mayHaveClosedRoots, OpenHosts, shadowRootOf } from './shadow-roots.ts';
import { Subtitles } from './subtitles.ts';

/** Shows the checker all the frame's text, and then each change, before the browser can paint it. */
export class Watcher {
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #observed = new WeakSet<Node>();
  readonly #openHosts = new OpenHosts((hosts) => this.#lookInto(hosts));
  readonly #attributes: Attributes;
  readonly #subtitles: Subtitles;
  readonly #reader: Reader;
  /** Nodes and roots that are yet to be read. */
  #pending = new Set<Node>();
  /** Set while reading what a script has added, on a page that can have made no closed root. Asking for one is slow. */
  #isPlainScript = false;
  #wasLoading = document.readyState === 'loading';
  readonly #checker: RunChecker;
  readonly #originals: Originals;
  readonly #signal: AbortSignal;
  readonly #isAlive: () => boolean;

  constructor(checker: RunChecker, originals: Originals, signal: AbortSignal, isAlive: () => boolean) {
    this.#checker = checker;
    this.#originals = originals;
    this.#signal = signal;
    this.#isAlive = isAlive;
    this.#attributes = new Attributes(checker, originals);
    this.#subtitles = new Subtitles(checker, originals, signal);
    this.#reader = new Reader(checker, originals, this.#attributes, (element, localName) =>
      this.#onElement(element, localName),
    );
  }

  start(): void {
    this.#signal.addEventListener('abort', () => this.#observer.disconnect());
    listen(SHADOW_ROOT_EVENT, this.#onShadowRoot, this.#signal);
    listen(DESIGN_MODE_EVENT, () => this.readDocument(), this.#signal);
    listen(FLUSH_EVENT, () => this.#onMutations(this.#observer.takeRecords()), this.#signal);
    this.readDocument();
  }

  readDocument(): void {
    this.#addRoot(document);
    this.#readPending();
  }

  #onMutations(records: MutationRecord[]): void {
    if (!this.#isAlive()) return;
    const { nodes, edited, attributes } = changesOf(records, this.#originals);
    for (const [element, name] of attributes) this.#attributes.read(element, name, languageIn(element));
    this.#pending = nodes;
    // The parser's last nodes may be reported after it has finished.
    const isLoading = document.readyState === 'loading';
    const isScripted = !isLoading && !this.#wasLoading && !nodes.has(document.documentElement);
    this.#wasLoading = isLoading;
    this.#isPlainScript = isScripted && !mayHaveClosedRoots();
    this.#readPending(edited);
    this.#isPlainScript = false;
  }

  #onElement(element: Element, localName: string): void {
    if (mayBeHost(localName)) {
      const root =
        this.#isPlainScript && !localName.includes('-') ? element.shadowRoot : shadowRootOf(element);
      if (root) this.#addRoot(root);
    } else if (localName === 'template')
      expectClosedRoots(); // It may declare one, and a clone is not announced.
    else if (localName === 'style') this.#readSheet(element);
    else if (localName === 'video' || localName === 'audio')
      this.#subtitles.watch(element as HTMLMediaElement);
  }

  readonly #onShadowRoot = (event: Event): void => {
    const [host] = event.composedPath() as Element[];
    // Not at once: the page's script is still running, and may be in the middle of one of our writes.
    if (host?.nodeType === ELEMENT_NODE) queueMicrotask(() => this.#lookInto([host]));
  };

  #lookInto(hosts: readonly Element[]): void {
    if (this.#signal.aborted) return;
    for (const host of hosts) {
      const root = shadowRootOf(host);
      if (root && !this.#observed.has(root)) this.#addRoot(root);
    }
    this.#readPending();
  }

  #addRoot(root: Document | ShadowRoot): void {
    this.#pending.add(root);
    if (this.#observed.has(root)) return;
    this.#observed.add(root);
    this.#observe(root);
    // A load event neither bubbles nor reaches the window.
    root.addEventListener('load', this.#onLoad, { capture: true });
    // From outside, an event's path does not show the hosts within a closed root.
    if ((root as ShadowRoot).mode !== 'closed') return;
    root.addEventListener(SHADOW_ROOT_EVENT, this.#onShadowRoot, true);
    // Its host may be moved or cloned.
    expectClosedRoots();
  }

  #observe(root: Node): void {
    const attributeFilter = [...this.#attributes.names, ...EDITOR_ATTRIBUTES, 'lang'];
    this.#observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter });
  }

  #readSheet(sheet: Element): void {
    if (this.#attributes.readSheet(sheet)) this.#observe(sheet.getRootNode());
  }

  readonly #onLoad = ({ target }: Event): void => {
    if (this.#signal.aborted || (target as Element).localName !== 'link') return;
    this.#readSheet(target as Element);
    this.#checker.commit();
  };

  /** `edited` holds the texts that stand where they stood when they were last read. */
  #readPending(edited?: ReadonlySet<Node>): void {
    // Reading finds shadow roots, which are then pending.
    while (this.#pending.size > 0) {
      const nodes = this.#pending;
      this.#pending = new Set();
      for (const stretch of stretchesOf(nodes)) {
        const parent = stretch[0].parentNode as Element | null;
        const flow = flowIn(parent);
        // A ruby's reading is read with its base, whose mask it shares.
        if (flow === 'aside') this.#reader.read([parent as Element]);
        else if (flow === 'inline' || flow === 'block') this.#reader.read(stretch, edited?.has(stretch[0]));
        else {
          for (const node of stretch) this.#originals.release(node as Text);
          if (parent?.localName === 'style') this.#readSheet(parent);
        }
        this.#openHosts.follow(stretch[stretch.length - 1]);
      }
    }
    this.#checker.commit();
  }
}
