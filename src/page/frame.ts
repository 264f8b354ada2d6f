import { browser } from 'wxt/browser';
import { type FrameMessage, type FrameStatus, sendToWorker } from '../messages.ts';
import { PAGE_PLAN_KEY, PAUSE_KEY } from '../page-plan.ts';
import { Censor } from './censor.ts';
import { Curtain } from './curtain.ts';
import { CLOSED_ROOTS_EVENT, SUCCESSOR_EVENT } from './events.ts';
import { Ledger } from './ledger.ts';
import { listen, restoreListeners } from './listen.ts';
import { loadScreening } from './plan.ts';
import { withRetries } from './retry.ts';
import { metTags, type Screening } from './screening.ts';
import { expectClosedRoots } from './shadow-roots.ts';
import { probeTemplates } from './templates.ts';
import { Verdicts } from './verdicts.ts';
import { RUNNING, type View, type World } from './view.ts';
import { Watcher } from './watcher.ts';

/** Starts the content script, unless it is running here already. */
export function startFrame(): void {
  const world = globalThis as World;
  if (world[RUNNING]?.()) return;
  const frame = new Frame();
  // Firefox keeps a world when the first, empty document of a frame gives way to the real one.
  // Once minified, a bare `document` is the one that the script started in.
  world[RUNNING] = () => frame.document === window.document && frame.isAlive() && frame.shared;
  frame.start();
}

/** Follows the page plan for as long as the document and the extension last. */
class Frame {
  readonly document = document;
  readonly #runtime = browser.runtime;
  readonly #life = new AbortController();
  readonly #ledger = new Ledger(() => this.isAlive() && sendToWorker({ type: 'count-changed' }));
  readonly #curtain = new Curtain(this.#life.signal);
  shared: View = [];
  #isRevealed = false;
  #loading?: AbortController;
  #filtering?: AbortController;

  start(): void {
    const { signal } = this.#life;
    browser.storage.local.onChanged.addListener((changes) => {
      if (PAGE_PLAN_KEY in changes || PAUSE_KEY in changes) this.#reload();
    });
    this.#runtime.onMessage.addListener((message: FrameMessage, _sender, reply) => {
      if (message.type === 'frame-reveal' && message.isOn !== this.#isRevealed) this.#reload(message.isOn);
      reply(message.type === 'frame-selection' ? this.#ledger.selected() : this.#status());
    });
    // A page hears of no change while it is in the back/forward cache.
    listen('pageshow', (event) => (event as PageTransitionEvent).persisted && this.#reload(false), signal);
    listen(CLOSED_ROOTS_EVENT, expectClosedRoots, signal);
    if (!import.meta.env.FIREFOX) {
      probeTemplates(document);
      listen('DOMContentLoaded', () => probeTemplates(document), signal);
    }
    listen(SUCCESSOR_EVENT, () => this.isAlive(), signal);
    const rootObserver = new MutationObserver(() => {
      restoreListeners();
      this.#curtain.keepLifted();
    });
    rootObserver.observe(document, { childList: true });
    signal.addEventListener('abort', () => rootObserver.disconnect());
    this.#reload();
  }

  /** Chrome leaves this script running after an update or removal. It then puts the page back and stops. */
  isAlive(): boolean {
    if (this.#runtime.id) return true;
    this.#life.abort();
    this.#loading?.abort();
    this.#filtering?.abort();
    this.#ledger.releaseAll();
    return false;
  }

  async #reload(isRevealed = this.#isRevealed): Promise<void> {
    this.#isRevealed = isRevealed;
    this.#loading?.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    await withRetries(async () => {
      if (!this.isAlive()) return;
      const screening = await loadScreening(() => this.#reload());
      if (!signal.aborted) this.#follow(screening);
    }, signal);
  }

  #follow(screening: Screening | undefined): void {
    // An orphan hands its originals back now, in the same task in which we hide them again.
    if (!this.#filtering) window.dispatchEvent(new Event(SUCCESSOR_EVENT));
    this.#filtering?.abort();
    this.#filtering = new AbortController();
    const { signal } = this.#filtering;
    if (screening) {
      this.#ledger.onlyCounts = screening.countOnly || this.#isRevealed;
      const verdicts = new Verdicts(
        async (runs) =>
          this.isAlive()
            ? sendToWorker({ type: 'censor', runs, met: metTags })
            : { ok: false, error: 'Orphaned' },
        signal,
      );
      const censor = new Censor(screening, this.#ledger, verdicts);
      new Watcher(censor, this.#ledger, signal, () => this.isAlive()).start();
    } else this.#ledger.releaseAll();
    this.shared = [signal, screening && !this.#ledger.onlyCounts && this.#ledger.masked];
    if (!screening?.isWaiting) this.#curtain.lift();
  }

  #status(): FrameStatus {
    return {
      contentType: document.contentType,
      isRevealed: this.#isRevealed,
      words: this.#ledger.hiddenWords(),
    };
  }
}
