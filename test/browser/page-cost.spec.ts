// What a page costs, as counts: times vary too much to hold in a test. `npm run bench:pages` has those.
import { CALLS_ATTRIBUTE, callsOf, NOTE_CALLS } from './fixtures/calls.ts';
import { test as base, evaluateIsolated, expect, expectText, pollShown } from './page-helpers.ts';

const test = base.extend({
  counted: async ({ alteredBuild, launch }, use) => {
    const session = await launch({ extension: await alteredBuild('frame.js', NOTE_CALLS) });
    await setAndWait(session, {});
    await use(session);
  },
});

/** A page that is open when the plan changes reads it again, so this waits until the new one is stored. */
async function setAndWait(session, settings) {
  const stamp = () => session.evaluate(async (api) => (await api.storage.local.get('planStamp')).planStamp);
  await expect.poll(stamp).toBeDefined();
  const before = await stamp();
  await session.setSettings({ style: 'asterisk', ...settings });
  await expect.poll(stamp).not.toBe(before);
}

const PARAGRAPH = `<p>The <a href="/river" title="A broad river">river</a> rises in the hills, and <em>floods</em> the meadows.</p>`;
const FIXED_PAGE = `<!doctype html><html lang="en"><title>A page</title><body><script>
  writes = 0;
  new MutationObserver((records) => { writes += records.filter((record) => record.attributeName !== '${CALLS_ATTRIBUTE}').length; })
    .observe(document, { subtree: true, characterData: true, attributes: true });</script>
  ${PARAGRAPH.repeat(100)}<p id="rude">Oh shit, a flood.</p><p>Oh shit again.</p><img alt="What the fuck">${PARAGRAPH.repeat(100)}`;

test('a fixed page takes so many messages, storage reads and writes', async ({ counted, server }) => {
  server.route({ '/': FIXED_PAGE });
  const page = await counted.open(server.url());
  await expectText(page, '#rude', 'Oh ****, a flood.');
  await expect.poll(() => callsOf(page, 'count-changed')).toHaveLength(1);
  // The title may go ahead of the body.
  expect((await callsOf(page, 'censor')).length).toBeLessThanOrEqual(2);
  expect(await callsOf(page, 'storage')).toEqual([]);
  expect(await callsOf(page, 'frame-rule')).toEqual([]);
  // A blank and then a mask for each of two words, and a mask for the attribute.
  expect(await page.evaluate('writes')).toBe(5);
});

test('a fixed page is never made to work out its styles or layout', async ({ minced, server }) => {
  test.skip(minced.name === 'firefox', 'Firefox has no trace');
  const forcedOn = async (html) => {
    server.route({ '/': html });
    const page = await minced.browser.newPage();
    await page.tracing.start({
      categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline.stack'],
    });
    await page.goto(server.url());
    await pollShown(page, 'document.body.textContent').toContain('****');
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
    return traceEvents.filter(
      ({ name, args }) => /^(Layout|UpdateLayoutTree)$/.test(name) && args?.beginData?.stackTrace,
    ).length;
  };
  // Only styles can tell whether these two are one word.
  const split = `<script>onload = () => requestAnimationFrame(() => { document.body.innerHTML = 'sh<b>it</b>'; })</script>`;
  expect(await forcedOn(split), 'a word across two nodes').toBeGreaterThan(0);
  expect(await forcedOn(FIXED_PAGE)).toBe(0);
});

test('a chat sends no more than a message in three frames', async ({ counted, server }) => {
  server.route({ '/': '<!doctype html><main id="chat"></main>' });
  const page = await counted.open(server.url());
  const durationMs = await page.evaluate(`(async () => {
    const startMs = performance.now();
    for (let line = 0; line < 60; line++) {
      await new Promise(requestAnimationFrame);
      chat.appendChild(document.createElement('p')).append('oh shit ' + line);
    }
    return performance.now() - startMs;
  })()`);
  await expectText(page, 'p:last-child', 'oh **** 59');
  expect((await callsOf(page, 'censor')).length).toBeLessThanOrEqual(durationMs / 48 + 3);
});

