import { expect, test, textOf } from './fixtures/index.ts';

// Other specs prove nothing if these controls do not really act on the browser.

const countWorkers = async (api) => (await api.runtime.getContexts({ contextTypes: ['BACKGROUND'] })).length;

test('the worker can be stopped, and a message wakes it', async ({ minced }) => {
  const wake = () => minced.evaluate((api) => api.runtime.sendMessage({}).catch(() => undefined));
  await wake();
  expect(await minced.evaluate(countWorkers)).toBe(1);
  // Work still in flight may wake it again.
  await expect.poll(() => minced.stopWorker().then(() => minced.evaluate(countWorkers))).toBe(0);
  await wake();
  expect(await minced.evaluate(countWorkers)).toBe(1);
});

test('a restart keeps the profile', async ({ minced }) => {
  await minced.setSettings({ blocked: ['broccoli'] });
  const before = minced.browser.process().pid;
  await minced.restart();
  expect(minced.browser.process().pid).not.toBe(before);
  const { settings } = await minced.evaluate((api) => api.storage.local.get('settings'));
  expect(settings.blocked).toEqual(['broccoli']);
});

test('each page has its own tab, on either origin', async ({ minced, server, openHtml }) => {
  server.route({ '/other': '<p>two</p>' });
  const pages = [await openHtml('<p>one</p>'), await minced.open(server.otherUrl('/other'))];
  expect(await textOf(pages[1], 'p')).toBe('two');
  await minced.evaluate((api, id) => api.tabs.remove(id), await minced.tabId(pages[0]));
  await expect.poll(() => pages.map((page) => page.isClosed())).toEqual([true, false]);
});
