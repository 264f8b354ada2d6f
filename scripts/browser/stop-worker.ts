import type { Page } from 'puppeteer-core';
import { type BrowserName, FIREFOX_EXTENSION_ID } from './identity.ts';

interface BidiConnection {
  send<Result>(method: string, parameters: object): Promise<{ result: Result }>;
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

// Does what the button in about:debugging does, from the browser's own window.
async function stopEventPage(page: Page): Promise<void> {
  const { connection } = page.browser() as unknown as { connection: BidiConnection };
  const tree = await connection.send<{ contexts: { context: string }[] }>('browsingContext.getTree', {
    'moz:scope': 'chrome',
  });
  const { result } = await connection.send<{ exceptionDetails?: { text: string } }>('script.evaluate', {
    expression: `WebExtensionPolicy.getByID('${FIREFOX_EXTENSION_ID}').extension
      .terminateBackground({ ignoreDevToolsAttached: true, disableResetIdleForTest: true })`,
    target: { context: tree.result.contexts[0].context },
    awaitPromise: true,
  });
  if (result.exceptionDetails) throw new Error(`Cannot stop the worker: ${result.exceptionDetails.text}`);
}
