import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extensionDirectory } from '../../scripts/common/paths.ts';
import { findOwnPage, pickMenuItem, pressShortcut } from './fixtures/browser-controls.ts';
import { click, storedSettings } from './fixtures/controls.ts';
import { textOf } from './fixtures/index.ts';
import { evaluateIsolated, expect, expectText, pollShown, test } from './page-helpers.ts';

const PAGE = `<body style="font: 18px sans-serif"><p id="a">Oh shit, that damn <a href="/away">f<i id="split">uc</i>k</a> thing</p><p id="b">shit again</p>`;
const MASKED = 'Oh ****, that **** **** thing';

async function altShiftClick(page, selector) {
  await page.bringToFront();
  for (const key of ['Alt', 'Shift']) await page.keyboard.down(key);
  await page.click(selector);
  for (const key of ['Alt', 'Shift']) await page.keyboard.up(key);
}

test('a gesture shows one word and hides it again, and adds nothing to the text', async ({
  openHtml,
  saveScreenshot,
}) => {
  const page = await openHtml(PAGE, {
    'content-security-policy': "style-src 'none'; require-trusted-types-for 'script'",
  });
  await expectText(page, '#a', MASKED);
  const markup = (await evaluateIsolated(page, 'document.body.innerHTML')) as string;
  await page.click('#b');
  await altShiftClick(page, '#split');
  await expectText(page, '#a', 'Oh ****, that **** fuck thing');
  expect(await evaluateIsolated(page, 'document.body.innerHTML')).toBe(
    markup.replace('*<i id="split">**</i>*', 'f<i id="split">uc</i>k'),
  );
  await saveScreenshot(page, 'uncovered');
  await page.evaluate(`a.append(' shit')`);
  await expectText(page, '#a', 'Oh ****, that **** fuck thing ****');
  await altShiftClick(page, '#split');
  await expectText(page, '#a', `${MASKED} ****`);
  expect(await page.evaluate('[location.pathname, document.documentElement.children.length]')).toEqual([
    '/page-1',
    2,
  ]);
});

test('the menu and the keyboard show a word, and its buttons hide or allow it', async ({
  minced,
  openHtml,
}) => {
  const page = await openHtml(PAGE);
  await expectText(page, '#a', MASKED);
  await pickMenuItem(minced, page, 'uncover', ['#a', 15, 17]);
  await expectText(page, '#a', 'Oh ****, that damn **** thing');
  await page.keyboard.press('Escape');
  await expectText(page, '#a', MASKED);

  await page.evaluate('getSelection().removeAllRanges()');
  await pressShortcut(minced, page, 'uncover-word');
  await expectText(page, '#a', 'Oh shit, that **** **** thing');
  await page.keyboard.press('Enter');
  await expectText(page, '#a', MASKED);
  for (const shown of ['Oh shit, that **** **** thing', 'Oh ****, that damn **** thing']) {
    await pressShortcut(minced, page, 'uncover-word');
    await expectText(page, '#a', shown);
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ disabledWords: ['damn'] });
  await page.evaluate(`b.append(' damn')`);
  await expectText(page, '#b', '**** again damn');
});

test('under a password, the word shows only once that is given', async ({ launch, server }) => {
  const minced = await launch();
  await minced.setSettings({ style: 'asterisk' });
  await minced.evaluate((api) => api.runtime.sendMessage({ type: 'set-password', password: 'open sesame' }));
  server.route({ '/': PAGE });
  const page = await minced.open(server.url());
  await expectText(page, '#a', MASKED);
  await altShiftClick(page, '#split');
  const popup = await findOwnPage(minced, 'popup.html');
  await click(popup, 'dialog input');
  await pollShown(page, 'a.textContent').toBe(MASKED);
  await popup.keyboard.type('open sesame');
  await popup.keyboard.down('Enter');
  await expectText(page, '#a', 'Oh ****, that **** fuck thing');
});

test('the script of every frame leaves the buttons to one that is loaded on demand', () => {
  const directory = extensionDirectory(test.info().project.name);
  const hasButtons = (file) => readFileSync(join(directory, file), 'utf8').includes('uncoveredLabel');
  expect(['frame.js', 'uncover.js'].map(hasButtons)).toEqual([false, true]);
});

const INNER = '<body style="margin: 0; font: 40px monospace"><span id="a">shit</span>';
const QUOTED = INNER.replaceAll('"', "'");
const FRAMES = {
  srcdoc: () => `<iframe srcdoc="${QUOTED}"></iframe>`,
  'about:blank': () =>
    `<iframe></iframe><script>onload = () => { frames[0].document.body.outerHTML = "${QUOTED}"; }</script>`,
  written: () =>
    `<iframe></iframe><script>with (frames[0].document) { write("${QUOTED}"); close(); }</script>`,
  sandboxed: () => '<iframe sandbox src="/inner"></iframe>',
  'sandboxed srcdoc': () => `<iframe sandbox="allow-scripts" srcdoc="${QUOTED}"></iframe>`,
  'cross-origin': (server) => `<iframe src="${server.otherUrl('/inner')}"></iframe>`,
};

for (const [kind, markupOf] of Object.entries(FRAMES)) {
  test(`a gesture shows a word in a frame: ${kind}`, async ({ openHtml, server }) => {
    server.route({ '/inner': INNER });
    const page = await openHtml(`<style>iframe { width: 100px; height: 50px }</style>${markupOf(server)}`);
    const shown = () => textOf(page.frames()[1], '#a').catch(String);
    await expect.poll(shown).toBe('****');
    await altShiftClick(page, 'iframe');
    await expect.poll(shown).toBe('shit');
  });
}

test('a long press shows a word', async ({ minced, openHtml }) => {
  test.skip(minced.name === 'firefox', 'Automation has no long press there.');
  const page = await openHtml(INNER);
  await expectText(page, '#a', '****');
  const session = await page.createCDPSession();
  // Only the emulator makes a long press of a held button. It never answers for the press.
  await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: true });
  session
    .send('Input.dispatchMouseEvent', { type: 'mousePressed', x: 40, y: 20, button: 'left', clickCount: 1 })
    .catch(() => {});
  await expectText(page, '#a', 'shit');
});

test('a gesture still works after an update', async ({ launch, server }) => {
  const minced = await launch();
  await minced.setSettings({ style: 'asterisk' });
  server.route({ '/': PAGE });
  const page = await minced.open(server.url());
  await expectText(page, '#a', MASKED);
  await altShiftClick(page, '#split');
  await expectText(page, '#a', 'Oh ****, that **** fuck thing');
  await minced.installExtension();
  await minced.setSettings({ style: 'asterisk', blocked: ['thing'] });
  await expectText(page, '#a', 'Oh ****, that **** **** *****');
  await altShiftClick(page, '#split');
  await expectText(page, '#a', 'Oh ****, that **** fuck *****');
  await page.keyboard.press('Escape');
  await expectText(page, '#a', 'Oh ****, that **** **** *****');
});
