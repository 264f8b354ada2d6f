import { lazy } from '../../engine/lazy.ts';
import {
  CLOSED_ROOTS_EVENT,
  DESIGN_MODE_EVENT,
  FLUSH_EVENT,
  MASKED_EVENT,
  PLAYER_EVENT,
  SHADOW_ROOT_EVENT,
  SUBTITLE_EVENT,
} from '../dom/events.ts';
import { listenForActions } from './actions.ts';
import { keepOriginals, keepOriginalsIn } from './handover.ts';
import { listenForAnswers, wrapReads } from './reads.ts';
import { after, announce, wrap } from './wrap.ts';

/** Runs in the page's own world. It knows no setting and no word. */
export function installHook(): void {
  const onPlayer = lazy(announceSubtitles);
  const addListeners = (): void => {
    window.addEventListener(PLAYER_EVENT, onPlayer, true);
    listenForActions();
    listenForAnswers();
    window.addEventListener(MASKED_EVENT, wrapReads, true);
    if (import.meta.env.FIREFOX) keepOriginals();
  };
  addListeners();
  // `document.open()` erases every listener of the window.
  new MutationObserver(addListeners).observe(document, { childList: true });
  announceUnrecordedChanges();
  // These show the page before its script has ended, and so before any observer has run.
  for (const name of ['alert', 'confirm', 'prompt', 'print']) {
    wrap(window, name, 'value', (callNative) => {
      announce(window, FLUSH_EVENT);
      return callNative();
    });
  }
}

function announceUnrecordedChanges(): void {
  const announceClosedRoots = (): void => announce(window, CLOSED_ROOTS_EVENT);
  after(Element.prototype, 'attachShadow', 'value', (host, root) => {
    // A detached host is looked into when it is inserted.
    if (host.isConnected) announce(host, SHADOW_ROOT_EVENT);
    if ((root as ShadowRoot).mode !== 'closed') return;
    if (import.meta.env.FIREFOX) keepOriginalsIn(root as ShadowRoot);
    announceClosedRoots();
  });
  for (const owner of [Element.prototype, ShadowRoot.prototype, Document]) {
    for (const name of ['setHTML', 'setHTMLUnsafe', 'parseHTML', 'parseHTMLUnsafe'])
      after(owner, name, 'value', announceClosedRoots);
  }
  after(Document.prototype, 'designMode', 'set', (target) => announce(target, DESIGN_MODE_EVENT));
}

/** Only for a frame that has a player, as the browser builds these two interfaces when they are first touched. */
function announceSubtitles(): true {
  after(TextTrack.prototype, 'addCue', 'value', () => announce(window, SUBTITLE_EVENT));
  after(VTTCue.prototype, 'text', 'set', () => announce(window, SUBTITLE_EVENT));
  return true;
}
