import { listen } from './listen.ts';

/** As in public/curtain.css. Cancelling an animation lifts the curtain without a write to the page. */
const ANIMATION_NAME = 'minced-curtain';

export class Curtain {
  #isLifted = false;

  constructor(signal: AbortSignal) {
    for (const type of ['animationstart', 'animationend', 'animationcancel']) {
      listen(type, (event) => this.#onAnimation(event as AnimationEvent), signal);
    }
  }

  lift(): void {
    this.#isLifted = true;
    this.keepLifted();
  }

  /** The animation starts anew on a new root element, and on one that was not displayed. */
  keepLifted(): void {
    // Just before the paint, when styles are about to be computed anyway.
    if (this.#isLifted) requestAnimationFrame(() => cancelAnimation());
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
