/** The switches for religious oaths and for the words of a biology lesson. */
import type { BrowserName } from '../../scripts/dev/browser/identity.ts';
import { expectAccessible } from './fixtures/accessibility.ts';
import { click, enterPassword, goToSection, storedSettings, textsOf, waitFor } from './fixtures/controls.ts';
import { canUsePolicyFile, launchWithPolicy } from './fixtures/policy.ts';
import { removeFromVault } from './fixtures/vault.ts';
import { evaluateIsolated, expect, poll, test } from './page-helpers.ts';

const [OATH, LESSON] = ['jesus christ!', 'the penis'];
const MASKED_OATH = expect.stringMatching(/^[* ]+!$/);
const PAGE = `<p>${OATH}</p><p>${LESSON}</p><p>idiot</p>`;

/** What new lines show before any reply of the worker can come. */
function shownAtOnce(page, texts) {
  return evaluateIsolated(
    page,
    async (given) => {
      const lines = given.map((textContent) => Object.assign(document.createElement('div'), { textContent }));
      document.body.append(...lines);
      for (let turn = 0; turn < 5; turn++) await null;
      return lines.map((line) => line.textContent);
    },
    texts,
  );
}

async function fill(page, selector, text) {
  await click(page, selector);
  await page.keyboard.type(text);
}

test.afterEach(async ({ minced }) => {
  await removeFromVault(minced, ['lock', 'lockTries']);
  await minced.evaluate((api) => api.storage.session.remove('unlockedAt'));
  await minced.evaluate((api) => api.storage.local.remove('childSetUpBegun'));
});

test('an open page follows each switch, and remembers no mask past it', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk', strictness: 'strict' });
  const page = await openHtml(PAGE);
  const expectLines = (...lines) => expect.poll(() => textsOf(page, 'p')).toEqual([...lines, '*****']);
  await expectLines(OATH, 'the *****');

  const options = await minced.openExtensionPage('options.html#strictness');
  await click(options, '[name=hideOaths]');
  await expectLines(MASKED_OATH, 'the *****');
  expect(await shownAtOnce(page, [OATH, LESSON])).toEqual([MASKED_OATH, 'the *****']);

  await click(options, '[name=allowBiology]');
  await expectLines(MASKED_OATH, LESSON);
  await click(options, '[name=hideOaths]');
  await expectLines(OATH, LESSON);
  expect(await shownAtOnce(page, [OATH, LESSON, 'idiot'])).toEqual([OATH, LESSON, '*****']);
  await expectAccessible(options);
});

test('Try it and the built-in words name the switch that leaves a word', async ({ minced }) => {
  await minced.setSettings({ strictness: 'strict', allowBiology: true });
  const options = await minced.openExtensionPage('options.html#try-it');
  const expectReason = (text) =>
    expect.poll(async () => (await textsOf(options, '.decisions bdi + p')).at(-1)).toContain(text);
  await fill(options, 'textarea', OATH);
  await expectReason('is hidden only while “Hide religious oaths” is on.');
  await options.keyboard.type(` ${LESSON}`);
  await expectReason('“p****” stays because “Allow biology words” is on.');
  await goToSection(options, 'built-in');
  await fill(options, '[type=search]', 'penises');
  await expect
    .poll(async () => (await textsOf(options, '.built-in .hint'))[0])
    .toContain('Allow biology words');
});

test('the set-up for a child has both, and only hiding less needs the password', async ({ minced }) => {
  await minced.setSettings({ coverEditors: true });
  await minced.evaluate(async (api) => {
    await api.runtime.sendMessage({ type: 'set-password', password: 'parsnip' });
    await api.runtime.sendMessage({ type: 'lock' });
  });
  const options = await minced.openExtensionPage('options.html#child');
  await click(options, '[name=hideOaths]');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ hideOaths: true });
  await click(options, '[name=hideOaths]');
  await click(options, 'dialog [type=button]');
  await waitFor(options, '[name=hideOaths]:checked');
  await click(options, '[name=allowBiology]');
  await waitFor(options, 'dialog input');
  expect(await storedSettings(minced)).toMatchObject({ hideOaths: true, allowBiology: false });
  await enterPassword(options, 'parsnip');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ hideOaths: true, allowBiology: true });
});

test('a policy pins one switch, and leaves the other to the user', async ({ launch, server }, testInfo) => {
  const name = testInfo.project.name as BrowserName;
  test.skip(!canUsePolicyFile(name), "Needs Debian's browser and a mount namespace");
  const policy = { strictness: 'strict', style: 'asterisk', allowBiology: true };
  const minced = await launchWithPolicy(name, policy, testInfo.outputPath('policy'), launch);
  server.route({ '/': PAGE });
  const page = await minced.open(server.url('/'));
  await expect.poll(() => textsOf(page, 'p')).toEqual([OATH, LESSON, '*****']);
  const options = await minced.openExtensionPage('options.html');
  await poll(options, `document.querySelector('[name=allowBiology]').matches(':checked:disabled')`).toBe(
    true,
  );
  await click(options, '[name=hideOaths]');
  await expect.poll(() => textsOf(page, 'p')).toEqual([MASKED_OATH, LESSON, '*****']);
});
