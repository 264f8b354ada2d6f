/** The part of uncovering that is in `frame.js`: what cannot wait for `uncover.js` to load. */
import { sendToWorker } from '../../shared/send.ts';
import { listen } from '../dom/listen.ts';
import { UNCOVER, type World } from '../world.ts';
import type { Ledger } from '../write/ledger.ts';
import { isUncovered, type Point, shareAt } from './shares.ts';
import type { Uncover, UncoverRequest } from './uncover.ts';

/** Gives a function that passes a request on to `uncover.js`, which is loaded for the first. */
export function listenForGestures(ledger: Ledger, signal: AbortSignal): (request: UncoverRequest) => void {
  let uncover: Uncover | undefined;
  let menuPoint: Point | undefined;

  async function pass(request: UncoverRequest): Promise<void> {
    if (!uncover) await sendToWorker({ type: 'load-script', name: 'uncover' });
    uncover ??= (globalThis as World)[UNCOVER]?.(ledger, signal);
    uncover?.hear(request, menuPoint);
  }

  /** Alt+Shift+click, which neither browsers nor pages are in the habit of using. */
  function onPress(event: MouseEvent): void {
    const share =
      event.isTrusted && event.altKey && event.shiftKey && !event.button && shareAt(event, ledger);
    if (!share) return;
    // The press must not also select text or follow a link.
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') pass(share);
  }

  function onMenu(event: PointerEvent): void {
    if (!event.isTrusted) return;
    menuPoint = { x: event.x, y: event.y };
    // A long press, where there are no keys and no menu of ours.
    const share = event.pointerType === 'touch' && shareAt(event, ledger);
    if (!share || isUncovered(share, ledger)) return;
    event.preventDefault();
    pass(share);
  }

  for (const type of ['mousedown', 'click']) listen(type, (event) => onPress(event as MouseEvent), signal);
  listen('contextmenu', (event) => onMenu(event as PointerEvent), signal);
  return pass;
}
