import type { BrowserName } from '../../scripts/dev/browser/identity.ts';
import { expectAccessible } from './fixtures/accessibility.ts';
import {
  addEntry,
  choose,
  chooseFile,
  click,
  goToSection,
  pasteList,
  savedFile,
  storedSettings,
  textsOf,
  waitFor,
} from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';
import { canUsePolicyFile, launchWithPolicy } from './fixtures/policy.ts';
import { removeFromVault } from './fixtures/vault.ts';

const LIST =
  'Blocked:\n- broccoli -> tree\n- kale\n- /le+k/i\n- /okra(?!s)/\n- KALE\n\n# a comment\nAllowed:\n- pea\n- shit';
const findingsOf = (options) => textsOf(options, '.findings');

test.afterEach(({ minced }) => removeFromVault(minced, ['earlierSettings']));

test('a paste and a file have the same preview, and adding either can be undone', async ({
  minced,
  saveScreenshot,
}) => {
  const own = { style: 'skull', blocked: ['pea', 'yam'], allowed: ['kale'] };
  const added = {
    style: 'skull',
    blocked: ['yam', { word: 'broccoli', replacement: 'tree' }, 'kale', { word: 'le+k', match: 'regex' }],
    allowed: ['pea', 'shit'],
  };
  await minced.setSettings(own);
  const options = await minced.openExtensionPage('options.html#blocked');
  async function expectAddedAndUndone(button) {
    await expectAccessible(options);
    await click(options, button);
    await expect.poll(() => storedSettings(minced)).toMatchObject(added);
    await expect.poll(() => textOf(options, '.undo-bar')).toContain('Taken off your allowed words: “kale”');
    await saveScreenshot(options, 'added');
    if (button === '[name=merge]') expect(await textOf(options, '.backup-status')).toContain('Imported');
    await click(options, '.undo');
    await expect.poll(() => storedSettings(minced)).toMatchObject(own);
  }

  await pasteList(options, LIST);
  await expect.poll(() => findingsOf(options)).toHaveLength(3);
  const findings = await findingsOf(options);
  expect(findings[0]).toMatch(/Blocked words: 3.*tree.*Regular expression.*Allowed words: 2pea, s\*\*\*/);
  expect(findings[1]).toMatch(/Blocked:, Allowed:.*# a comment.*okra.*Repeated entries: 1/);
  expect(findings[2]).toMatch(/off your allowed wordskale.*off your blocked wordspea/);
  expect(await storedSettings(minced)).toMatchObject(own);
  await saveScreenshot(options, 'paste');
  await expectAddedAndUndone('[name=add-all]');

  await goToSection(options, 'backup');
  await chooseFile(options, 'list.txt', LIST);
  await expect.poll(() => findingsOf(options)).toEqual(findings);
  await saveScreenshot(options, 'file');
  await expectAddedAndUndone('[name=merge]');
  expect(await textOf(options, '.backup-status')).toBe('');
});

test('the reading of a paste can be changed', async ({ minced, saveScreenshot }) => {
  const options = await minced.openExtensionPage('options.html#blocked');
  const expectFound = (pattern) => expect.poll(() => textOf(options, '.found')).toMatch(pattern);
  await pasteList(options, 'broccoli\ttree\nkale\tleaf');
  await expectFound(/Blocked words: 2broccoli.*tree/);
  await saveScreenshot(options, 'table');
  await click(options, '[name=hasPairs]');
  await expectFound(/broccoli, kale/);
  await options.select('[name=shape]', 'commas');
  await expectFound(/broccoli, tree, kale, leaf/);
  await choose(options, 'allowed');
  await expectFound(/Allowed words: 4/);
  await click(options, '[name=add-all]');
  await expect
    .poll(() => storedSettings(minced))
    .toMatchObject({ blocked: [], allowed: ['broccoli', 'tree', 'kale', 'leaf'] });
});

test('a list that is pasted into a field of one line is not run together', async ({ minced }) => {
  const paste = async (page, text) => {
    await waitFor(page, 'form input');
    await page.evaluate((copied) => {
      const event = Object.assign(new Event('paste'), { clipboardData: { getData: () => copied } });
      document.querySelector('form input').dispatchEvent(event);
    }, text);
  };
  await minced.setSettings({ blocked: ['pea'] });
  const options = await minced.openExtensionPage('options.html#blocked');
  await pasteList(options, 'yam');
  await paste(options, 'okra\npea -> pod');
  await expect.poll(() => textOf(options, '.found')).toMatch(/yam, okra, pea/);
  expect(await textOf(options, '.clashes')).toMatch(/Already listed with other options.*pea/);
  await click(options, '[name=add-all]');
  await expect.poll(() => textOf(options, '.outcome')).toContain('Added: 2');
  await click(options, '.undo');
  await expect.poll(() => textOf(options, '.outcome')).toBe('');
  await paste(options, 'kale, leek, beet');
  await expect.poll(() => textOf(options, '.found')).toContain('Blocked words: 3');

  const popup = await minced.openExtensionPage('popup.html');
  await paste(popup, 'beet\nchard');
  await expect.poll(() => textOf(popup, '.last-action')).toContain('That is a list');
});

test('a file of one list replaces that list alone, and its words are hidden', async ({
  minced,
  openHtml,
}) => {
  await minced.setSettings({ style: 'asterisk', blocked: ['yam'], allowed: ['kale', 'pea'] });
  const page = await openHtml('<p>kale and yam</p>');
  const options = await minced.openExtensionPage('options.html#backup');
  await chooseFile(options, 'mine.json', '{"blocked": ["kale"]}');
  await click(options, '[name=replace]');
  await expect
    .poll(() => storedSettings(minced))
    .toMatchObject({ style: 'asterisk', blocked: ['kale'], allowed: ['pea'] });
  await expect.poll(() => textOf(page, 'p')).toBe('**** and yam');
});

test('a paste past the limit is refused by name, and settings are sent to Backup', async ({ minced }) => {
  const options = await minced.openExtensionPage('options.html#blocked');
  await pasteList(options, Array.from({ length: 100_001 }, (_, index) => `w${index}`).join(','));
  await expect
    .poll(() => textOf(options, '[role=alert]'), { timeout: 20_000 })
    .toContain('the limit is 100,000');
  await pasteList(options, '{"format": "minced-settings", "blocked": ["kale"]}');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('Backup');
  await click(options, '[name=add-all]');
  await addEntry(options, 'leek');
  await expect.poll(async () => (await storedSettings(minced))?.blocked).toEqual(['leek']);
});

test('imported separators hide a broken-up word, and the exported lists come back whole', async ({
  minced,
  openHtml,
}) => {
  const page = await openHtml('<p>seak-a-l-es, seal-e-e-ks</p>');
  const options = await minced.openExtensionPage('options.html#backup');
  const words = { kale: { matchMethod: 1, separators: 1 }, leek: { matchMethod: 1, separators: 0 } };
  await chooseFile(
    options,
    'apf.json',
    JSON.stringify({ filterMethod: 0, preserveFirst: false, words, iWordAllowlist: ['- pea'] }),
  );
  await click(options, '[name=replace]');
  await expect.poll(() => textOf(page, 'p')).toMatch(/^sea\*+s, seal-e-e-ks$/);
  const { blocked, allowed } = await storedSettings(minced);
  const csv = await savedFile(options, '[name=export-words]');
  for (const button of ['[name=merge]', '[name=replace]']) {
    await minced.setSettings({});
    await expect.poll(() => textOf(page, 'p')).toBe('seak-a-l-es, seal-e-e-ks');
    await chooseFile(options, 'words.csv', csv);
    await click(options, button);
    await expect.poll(() => storedSettings(minced)).toMatchObject({ blocked, allowed });
    await expect.poll(() => textOf(options, '.backup-status')).toContain('Imported');
  }
});

test('a pattern that is typed between slashes is one', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk' });
  const page = await openHtml('<p>Br0occoli and leeek</p>');
  const options = await minced.openExtensionPage('options.html#blocked');
  await addEntry(options, '/br[o0]+ccoli/i');
  await expect.poll(() => textOf(page, 'p')).toBe('********* and leeek');
  const popup = await minced.openExtensionPage('popup.html');
  await addEntry(popup, '/le+k/');
  await expect.poll(() => textOf(page, 'p')).toBe('********* and *****');

  await addEntry(options, '/kale(/');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('not valid');
  await goToSection(options, 'allowed');
  await addEntry(options, '/pe+a/');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('Only a blocked word');
});

test('the preview names what a policy overrules, and the rest is added', async ({
  launch,
  saveScreenshot,
}, testInfo) => {
  const name = testInfo.project.name as BrowserName;
  test.skip(!canUsePolicyFile(name), "Needs Debian's browser and a mount namespace");
  const policy = { blocked: ['broccoli'], allowed: ['kale*'] };
  const minced = await launchWithPolicy(name, policy, testInfo.outputPath('policy'), launch);
  const options = await minced.openExtensionPage('options.html#blocked');
  await expect.poll(() => textOf(options, '.managed'), { timeout: 20_000 }).toBeTruthy();
  await pasteList(options, 'Blocked: kale, leek\nAllowed: broccoli, pea');
  await expect.poll(() => textOf(options, '.clashes')).toMatch(/policy overrules.*kale, broccoli, pea/);
  await saveScreenshot(options, 'policy');
  await click(options, '[name=add-all]');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ blocked: ['leek'], allowed: [] });
  await addEntry(options, 'kales');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('does not allow');
});
