import { expect, expectText, poll, statusOf, test } from './page-helpers.ts';

const OPACITY = 'getComputedStyle(document.documentElement).opacity';

test('a page back from the back/forward cache follows the newest settings', async ({
  minced,
  server,
  openHtml,
}) => {
  server.route({ '/away': '<h1>away</h1>' });
  const page = await openHtml(
    '<p id="p">shit broccoli</p><script>onpageshow = (event) => { cached = event.persisted; }</script>',
    { 'cache-control': 'max-age=60' },
  );
  await expectText(page, 'p', '**** broccoli');
  await page.goto(server.url('/away'));
  await minced.setSettings({ style: 'asterisk', blocked: ['broccoli'] });
  await page.evaluate('history.back()');
  await poll(page, '[cached, p.textContent]').toEqual([true, '**** ********']);
  await page.evaluate(`p.append(' fuck')`);
  await poll(page, 'p.textContent').toBe('**** ******** ****');
  await poll(page, OPACITY).toBe('1');
});

test('censors a tab that loads and changes while it is hidden', async ({ minced, server }) => {
  server.route({ '/': '<title>shit</title><p id="p">shit</p>' });
  const page = await minced.browser.newPage();
  await minced.open('about:blank');
  await page.goto(server.url());
  await page.evaluate(`p.append(' fuck'); document.title = '(1) fuck'`);
  await poll(page, '[document.hidden, document.title, p.textContent]').toEqual([
    true,
    '(1) ****',
    '**** ****',
  ]);
  await page.bringToFront();
  await poll(page, OPACITY).toBe('1');
});

test('a clean page does not wake the worker', async ({ minced, openHtml }) => {
  const rudePage = await openHtml('<p>shit</p>');
  await expectText(rudePage, 'p', '****');
  // It would wake the worker with its count.
  await rudePage.close();
  await minced.stopWorker();
  // The worker clears the badge whenever it starts.
  await minced.evaluate((api) => api.action.setBadgeText({ text: 'z' }));
  const badge = () => minced.evaluate((api) => api.action.getBadgeText({}));
  const page = await openHtml('<p id="p">A classic</p><iframe srcdoc="calm"></iframe>');
  await page.evaluate(`(async () => {
    for (let frame = 0; frame < 60; frame++) {
      p.append(' from Scunthorpe');
      await new Promise(requestAnimationFrame);
    }
  })()`);
  expect(await badge()).toBe('z');
  await page.evaluate(`p.append(' shit')`);
  await expect.poll(badge).toBe('');
});

test('censors tabs that were open at install, and hands them over at an update', async ({
  launch,
  server,
}) => {
  const session = await launch({ extension: false });
  server.route({ '/': '<p id="p">shit fuck</p><iframe srcdoc="shit"></iframe><div id="host"></div>' });
  const page = await session.open(server.url());
  const shown = '[p, frames[0].document.body, host.shadowRoot].map((node) => node?.textContent).join()';
  await session.installExtension();
  await session.setSettings({ style: 'asterisk' });
  await poll(page, shown).toBe('**** ****,****,');
  await page.evaluate(`errors = []; onerror = (message) => errors.push(message);
    host.attachShadow({ mode: 'open' }).append('shit')`);
  await poll(page, shown).toBe('**** ****,****,****');
  await session.installExtension();
  await session.setSettings({ style: 'asterisk', blocked: ['broccoli'], allowed: ['shit'] });
  await page.evaluate(`p.append(' broccoli')`);
  await poll(page, shown).toBe('shit **** ********,shit,shit');
  expect(await statusOf(session, page)).toMatchObject({ hiddenCount: 2 });
  expect(await page.evaluate('errors')).toEqual([]);
});

test('a substitute that is itself blocked causes no loop', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: { name: 'phrase', text: 'broccoli' }, blocked: ['broccoli'] });
  const page = await openHtml(`<p id="p">oh shit</p><script>
    writes = 0;
    new MutationObserver((records) => { writes += records.length; }).observe(p, { subtree: true, characterData: true });
    </script>`);
  await expectText(page, 'p', 'oh broccoli');
  await page.evaluate(
    '(async () => { for (let n = 0; n < 30; n++) await new Promise(requestAnimationFrame); })()',
  );
  expect(await page.evaluate('writes')).toBeLessThanOrEqual(2);
});
