import browser from 'webextension-polyfill';
import type { FrameMessage } from '../messages.ts';

/** The frames keep this state themselves, so it outlasts the worker and ends with the page. */
export async function setRevealed(tabId: number, isOn: boolean): Promise<void> {
  await browser.tabs.sendMessage<FrameMessage>(tabId, { type: 'frame-reveal', isOn });
}