for (const [how, append] of Object.entries({
  appendData: 'log.appendData(line)',
  'data +=': 'log.data += line',
  'a new node': 'log.parentNode.append(line)',
})) {
  test(`a line that is added to a log of 5 MB is read alone: ${how}`, async ({ counted, server }) => {
    server.route({ '/': '<!doctype html><pre id="p" hidden></pre>' });
    const page = await counted.open(server.url());
    await page.evaluate(
      `log = p.appendChild(new Text('oh shit\\n' + 'a plain line of the log\\n'.repeat(210_000) + 'the s|-|it end\\n'))`,
    );
    const sent = async () => (await callsOf(page, 'censor')).reduce((sum, call) => sum + call.characters, 0);
    await pollShown(page, 'p.firstChild.data.slice(0, 7)').toBe('oh ****');
    const expectEnd = (shown) =>
      expect
        .poll(() => evaluateIsolated(page, `p.textContent.slice(-${shown.length})`), { timeout: 60_000 })
        .toBe(shown);
    const addLine = async (line, shown) => {
      await page.evaluate(`{ const line = ${JSON.stringify(line)}; ${append}; }`);
      await expectEnd(shown);
    };
    // The worker reads the log's end last.
    await expectEnd('the ****** end\n');
    // That mask is a guess, and a message with no new text follows to ask for its verdict.
    await expect.poll(async () => (await callsOf(page, 'censor')).at(-1).firstText).toBeUndefined();
    const before = await sent();
    await addLine('you ass', 'you ***');
    await addLine('ume\n', 'you assume\n');
    await addLine('ꜱʜɪᴛ\n', 'assume\n****\n');
    expect((await sent()) - before).toBeLessThan(5000);
    expect(await evaluateIsolated(page, 'p.firstChild.data.slice(0, 7)')).toBe('oh ****');
  });
}

test('of a long page, what is on screen is sent first', async ({ counted, server }) => {
  server.route({ '/': '<!doctype html><main id="main" style="height: 100000px"></main>' });
  const page = await counted.open(server.url());
  await page.evaluate(`scrollTo(0, 70_000);
    main.innerHTML = Array.from({ length: 2000 }, (_, index) => '<div style="height: 50px; overflow: hidden">' + index + ' plain words'.repeat(20) + '</div>').join('')`);
  await expect.poll(async () => (await callsOf(page, 'censor')).length).toBeGreaterThan(10);
  const firstLine = Number.parseInt((await callsOf(page, 'censor'))[0].firstText, 10);
  // Line 1,400 is at the top of the screen, and a message holds about 120.
  expect(firstLine).toBeGreaterThan(1270);
  expect(firstLine).toBeLessThan(1420);
});

test('of 5,000 rules for sites, a frame reads only its own, and another setting rewrites none', async ({
  counted,
  server,
}) => {
  const sites = Object.fromEntries(
    Array.from({ length: 5000 }, (_, index) => [`site${index}.example`, { blocked: [`kale${index}`] }]),
  );
  sites['127.0.0.1'] = { blocked: ['broccoli'] };
  await setAndWait(counted, { sites });
  server.route({ '/': '<!doctype html><p>broccoli kale7 shit</p>' });
  const page = await counted.open(server.url());
  await expectText(page, 'p', '******** kale7 ****');
  for (const { characters } of await callsOf(page, 'storage')) expect(characters).toBeLessThan(1000);
  expect(await callsOf(page, 'storage')).not.toEqual([]);

  await counted.evaluate((api) => {
    window.written = [];
    api.storage.local.onChanged.addListener((changes) => window.written.push(...Object.keys(changes)));
  });
  await setAndWait(counted, { sites, strictness: 'strict' });
  const written = () => counted.evaluate(() => window.written);
  await expect.poll(written).toContain('pagePlan');
  expect((await written()).filter((key) => key.startsWith('site:'))).toEqual([]);
});
