import { expectAccessible } from './fixtures/accessibility.ts';
import { click, waitFor } from './fixtures/controls.ts';
import type { Page } from './fixtures/index.ts';
import { removeFromVault } from './fixtures/vault.ts';
import { evaluateIsolated, expect, poll, pollShown, test } from './page-helpers.ts';

const ABUSE = 'You are a stupid worthless idiot and everyone hates you.';
const THREAD = `<html lang="en"><title>Thread</title><main><h1>Comments</h1>
  <p id="kind">Thank you for the clear and helpful article.</p>
  <p id="first" title="Ann">${ABUSE} <a href="#away">More</a></p>
  <p id="second">${ABUSE}</p>
  <div id="draft" contenteditable>${ABUSE}</div>
  <p id="german" lang="de">Du bist ein Idiot, und niemand hier möchte deine Meinung dazu hören, du Idiot.</p></main>`;

const expectBlurred = (page: Page, ids: string[]) =>
  poll(
    page,
    `[...document.querySelectorAll('[id]')].filter((node) => getComputedStyle(node).filter !== 'none').map(({ id }) => id)`,
  ).toEqual(ids);

test('hostile paragraphs are blurred until pressed', async ({ minced, openHtml, saveScreenshot }) => {
  const page = await openHtml(THREAD);
  await pollShown(page, 'german.textContent').toContain('Meinung');
  const markup = await evaluateIsolated(page, 'document.body.innerHTML');
  const options = await minced.openExtensionPage('options.html#extras');
  await click(options, '[name=blurHostile]');
  await expectAccessible(options);
  await saveScreenshot(options, 'options');
  await page.bringToFront();
  await expectBlurred(page, ['first', 'second']);
  await page.keyboard.press('Tab');
  await saveScreenshot(page, 'blurred');
  await page.keyboard.press('Enter');
  await expectBlurred(page, ['second']);
  expect(await page.evaluate('document.activeElement.id')).toBe('first');
  await page.click('#second');
  await expectBlurred(page, []);
  await page.click('h1');
  await pollShown(page, 'document.body.innerHTML').toBe(markup);

  await page.evaluate(`kind.textContent = '${ABUSE}'`);
  await expectBlurred(page, ['kind']);
  const tabId = await minced.tabId(page);
  for (const isOn of [true, false]) {
    await minced.evaluate((api, message) => api.runtime.sendMessage(message), {
      type: 'reveal',
      tabId,
      isOn,
    });
    await expectBlurred(page, isOn ? [] : ['kind']);
  }
  await page.evaluate(`kind.textContent = 'Thanks again for your help.'`);
  await expectBlurred(page, []);
});

test('the lock keeps a paragraph blurred, and asks in a window of its own', async ({ minced, openHtml }) => {
  const send = (message: object) => minced.evaluate((api, value) => api.runtime.sendMessage(value), message);
  const windowIds = () =>
    minced.evaluate(async (api) =>
      (await api.windows.getAll()).filter(({ type }) => type === 'popup').map(({ id }) => id),
    );
  await minced.setSettings({ blurHostile: true });
  await send({ type: 'set-password', password: 'secret' });
  try {
    const page = await openHtml(THREAD);
    await expectBlurred(page, ['first', 'second']);
    await page.click('#first a');
    await expect.poll(windowIds).toHaveLength(1);
    await minced.evaluate((api, [id]) => api.windows.remove(id as number), await windowIds());
    await expectBlurred(page, ['first', 'second']);
    expect(await page.evaluate('location.hash')).toBe('');

    // The same page as in that window.
    await minced.evaluate((api) => api.storage.session.set({ deferredRequest: { type: 'check-unlocked' } }));
    await waitFor(
      await minced.openExtensionPage(`popup.html?tab=${await minced.tabId(page)}&deferred`),
      '[type=password]',
    );
    await send({ type: 'unlock', password: 'secret' });
    await click(page, '#first');
    await expectBlurred(page, ['second']);
  } finally {
    await removeFromVault(minced, ['lock']);
  }
});
