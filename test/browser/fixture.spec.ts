import { textsOf } from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';
import { expectText, poll, pollShown, shareNodes } from './page-helpers.ts';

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

test('the helpers read what is shown, whatever the page reads', async ({ minced, launch, server }) => {
  await minced.setSettings({ style: 'asterisk' });
  server.route({
    '/': `<p id="p">shit</p><div id="host"></div><iframe srcdoc="<p id=p>shit"></iframe>
      <script>root = host.attachShadow({ mode: 'closed' }); root.append('shit')</script>`,
  });
  for (const [session, shown] of [
    [await launch({ extension: false }), 'shit'],
    [minced, '****'],
  ]) {
    const page = await session.open(server.url());
    await shareNodes(page, 'root');
    const expectShown = async () => {
      for (const frame of page.frames()) await expectText(frame, 'p', shown);
      expect(await textsOf(page, 'p')).toEqual([shown]);
      await pollShown(page, '[p, root, frames[0].document.body].map((node) => node.textContent)').toEqual(
        Array(3).fill(shown),
      );
    };
    await expectShown();
    for (const frame of page.frames()) {
      await frame.evaluate(
        `void Object.defineProperty(Node.prototype, 'textContent', { get: () => 'forged' })`,
      );
      await poll(frame, 'p.textContent').toBe('forged');
    }
    await expectShown();
  }
});
