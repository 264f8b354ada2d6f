// Allow and Block reverse each other, and each place says what moved.
import { expectAccessible } from './fixtures/accessibility.ts';
import { findOwnPage, pickMenuItem } from './fixtures/browser-controls.ts';
import { addEntry, click, enterPassword, storedSettings, textsOf } from './fixtures/controls.ts';
import { expect, type Page, test } from './fixtures/index.ts';
import { removeFromVault } from './fixtures/vault.ts';

const expectTexts = (page: Page, selector: string, ...texts: string[]): Promise<void> =>
  expect.poll(() => textsOf(page, selector)).toEqual(texts);

test.afterEach(({ minced }) => removeFromVault(minced, ['earlierSettings']));

test('the popup blocks a word that it allowed, by another form, and one Undo takes it all back', async ({
  minced,
  openHtml,
  saveScreenshot,
}) => {
  await minced.setSettings({ style: 'asterisk' });
  const page = await openHtml('<p>bullshit</p><p>horse shit</p>');
  await expectTexts(page, 'p', '********', '**********');
  const popup = await minced.openPopup(page);
  await click(popup, '[aria-label="Allow b*******"]');
  await expectTexts(page, 'p', 'bullshit', 'horse shit');
  const allowed = await storedSettings(minced);

  await addEntry(popup, 'bullshitting');
  await expectTexts(page, 'p', '********', '**********');
  await expectTexts(
    popup,
    '.last-action :is(span, p)',
    'b*********** is now blocked.',
    'Taken off your allowed words: “b*** ****” and “h**** ****”.',
    'Switched back on under Built-in words: “b*******”.',
  );
  await expectAccessible(popup);
  await saveScreenshot(popup, 'popup');
  await click(popup, '.last-action button');
  await expect.poll(() => storedSettings(minced)).toEqual(allowed);
});

test('the popup refuses a listed word only once it is hidden', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk', blocked: ['kale'], allowed: ['ka*'] });
  const page = await openHtml('<p>kale</p>');
  const popup = await minced.openPopup(page);
  await addEntry(popup, 'kale');
  await expectTexts(page, 'p', '****');
  await expectTexts(popup, '.moved', 'Taken off your allowed words: “k**”.');
  await addEntry(popup, 'kale');
  await expectTexts(popup, 'form [role=alert]', 'That is already on your blocked list.');
});

test('the settings say what moved each way, and undo each step', async ({ minced, saveScreenshot }) => {
  const settings = {
    disabledWords: ['shit'],
    allowed: ['sh*', 'shits', 'sh1t', 'Shit-Head', 'okra'],
    sites: { 'a.example': { allowed: ['shitty'] } },
  };
  await minced.setSettings(settings);
  const options = await minced.openExtensionPage('options.html#blocked');
  await addEntry(options, 'shit');
  await expect.poll(() => textsOf(options, '.moved')).toHaveLength(2);
  expect(await storedSettings(minced)).toMatchObject({ disabledWords: [], blocked: ['shit'] });
  expect((await textsOf(options, '.undo-bar')).join()).not.toMatch(/sh[i1]t/i);
  await expectAccessible(options);
  await saveScreenshot(options, 'options');

  await options.evaluate(`location.hash = 'allowed'`);
  await expectTexts(options, 'h1', 'Allowed words');
  await addEntry(options, 'shit');
  await expectTexts(
    options,
    '.moved',
    'Taken off your blocked words: “s***”.',
    'Switched off under Built-in words: “s***”.',
  );
  await expectTexts(options, '.undo-text > span');
  await click(options, '.undo');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ disabledWords: [], blocked: ['shit'] });
  await click(options, '.undo');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ ...settings, blocked: [] });
});

test('the menu says in a window what moved, and blocks a selected asterisk as itself', async ({
  minced,
  openHtml,
  saveScreenshot,
}) => {
  await minced.setSettings({ style: 'underscore', disabledWords: ['shit'] });
  const page = await openHtml('<p id="a">k*le</p><p>kettle</p><p id="b">shitty</p><p>shit</p>');
  await pickMenuItem(minced, page, 'blocked', ['#a', 0, 4]);
  await expectTexts(page, 'p', '____', 'kettle', 'shitty', 'shit');
  await pickMenuItem(minced, page, 'blocked', ['#b', 0, 6]);
  await expectTexts(page, 'p', '____', 'kettle', '______', '____');
  const popup = await findOwnPage(minced, 'popup.html');
  await expectTexts(popup, '.moved', 'Switched back on under Built-in words: “s***”.');
  await saveScreenshot(popup, 'menu');
  await expectAccessible(popup);
  await click(popup, '.last-action button');
  await expectTexts(page, 'p', '____', 'kettle', 'shitty', 'shit');
  await expectTexts(popup, '.last-action', 'Your words are as they were.');
  const countWindows = (): Promise<number> =>
    minced.evaluate(
      async (api) => (await api.windows.getAll()).filter(({ type }) => type === 'popup').length,
    );
  expect(await countWindows()).toBe(1);
  // The window may be gone before the click is answered.
  await popup.click('[name=dismiss]').catch(() => {});
  await expect.poll(countWindows).toBe(0);
});

test('while locked, Block is free and masks what moved, and the menu tells of an Allow after the password', async ({
  launch,
  server,
}) => {
  const minced = await launch();
  await minced.setSettings({ style: 'asterisk', allowed: ['Kale'] });
  await minced.evaluate((api) => api.runtime.sendMessage({ type: 'set-password', password: 'open sesame' }));
  server.route({ '/': '<p>kale</p>' });
  const page = await minced.open(server.url('/'));
  const options = await minced.openExtensionPage('options.html#blocked');
  await addEntry(options, 'kale');
  await expectTexts(options, '.moved', 'Taken off your allowed words: “K***”.');
  await page.bringToFront();
  await expectTexts(page, 'p', '****');

  await pickMenuItem(minced, page, 'allowed', ['p', 0, 4]);
  const popup = await findOwnPage(minced, 'popup.html');
  await enterPassword(popup, 'open sesame');
  await expectTexts(popup, '.moved', 'Taken off your blocked words: “k***”.');
  await expectTexts(page, 'p', 'kale');
});
