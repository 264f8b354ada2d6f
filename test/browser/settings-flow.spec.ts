import {
  addEntry,
  choose,
  chosenValues,
  click,
  goToSection,
  storedSettings,
  textsOf,
} from './fixtures/controls.ts';
import { expect, test, textOf } from './fixtures/index.ts';

const PAGE = '<p>shit</p><p>damn</p><p>idiot</p><p>broccoli</p>';

test('an open page follows each change in the options page and the popup', async ({ minced, openHtml }) => {
  const page = await openHtml(PAGE);
  const expectWords = (...words) => expect.poll(() => textsOf(page, 'p')).toEqual(words);
  const grawlix = expect.stringMatching(/^\P{L}{4}$/u);
  await expectWords(grawlix, grawlix, 'idiot', 'broccoli');

  const options = await minced.openExtensionPage('options.html#style');
  await choose(options, 'asterisk');
  await expectWords('****', '****', 'idiot', 'broccoli');
  await goToSection(options, 'blocked');
  await addEntry(options, 'broccoli');
  await expectWords('****', '****', 'idiot', '********');
  await goToSection(options, 'allowed');
  await addEntry(options, 'damn');
  await expectWords('****', 'damn', 'idiot', '********');

  const popup = await minced.openPopup(page);
  const expectTally = (text) => expect.poll(() => textOf(popup, '.tally')).toBe(text);
  await expectTally('2 words hidden on this page');
  await expect.poll(() => textOf(popup, 'h1')).toBe(new URL(page.url()).hostname);
  await choose(popup, 'strict');
  await expectWords('****', 'damn', '*****', '********');
  await expectTally('3 words hidden on this page');
  await choose(popup, 'off');
  await expectWords('shit', 'damn', 'idiot', 'broccoli');
  await expectTally('Minced is off on this site.');
  await choose(popup, 'default');
  await expectWords('****', 'damn', 'idiot', '********');

  await goToSection(options, 'strictness');
  await choose(options, 'never', '[data-category=profane]');
  await choose(options, 'mild', '[data-category=mean]');
  await expectWords('shit', 'damn', '*****', '********');
});

test('typos are hidden once that is switched on', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk' });
  const page = await openHtml('<p>you btich, pitch</p><p>shit</p>');
  await expect.poll(() => textsOf(page, 'p')).toEqual(['you btich, pitch', '****']);
  await click(await minced.openExtensionPage('options.html#strictness'), '[name=typos]');
  await expect.poll(() => textsOf(page, 'p')).toEqual(['you *****, pitch', '****']);
});

test('settings survive a restart', async ({ minced, openHtml }) => {
  const options = await minced.openExtensionPage('options.html');
  await choose(options, 'light');
  await goToSection(options, 'style');
  await choose(options, 'underscore');
  await goToSection(options, 'blocked');
  await addEntry(options, 'broccoli');
  await expect.poll(() => storedSettings(minced)).toMatchObject({ blocked: ['broccoli'] });

  await minced.restart();
  const page = await openHtml(PAGE);
  await expect.poll(() => textsOf(page, 'p')).toEqual(['____', 'damn', 'idiot', '________']);
  const reopened = await minced.openExtensionPage('options.html');
  await expect.poll(() => chosenValues(reopened)).toContain('light');
});

test('the popup names the rule that a site inherits', async ({ minced, server }) => {
  await minced.setSettings({ sites: { localhost: { strictness: 'strict' } } });
  server.route({ '/': PAGE });
  const address = new URL(server.url('/'));
  address.hostname = 'news.localhost';
  const popup = await minced.openPopup(await minced.open(address.href));
  await expect.poll(() => textOf(popup, '#level-hint')).toBe('Follows your rule for localhost: Strict.');
  expect(await chosenValues(popup)).toEqual(['default']);
});
