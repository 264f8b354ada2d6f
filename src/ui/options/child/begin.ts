import browser from 'webextension-polyfill';
import { lazy } from '../../../engine/lazy.ts';
import { policy, save, settings } from '../../state.ts';

const BEGUN_KEY = 'childSetUpBegun';

/** Switches on the covering of editors. Only the first time, so that a parent who switches it off is not overruled. */
export const beginSetUp = lazy(async (): Promise<void> => {
  // Read before the step takes effect, as the step may be to switch it off.
  const isSettled = settings.value.coverEditors || policy.value?.pinned.coverEditors !== undefined;
  if ((await browser.storage.local.get(BEGUN_KEY))[BEGUN_KEY]) return;
  if (isSettled || (await save({ type: 'set', values: { coverEditors: true } })))
    await browser.storage.local.set({ [BEGUN_KEY]: true });
});
