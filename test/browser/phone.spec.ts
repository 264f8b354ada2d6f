/** Chromium stands in for Firefox for Android: a narrow touch screen, with the missing APIs taken away. */
import { evaluateInServiceWorker } from '../../scripts/dev/browser/worker.ts';
import { expectAccessible } from './fixtures/accessibility.ts';
import { findOwnPage } from './fixtures/browser-controls.ts';
import { textsOf, waitFor } from './fixtures/controls.ts';
import type { Page } from './fixtures/index.ts';
import { removeFromVault } from './fixtures/vault.ts';
import { expect, poll, test } from './page-helpers.ts';

const PHONE = { width: 360, height: 720, hasTouch: true };
const AS_ANDROID = `for (const api of [chrome, globalThis.browser ?? chrome]) {
  for (const name of ['windows', 'commands', 'contextMenus']) delete api[name];
  api.runtime.getPlatformInfo = async (reply) => (reply?.({ os: 'android' }), { os: 'android' });
}`;

test.beforeEach(({ minced }) => {
  test.skip(minced.name !== 'chromium', 'Automation cannot reach into the worker in Firefox');
});

async function tap(page: Page, selector: string): Promise<void> {
  await page.bringToFront();
  await waitFor(page, selector);
  await page.tap(selector);
}

test('the settings fit a phone, work by touch and offer no sync', async ({ minced }) => {
  const options = await minced.openExtensionPage('options.html');
  await options.setViewport(PHONE);
  await options.evaluate(AS_ANDROID);
  for (const id of ['built-in', 'backup']) {
    await tap(options, '.menu-button');
    await tap(options, `nav a[href="#${id}"]`);
    await waitFor(options, `nav a[href="#${id}"][aria-current]`);
    await poll(options, 'document.documentElement.scrollWidth <= innerWidth').toBe(true);
    await expectAccessible(options);
  }
  await waitFor(options, '.sync-absent');
  expect(await textsOf(options, '.sync-switch')).toEqual([]);
});

test('a tap on a blurred comment asks for the password in a tab', async ({ minced, openHtml }) => {
  const page = await openHtml(
    '<html lang="en"><p id="rude">You are a stupid worthless idiot and everyone hates you.</p>',
  );
  await page.setViewport(PHONE);
  await minced.setSettings({ blurHostile: true });
  await poll(page, 'getComputedStyle(rude).filter').not.toBe('none');
  // A fresh worker, as the polyfill remembers each API that it has seen.
  await minced.stopWorker();
  await minced.evaluate((api) => api.runtime.sendMessage({ type: 'set-password', password: 'secret' }));
  try {
    await evaluateInServiceWorker(minced.browser, AS_ANDROID);
    await tap(page, '#rude');
    const prompt = await findOwnPage(minced, 'popup.html');
    expect(await prompt.evaluate('chrome.windows.getCurrent().then(({ type }) => type)')).toBe('normal');
    await prompt.evaluate(AS_ANDROID);
    await waitFor(prompt, '[type=password]');
    await prompt.type('[type=password]', 'secret');
    // The tab may close before the key is reported as released.
    await prompt.keyboard.press('Enter').catch(() => {});
    await expect.poll(() => prompt.isClosed()).toBe(true);
    await tap(page, '#rude');
    await poll(page, 'getComputedStyle(rude).filter').toBe('none');
  } finally {
    await removeFromVault(minced, ['lock', 'lockTries']);
    await minced.stopWorker();
  }
});
