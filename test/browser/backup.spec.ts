import { readFileSync } from 'node:fs';
import { fromItems, MAX_PACKED_LENGTH, pack, toItems, unpack } from '../../src/settings/sync/packing.ts';
import { expectAccessible } from './fixtures/accessibility.ts';
import {
  addEntry,
  chooseFile,
  click,
  goToSection,
  savedFile,
  storedSettings,
  waitFor,
} from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';
import { removeFromVault } from './fixtures/vault.ts';

test.afterEach(async ({ minced }) => {
  await minced.evaluate(async (api) => {
    await api.runtime.sendMessage({ type: 'switch-sync', isOn: false });
    await api.storage.sync.clear();
  });
  await removeFromVault(minced, ['damagedSettings', 'earlierSettings', 'syncMemory']);
});

test('settings are exported, imported over, and brought back', async ({ minced, saveScreenshot }) => {
  await minced.setSettings({ blocked: ['broccoli', 'shit'], style: 'skull' });
  const options = await minced.openExtensionPage('options.html#backup');
  const backup = JSON.parse(await savedFile(options, '[name=export-settings]'));
  expect(backup).toMatchObject({ format: 'minced-settings', version: 1, blocked: ['broccoli', 'shit'] });

  await chooseFile(options, 'new.json', '{"format": "minced-settings", "version": 2}');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('newer version');

  await chooseFile(options, 'apf.json', readFileSync('test/unit/backup/samples/apf-current.json'));
  await expect.poll(() => textOf(options, '.import-preview')).toContain('Blocked words: 2 removed');
  expect(await textOf(options)).not.toMatch(/shit|made-up/);
  await expectAccessible(options);
  await saveScreenshot(options, 'preview');
  await click(options, '[name=replace]');
  await expect.poll(async () => (await storedSettings(minced))?.style).toBe('substitute');

  await chooseFile(options, 'list.txt', Buffer.from('Words\r\n\x9cuf\r\n', 'latin1'));
  await click(options, '[name=merge]');
  await expect.poll(async () => (await storedSettings(minced))?.blocked.slice(4)).toEqual(['œuf']);

  const style = { name: 'skull', replacements: { constructor: 'builder' } };
  await chooseFile(options, 'backup.json', JSON.stringify({ ...backup, style }));
  await click(options, '[name=replace]');
  await expect.poll(async () => (await storedSettings(minced))?.blocked).toEqual(backup.blocked);
  const reopened = await minced.openExtensionPage('options.html#backup');
  expect(JSON.parse(await savedFile(reopened, '[name=export-settings]'))).toEqual({ ...backup, style });
});

test('the preview names the column of words, and another can be picked', async ({ minced }) => {
  const options = await minced.openExtensionPage('options.html#backup');
  await chooseFile(options, 'list.csv', 'en,broccoli,tree\nen,kale,leaf');
  await expect.poll(() => textOf(options, '.import-outcomes')).toContain('broccoli, kale');
  await expectAccessible(options);
  await options.select('[name=word-column]', '2');
  await expect.poll(() => textOf(options, '.import-outcomes')).toContain('tree, leaf');
  await click(options, '[name=merge]');
  await expect.poll(async () => (await storedSettings(minced))?.blocked).toEqual(['tree', 'leaf']);
});

test('what can be read of damaged settings is restored', async ({ minced, saveScreenshot }) => {
  await minced.setSettings({ blocked: ['kale', 7] });
  const options = await minced.openExtensionPage('options.html#backup');
  await click(options, '[name=restore]');
  await waitFor(options, '[name=replace]');
  await saveScreenshot(options, 'recovery');
  await click(options, '[name=replace]');
  await expect.poll(async () => (await storedSettings(minced))?.blocked).toEqual(['kale']);
});

test('storage has room for more than 10 MB', async ({ minced }) => {
  const storedLength = await minced.evaluate(async (api) => {
    await api.storage.local.set({ filler: 'x'.repeat(11_000_000) });
    const { filler } = await api.storage.local.get('filler');
    await api.storage.local.remove('filler');
    return filler.length;
  });
  expect(storedLength).toBe(11_000_000);
});

test('sync joins another device’s settings with these, within the quota', async ({ minced }) => {
  const arrive = (items) => minced.evaluate((api, value) => api.storage.sync.set(value), items);
  await arrive(await toItems('x'.repeat(MAX_PACKED_LENGTH)));
  await arrive(await toItems(await pack({ clock: { other: 1 }, settings: { blocked: ['leek'] } })));
  await minced.setSettings({ blocked: ['kale'] });
  const options = await minced.openExtensionPage('options.html#backup');
  await click(options, '.sync-switch input');
  await expect.poll(() => textOf(options, '.sync-status'), { timeout: 15_000 }).toContain('Up to date');
  expect((await storedSettings(minced)).blocked).toEqual(['leek', 'kale']);
  const { packed } = await fromItems(await minced.evaluate((api) => api.storage.sync.get(null)));
  expect(await unpack(packed)).toMatchObject({ settings: { blocked: ['leek', 'kale'] } });
});

test('words added while sync is off stay, and a copy is kept before sync replaces anything', async ({
  minced,
}) => {
  await minced.setSettings({ blocked: ['kale'] });
  const options = await minced.openExtensionPage('options.html#backup');
  const switchOn = async () => {
    await goToSection(options, 'backup');
    await click(options, '.sync-switch input');
    await expect.poll(() => textOf(options, '.sync-status'), { timeout: 15_000 }).toContain('Up to date');
  };
  await switchOn();
  await click(options, '.sync-switch input');
  await expect.poll(() => textOf(options, '.sync-status')).toBe('');
  await goToSection(options, 'blocked');
  await addEntry(options, 'okra');

  // Another device has seen all that this one sent, and has put its own words in their place.
  const { packed } = await fromItems(await minced.evaluate((api) => api.storage.sync.get(null)));
  const { clock } = await unpack(packed);
  const items = await toItems(
    await pack({ clock: { ...clock, other: 1 }, settings: { blocked: ['leek'], style: 'skull' } }),
  );
  await minced.evaluate((api, value) => api.storage.sync.set(value), items);
  await switchOn();
  expect(await storedSettings(minced)).toMatchObject({ blocked: ['leek', 'okra', 'kale'], style: 'skull' });
  const copy = JSON.parse(await savedFile(options, '[name=restore] + button'));
  expect(copy).toMatchObject({ blocked: ['kale', 'okra'], style: 'grawlix' });
});
