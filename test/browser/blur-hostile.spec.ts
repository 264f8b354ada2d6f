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

const comment = (id: string, text: string, age = 'just now', votes = '1 point') =>
  `<p id="${id}"><b>Ann</b> <span>${text}</span><time>${age}</time> <small>${votes}</small></p>`;

test('an opened comment stays open until it is another comment', async ({
  minced,
  openHtml,
  saveScreenshot,
}) => {
  await minced.setSettings({ blurHostile: true });
  const page = await openHtml(`<html lang="en"><main>${comment('opened', 'you are worthless')}</main>`);
  const probes: string[] = [];
  /** Blocks are judged in the order in which they change, so a later one's blur shows that the change was judged. */
  const expectOpenAfter = async (change: string) => {
    probes.push(`probe${probes.length}`);
    const probe = comment(probes.at(-1), 'nobody would miss you');
    await page.evaluate(
      `${change}; document.querySelector('main').insertAdjacentHTML('beforeend', '${probe}')`,
    );
    await expectBlurred(page, probes);
  };
  await expectBlurred(page, ['opened']);
  await page.click('#opened');
  await expectBlurred(page, []);

  await expectOpenAfter(`opened.querySelector('time').textContent = '2 minutes ago'`);
  await expectOpenAfter(`opened.querySelector('small').textContent = '1.2k points'`);
  await expectOpenAfter(`opened.append(' (pinned)')`);
  await expectOpenAfter(`opened.outerHTML = '${comment('opened', 'you are worthless', 'an hour ago')}'`);
  await saveScreenshot(page, 'opened');

  await page.evaluate(`opened.querySelector('span').textContent = 'you are disgusting'`);
  await expectBlurred(page, ['opened', ...probes]);
  // A recycling list shows the opened comment in whichever element is free.
  await page.evaluate(`probe0.querySelector('span').textContent = 'you are worthless'`);
  await expectBlurred(page, ['opened', ...probes.slice(1)]);
});

test('bullying is blurred, and help, titles and praise are not', async ({
  minced,
  openHtml,
  saveScreenshot,
}) => {
  const texts = {
    help: 'If you want to kill yourself, call 988. You are not alone.',
    duckling: 'The Ugly Duckling',
    whale: 'Moby Dick, by Herman Melville',
    praise: 'this is fucking awesome, you legend',
    school: 'everyone at school hates you',
    short: 'kill yourself',
    label: 'Kill switch',
    byline: '<b>Ann</b><span>nobody would miss you</span><i>Tuesday</i>',
    letters: '<b>Y</b>ou are <b>w</b>orthless',
    looks: 'she is so fat and ugly no one will ever love her',
  };
  await minced.setSettings({ blurHostile: true });
  const paragraphs = Object.entries(texts).map(([id, text]) => `<p id="${id}">${text}</p>`);
  const page = await openHtml(`<html lang="en"><main>${paragraphs.join('')}</main>`);
  await expectBlurred(page, ['school', 'short', 'byline', 'letters', 'looks']);
  await saveScreenshot(page, 'kinds');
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
