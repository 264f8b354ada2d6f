import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { sendToWorker, type TabStatus } from '../../messages.ts';
import { reasonOf } from '../state.ts';

// The count moves while a page loads or a chat scrolls; a popup is only open for moments.
const REFRESH_INTERVAL_MS = 500;
const NO_TAB: TabStatus = { host: undefined, hiddenCount: 0, words: [] };

export interface TabView {
  /** Undefined until the worker has answered. */
  readonly status?: TabStatus;
  readonly error?: string;
}

/** `popup.html?tab=<id>` names the tab when the popup is opened as a page of its own. */
async function findTabId(): Promise<number | undefined> {
  const named = new URLSearchParams(location.search).get('tab');
  if (named) return Number(named);
  const [active] = await browser.tabs.query({ active: true, currentWindow: true });
  return active?.id;
}

async function askWorker(): Promise<TabView> {
  try {
    const tabId = await findTabId();
    return { status: tabId === undefined ? NO_TAB : await sendToWorker({ type: 'tab-status', tabId }) };
  } catch (error) {
    return { error: reasonOf(error) };
  }
}

export function useTabStatus(): TabView {
  const [view, setView] = useState<TabView>({});
  useEffect(() => {
    let isOpen = true;
    const refresh = async (): Promise<void> => {
      const next = await askWorker();
      if (!isOpen) return;
      setView(next);
      setTimeout(refresh, REFRESH_INTERVAL_MS);
    };
    void refresh();
    return () => {
      isOpen = false;
    };
  }, []);
  return view;
}
