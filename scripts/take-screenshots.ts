// Makes the README's picture: the demo page as the built extension shows it, beside its popup.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { Session } from './browser/session.ts';
import { buildExtension } from './build-extension.ts';
import { DEMO_PAGE, ROOT } from './paths.ts';
import { waitForCensoring } from './start/read-page.ts';
import { serveFile } from './start/serve-file.ts';

const IMAGES = join(ROOT, 'docs', 'images');
const POPUP_WIDTH_PX = 360;

/** A picture of an element, as HTML. */
async function capture(page: Page, selector: string): Promise<string> {
  await page.bringToFront();
  const element = await page.waitForSelector(selector);
  return `<img src="data:image/png;base64,${await element?.screenshot({ encoding: 'base64' })}">`;
}

await buildExtension('chromium');
await mkdir(IMAGES, { recursive: true });
const session = await Session.start('chromium', { viewport: { width: 1000, height: 800 } });
const demo = await serveFile(DEMO_PAGE);
try {
  const page = await session.open(demo.url);
  await waitForCensoring(page);
  const pageImage = await capture(page, 'body');

  const popup = await session.openPopup(page);
  await popup.setViewport({ width: POPUP_WIDTH_PX, height: 600 });
  await popup.waitForSelector('input');
  const popupImage = await capture(popup, 'body');

  const sheet = await session.browser.newPage();
  await sheet.setContent(`<!doctype html><style>
    body { display: flex; align-items: start; width: max-content; margin: 0; background: #f1f5f4 }
    img + img { margin: 32px 32px 32px 0; border-radius: 12px; box-shadow: 0 4px 24px #0003 }
  </style>${pageImage}${popupImage}`);
  await (await sheet.$('body'))?.screenshot({ path: join(IMAGES, 'demo.png') });
} finally {
  await demo.close();
  await session.close();
}
