import { listen } from './listen.ts';

/** As in public/curtain.css. Cancelling an animation lifts the curtain without a write to the page. */
const ANIMATION_NAME = 'minced-curtain';
/** Time for a worker's first start on a slow machine. The browser ends a cover even if this script is gone. */
const LONGEST_COVER_MS = 4000;

export class Curtain {
  #isLifted = false;
  readonly #covers: Animation[] = [];
  /** A page that is already showing must not blink. */
  readonly #deadlineMs = document.body?.firstChild ? 0 : performance.now() + LONGEST_COVER_MS;

  constructor(signal: AbortSignal) {
    for (const type of ['animationstart', 'animationend', 'animationcancel']) {
      listen(type, (event) => this.#onAnimation(event as AnimationEvent), signal);
    }
    // Dialogs and popovers are drawn above the root, and so above its cover.
    listen('beforetoggle', (event) => this.#cover(event.target as Element), signal);
    this.keepLifted();
  }

  lift(): void {
    this.#isLifted = true;
    for (const cover of this.#covers.splice(0)) cover.cancel();
    this.keepLifted();
  }

  /** The animation starts anew on a new root element, and on one that was not displayed. */
  keepLifted(): void {
    // Just before the paint, when styles are about to be computed anyway.
    if (this.#isLifted) requestAnimationFrame(cancelAnimation);
    else this.#cover(document.documentElement);
  }

  /** Unlike the style sheet's curtain, this holds on a page that sets its own `animation` or `opacity`. */
  #cover(element: Element | null): void {
    const remainingMs = this.#deadlineMs - performance.now();
    if (this.#isLifted || !element || remainingMs <= 0) return;
    this.#covers.push(element.animate({ filter: ['opacity(0)', 'opacity(0)'] }, remainingMs));
  }

  #onAnimation(event: AnimationEvent): void {
    if (event.animationName !== ANIMATION_NAME) return;
    event.stopImmediatePropagation();
    if (this.#isLifted) cancelAnimation();
  }
}

function cancelAnimation(): void {
  for (const animation of document.documentElement?.getAnimations() ?? []) {
    if ((animation as CSSAnimation).animationName === ANIMATION_NAME) animation.cancel();
  }
}
