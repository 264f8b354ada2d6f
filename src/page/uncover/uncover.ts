import { sendToWorker } from '../../shared/send.ts';
import { listen } from '../dom/listen.ts';
import type { Ledger } from '../write/ledger.ts';
import { showBubble } from './bubble.ts';
import { nextWord, type Point, rangesOf, type Word, wordAt } from './find-word.ts';

/** Lets the reader see one word. The worker must agree first, as the settings may be locked. */
export class Uncover {
  readonly #ledger: Ledger;
  #menuPoint: Point | undefined;
  /** Chosen, and waiting for the worker. */
  #wanted: { readonly word: Word; readonly isByKeys: boolean } | undefined;
  #latest: Word | undefined;
  #bubble: AbortController | undefined;

  constructor(ledger: Ledger, signal: AbortSignal) {
    this.#ledger = ledger;
    for (const type of ['mousedown', 'click'])
      listen(type, (event) => this.#onPress(event as MouseEvent), signal);
    listen('contextmenu', (event) => this.#onMenu(event as PointerEvent), signal);
    signal.addEventListener('abort', () => this.#bubble?.abort());
  }

  /** For the right-click menu's item. */
  pickAtMenu(): void {
    const word = this.#menuPoint && wordAt(this.#menuPoint, this.#ledger);
    if (word || !getSelection()?.isCollapsed) this.#toggle(word ?? nextWord(undefined, this.#ledger), false);
  }

  /** For the shortcut, which every frame of the tab hears. Pressed again, it hides that word and moves on to the next. */
  pickByKeys(): void {
    const hasFocus = document.hasFocus() ? document.activeElement?.localName !== 'iframe' : window === top;
    if (!hasFocus) return;
    const previous = this.#bubble?.signal.aborted === false ? this.#latest : undefined;
    const word = nextWord(previous, this.#ledger);
    if (previous) this.#hide(previous);
    this.#toggle(word, true);
  }

  /** The worker has agreed. */
  show(): void {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    const ledger = this.#ledger;
    // The page may have changed while the password was asked for.
    if (!wanted?.word.shares.every(({ node, original }) => ledger.peek(node)?.original.startsWith(original)))
      return;
    const word = { shares: wanted.word.shares, isUncovered: true };
    for (const share of word.shares) {
      ledger.uncovered.add(share);
      ledger.mask(share.node, ledger.peek(share.node) ?? { original: share.original, masks: [] });
    }
    this.#latest = word;
    this.#bubble?.abort();
    const bubble = new AbortController();
    this.#bubble = bubble;
    const hidden = word.shares.find(({ mask }) => mask.hidden)?.mask.hidden;
    const allow = (): void => {
      bubble.abort();
      if (hidden) sendToWorker({ type: 'ask-to-allow', word: hidden.word, spellings: hidden.spellings });
    };
    showBubble(
      rangesOf(word, ledger)[0],
      { hide: () => this.#hide(word), allow },
      wanted.isByKeys,
      () => bubble.abort(),
      bubble.signal,
    );
  }

  /** Alt+Shift+click, which neither browsers nor pages are in the habit of using. */
  #onPress(event: MouseEvent): void {
    if (!event.isTrusted || !event.altKey || !event.shiftKey || event.button !== 0) return;
    const word = wordAt(event, this.#ledger);
    if (!word) return;
    // The press must not also select text or follow a link.
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') this.#toggle(word, false);
  }

  #onMenu(event: PointerEvent): void {
    if (!event.isTrusted) return;
    this.#menuPoint = { x: event.x, y: event.y };
    // A long press, where there are no keys and no menu of ours.
    const word = event.pointerType === 'touch' ? wordAt(event, this.#ledger) : undefined;
    if (!word || word.isUncovered) return;
    event.preventDefault();
    this.#toggle(word, false);
  }

  #toggle(word: Word | undefined, isByKeys: boolean): void {
    if (word?.isUncovered) this.#hide(word);
    else if (word) {
      this.#wanted = { word, isByKeys };
      sendToWorker({ type: 'ask-to-uncover' });
    }
  }

  #hide({ shares }: Word): void {
    const ledger = this.#ledger;
    const lasting = ledger.uncovered.all;
    this.#bubble?.abort();
    for (const share of shares.filter((one) => lasting.includes(one))) {
      const { original, masks } = ledger.peek(share.node) ?? { original: share.node.data, masks: [] };
      ledger.uncovered.delete(share);
      if (!original.startsWith(share.original.slice(0, share.mask.end))) continue;
      ledger.mask(share.node, {
        original,
        masks: [...masks, share.mask].sort((left, right) => left.start - right.start),
      });
    }
  }
}
