/**
 * A busy page hears late of a change to the registered scripts. A frame that it makes meanwhile starts with the old
 * ones, and is too young for the message that tells of the change.
 */
import browser from 'webextension-polyfill';
import { DEFAULTS_SCRIPT, EXTRAS_SCRIPT, type RegisteredScript } from '../../shared/content-scripts.ts';
import type { FrameMessage, FrameStart } from '../../shared/messages.ts';
import { injectIntoFrame } from './open-tabs.ts';

/** Call once the frame has sent a message: from then on the browser knows it, and no later change passes it by. */
export async function catchUp(tabId: number, frameId: number, start: FrameStart): Promise<void> {
  const scripts = await browser.scripting.getRegisteredContentScripts();
  const isRegistered = ({ id }: RegisteredScript): boolean => scripts.some((script) => script.id === id);
  if (start.followsDefaults && !isRegistered(DEFAULTS_SCRIPT))
    await browser.tabs.sendMessage<FrameMessage>(tabId, { type: 'plan-changed' }, { frameId });
  if (!start.hasExtras && isRegistered(EXTRAS_SCRIPT))
    await injectIntoFrame(EXTRAS_SCRIPT.js, tabId, frameId);
}
