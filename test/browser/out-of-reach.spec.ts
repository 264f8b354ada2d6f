import { PNG } from 'pngjs';
import { waitFor } from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';

const FILES = {
  '/paper.pdf': {
    body: `%PDF-1.1
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]>>endobj
trailer<</Root 1 0 R>>`,
    headers: { 'content-type': 'application/pdf' },
  },
  '/picture.png': { body: PNG.sync.write(new PNG({ width: 8, height: 8 })) },
};

for (const [kind, path, title] of [
  ['browser page', undefined, 'Minced cannot filter this page'],
  ['PDF', '/paper.pdf', 'Minced cannot filter PDFs'],
  ['picture', '/picture.png', 'Minced cannot filter this file'],
] as const) {
  test(`the popup says that a ${kind} is out of reach`, async ({ minced, server, saveScreenshot }) => {
    server.route(FILES);
    const page = await minced.browser.newPage();
    const popup = await minced.openPopup(page);
    const ownPage = minced.name === 'chromium' ? 'chrome://version' : 'about:license';
    // Viewers do not always report that they have loaded.
    const navigation = page.goto(path ? server.url(path) : ownPage, { timeout: 3000 });
    await navigation.catch(() => {});
    await popup.bringToFront();
    await expect.poll(() => textOf(popup, 'h1')).toBe(title);
    expect(await textOf(popup, '.tally')).toBeUndefined();
    await saveScreenshot(popup, 'popup');
  });
}

test('the popup names pictures as a limit where nothing is hidden', async ({
  minced,
  openHtml,
  saveScreenshot,
}) => {
  const popup = await minced.openPopup(await openHtml('<canvas></canvas>'));
  await waitFor(popup, '.tally');
  expect(await textOf(popup, '.tally + .hint')).toContain('images, canvas drawings and video');
  await saveScreenshot(popup, 'popup');
});
