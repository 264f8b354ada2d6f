import { signal } from '@preact/signals';
import browser from 'webextension-polyfill';
import type { TabStatus } from '../../shared/messages.ts';
import { sendToWorker } from '../../shared/send.ts';
import { t } from '../i18n.ts';
import { reasonOf } from '../state.ts';

// The count moves while a page loads or a chat scrolls; a popup is only open for moments.
const REFRESH_INTERVAL_MS = 500;

/** With the tab's id, which a click has no time to look up. */
export type PopupTab = TabStatus & { readonly tabId: number };

/** Undefined until the worker has answered. */
export const tabStatus = signal<PopupTab | undefined>(undefined);
export const tabError = signal<string | undefined>(undefined);

let latestRequest = 0;

/** `popup.html?tab=<id>` names the tab when the popup is opened as a page of its own. */
export async function findTabId(): Promise<number> {
  const named = new URLSearchParams(location.search).get('tab');
  if (named) return Number(named);
  const [active] = await browser.tabs.query({ active: true, currentWindow: true });
  return active?.id ?? browser.tabs.TAB_ID_NONE;
}

export async function refreshTab(): Promise<void> {
  const request = ++latestRequest;
  try {
    const tabId = await findTabId();
    const reply = await sendToWorker({ type: 'tab-status', tabId });
    if ('error' in reply) throw new Error(reply.error);
    if (request !== latestRequest) return;
    tabStatus.value = { ...reply, tabId };
    tabError.value = undefined;
  } catch (error) {
    tabError.value = t('statusFailed', reasonOf(error));
  }
}

export async function followTab(): Promise<void> {
  await refreshTab();
  setTimeout(followTab, REFRESH_INTERVAL_MS);
}
