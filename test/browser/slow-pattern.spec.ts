import { expectAccessible } from './fixtures/accessibility.ts';
import { badgeOf, findOwnPage } from './fixtures/browser-controls.ts';
import { click, textsOf, waitFor } from './fixtures/controls.ts';
import { expect, test } from './fixtures/index.ts';

const COSTLY = '(?:[a-z ]{1,30}){1,30}[!?]|<b>shit';
const SHOWN = '(?:[a-z ]{1,30}){1,30}[!?]|<b>s***';
const blocked = ['ka+le', COSTLY].map((word) => ({ word, match: 'regex' }));
const FILLER = 'the quick brown fox jumps over the lazy dog and walks home again '.repeat(50);
// Each differs, so that no verdict can be used twice.
const PAGE = Array.from({ length: 20 }, (_, index) => `<p>${FILLER}${index} shit kaale</p>`).join('');

for (const list of ['general', 'site']) {
  test(`a costly pattern on the ${list} list is set aside and named, until it is removed`, async ({
    minced,
    openHtml,
    server,
    saveScreenshot,
  }) => {
    const sites = { [new URL(server.url()).hostname]: { blocked } };
    await minced.setSettings({ style: 'asterisk', ...(list === 'site' ? { sites } : { blocked }) });
    const page = await openHtml(PAGE);
    const tabId = await minced.tabId(page);
    const title = () => minced.evaluate((api) => api.action.getTitle({}));
    await expect.poll(() => badgeOf(minced, tabId)).toBe('!');
    expect(await title()).toContain('set aside');
    await expect
      .poll(async () => (await textsOf(page, 'p')).map((text) => text.slice(-10)))
      .toEqual(Array(20).fill('**** *****'));

    await minced.stopWorker();
    const popup = await minced.openPopup(page);
    await expect.poll(() => textsOf(popup, '.slow-patterns code')).toEqual([SHOWN]);
    await waitFor(popup, 'h1');
    await expectAccessible(popup);
    await saveScreenshot(popup, 'popup');
    // The popup closes itself, which may be before the click is reported as done.
    await click(popup, '.slow-patterns button').catch(() => {});

    const options = await findOwnPage(minced, 'options.html');
    await expect.poll(() => textsOf(options, '.slow-patterns code')).toEqual([SHOWN]);
    await expectAccessible(options);
    await saveScreenshot(options, 'options');
    expect(await badgeOf(minced, tabId)).toBe('!');

    await click(options, '.entries .remove');
    await expect.poll(() => textsOf(options, '.slow-patterns')).toEqual([]);
    await expect.poll(title).toBe('Minced');
    await expect.poll(() => badgeOf(minced, tabId)).toBe('40');
  });
}
