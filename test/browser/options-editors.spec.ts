import { evaluateIsolated } from '../../scripts/dev/browser/isolated.ts';
import { expectAccessible } from './fixtures/accessibility.ts';
import { addEntry, click, storedSettings, textsOf, waitFor } from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';

const entriesOf = (options) => textsOf(options, '.entries bdi');
const stored = (minced, key) => expect.poll(async () => (await storedSettings(minced))?.[key]);

async function type(page, selector, text) {
  await click(page, selector);
  await page.evaluate((query) => document.querySelector(query).select(), selector);
  await page.keyboard.type(text);
}

test('10,000 words are pasted, searched, edited, removed and brought back', async ({ minced }) => {
  const options = await minced.openExtensionPage('options.html#blocked');
  const words = Array.from({ length: 10_000 }, (_, index) => `kale${index}`);
  await click(options, '[name=paste]');
  await waitFor(options, 'textarea');
  await options.evaluate(
    (text) => {
      document.querySelector('textarea').value = text;
    },
    `${words.join('\n')}\nKALE0`,
  );
  await click(options, '[name=add-all]');
  await expect.poll(() => textOf(options, '.outcome')).toBe('Added: 10,000. Already listed or repeated: 1.');
  expect(await entriesOf(options)).toHaveLength(50);

  await type(options, '[type=search]', 'E1234');
  await expect.poll(() => entriesOf(options)).toEqual(['kale1234']);
  await click(options, '.edit');
  await type(options, '[name=word]', 'le(ek');
  await options.select('[name=match]', 'regex');
  await options.select('[name=category]', 'mean');
  await options.select('[name=style]', 'skull');
  await click(options, '[name=save]');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('is not valid');
  await expectAccessible(options);
  await type(options, '[name=word]', 'le+k');
  await options.keyboard.press('Enter');
  const edited = { word: 'le+k', match: 'regex', category: 'mean', severity: 'severe', style: 'skull' };
  const entryAt = () =>
    minced.evaluate(async (api) => (await api.storage.local.get('settings')).settings.blocked[1234]);
  await expect.poll(entryAt).toEqual(edited);

  await type(options, '[type=search]', 'le+');
  await expect.poll(() => entriesOf(options)).toEqual(['le+k']);
  await click(options, '.remove');
  await expect.poll(entryAt).toBe('kale1235');
  await click(options, '.undo');
  await expect.poll(entryAt).toEqual(edited);
});

test('the editor keeps, shows and clears that a word matches across spaces', async ({ minced }) => {
  const entry = { word: 'kale', match: 'inside', spaced: true };
  await minced.setSettings({ blocked: [entry] });
  const options = await minced.openExtensionPage('options.html#blocked');
  await expect.poll(() => textOf(options, '.entries')).toContain('Across spaces and hyphens');
  await click(options, '.edit');
  await expectAccessible(options);
  await options.select('[name=match]', 'prefix');
  await click(options, '[name=save]');
  await stored(minced, 'blocked').toEqual([{ ...entry, match: 'prefix' }]);
  await click(options, '.edit');
  await click(options, '[name=spaced]');
  await click(options, '[name=save]');
  await stored(minced, 'blocked').toEqual([{ word: 'kale', match: 'prefix' }]);
});

test('a site gets its own style and words, which no other site has', async ({ minced, server }) => {
  await minced.setSettings({ style: 'asterisk' });
  server.route({ '/': '<!doctype html><p>shit, damn, leek</p>' });
  const [own, other] = [await minced.open(server.url()), await minced.open(server.otherUrl())];
  const options = await minced.openExtensionPage('options.html#sites');
  await click(options, '[name=onlyListedSites]');
  await addEntry(options, server.url());
  await click(options, '.edit');
  await waitFor(options, '[name=style]');
  await options.select('[name=style]', 'underscore');
  for (const [list, word] of Object.entries({ blocked: 'leek', allowed: 'damn' })) {
    await type(options, `[data-list=${list}] form input`, word);
    await options.keyboard.press('Enter');
  }
  await expect.poll(() => textOf(own, 'p')).toBe('____, damn, ____');
  expect(await textOf(other, 'p')).toBe('shit, damn, leek');
  await expectAccessible(options);

  // Read in the microtask after the write, so before any paint and any answer from the worker.
  const atOnce = await evaluateIsolated(own, async () => {
    const paragraph = document.body.appendChild(document.createElement('p'));
    paragraph.textContent = 'damn, a leek';
    await Promise.resolve();
    return paragraph.textContent;
  });
  expect(atOnce).toMatch(/^damn, a \P{L}+$/u);

  await click(options, '[name=back]');
  await click(options, '[name=onlyListedSites]');
  await expect.poll(() => textOf(other, 'p')).toBe('****, ****, leek');
  await click(options, '.remove');
  await expect.poll(() => textOf(own, 'p')).toBe('****, ****, leek');
  await click(options, '.undo');
  await expect.poll(() => textOf(own, 'p')).toBe('____, damn, ____');
});

test('the further style options reach the preview, and a bad one is refused', async ({ minced }) => {
  await minced.setSettings({ style: 'asterisk' });
  const options = await minced.openExtensionPage('options.html#style');
  await click(options, 'summary');
  await type(options, '[name=length]', '3');
  await type(options, '[name=removeCharacters]', '*');
  await expect.poll(() => textOf(options, '[role=alert]')).toContain('no character');
  await type(options, '[name=replacements] [name=from]', 'Damned');
  await type(options, '[name=replacements] [name=to]', 'dear');
  await options.keyboard.press('Enter');
  await expect.poll(() => textOf(options, '.preview')).toContain('Oh ***, the dear printer');
  await expectAccessible(options);
  await click(options, '.chips button');
  await stored(minced, 'style').toEqual({ name: 'asterisk', length: 3 });
  await click(options, '.undo');
  await stored(minced, 'style').toEqual({ name: 'asterisk', length: 3, replacements: { damn: 'dear' } });
});
