import browser from 'webextension-polyfill';
import { CONTENT_SCRIPTS } from '../content-scripts.ts';

interface Script {
  readonly js: string[];
  readonly world?: 'ISOLATED' | 'MAIN';
}

const STARTED_KEY = 'started';

/** True once after each install, update, re-enabling or browser start: all of them empty session storage. */
export async function isFirstStart(): Promise<boolean> {
  const { [STARTED_KEY]: started } = await browser.storage.session.get(STARTED_KEY);
  if (!started) await browser.storage.session.set({ [STARTED_KEY]: true });
  return !started;
}

/** Open tabs get no content scripts when access is granted, nor in Chrome at install. */
export async function injectIntoOpenTabs(scripts: readonly Script[] = CONTENT_SCRIPTS): Promise<void> {
  const tabs = await browser.tabs.query({ discarded: false });
  // Some tabs, such as the browser's own pages, refuse.
  await Promise.allSettled(
    tabs.flatMap(({ id }) =>
      scripts.map(({ js, world }) =>
        browser.scripting.executeScript({
          target: { tabId: id as number, allFrames: true },
          files: js,
          world,
          injectImmediately: true,
        }),
      ),
    ),
  );
}
