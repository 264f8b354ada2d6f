import type { Browser, Page } from 'puppeteer-core';
import { evaluateInFirefoxWindow } from './firefox-window.ts';
import { type BrowserName, FIREFOX_EXTENSION_ID } from './identity.ts';
import { waitUntil } from './wait.ts';

/**
 * Evaluates an expression in Chromium's running service worker. Puppeteer's own list of targets loses a worker that is
 * stopped while attached to, so this asks the browser, and lets go afterwards.
 */
export async function evaluateInServiceWorker(browser: Browser, expression: string): Promise<unknown> {
  const devtools = await browser.target().createCDPSession();
  let targetId = '';
  await waitUntil('the service worker runs', async () => {
    const { targetInfos } = await devtools.send('Target.getTargets', {
      filter: [{ type: 'service_worker' }],
    });
    targetId = targetInfos.find(({ url }) => url.startsWith('chrome-extension:'))?.targetId ?? '';
    return targetId !== '';
  });
  const { sessionId } = await devtools.send('Target.attachToTarget', { targetId, flatten: true });
  const reply = await devtools
    .connection()
    ?.session(sessionId)
    ?.send('Runtime.evaluate', { expression, returnByValue: true });
  await devtools.detach();
  if (!reply || reply.exceptionDetails) throw new Error(`The worker failed: ${reply?.result.description}`);
  return reply.result.value;
}

/** Stops the extension's background worker. `page` is one of the extension's pages. */
export function stopWorker(name: BrowserName, page: Page): Promise<void> {
  return name === 'chromium' ? stopServiceWorker(page) : stopEventPage(page);
}

async function stopServiceWorker(page: Page): Promise<void> {
  const devtools = await page.createCDPSession();
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await devtools.detach();
}

// Does what the button in about:debugging does.
function stopEventPage(page: Page): Promise<void> {
  return evaluateInFirefoxWindow(
    page,
    `WebExtensionPolicy.getByID('${FIREFOX_EXTENSION_ID}').extension
      .terminateBackground({ ignoreDevToolsAttached: true, disableResetIdleForTest: true })`,
  );
}
