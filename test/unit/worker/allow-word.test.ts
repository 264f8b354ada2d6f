import { expect, test, vi } from 'vitest';
import english from '../../../src/languages/english.ts';
import { changeSettings } from '../../../src/settings/model/changes.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { Filters } from '../../../src/worker/filtering/filters.ts';
import { planAllow } from '../../../src/worker/toolbar/allow-word.ts';

vi.mock('webextension-polyfill', () => ({ default: {} }));

const HOST = 'news.example.com';
const hiddenOf = (settings, texts) => {
  const site = new Filters(settings).forSite(HOST);
  return texts.filter((text) => site.edits({ text, lang: '' }).length > 0);
};

test.each(['damn', 'fuck', 'bullshit', 'motherfucker', 'asshole'])(
  'a built-in word is allowed in all its forms (%#)',
  (word) => {
    const before = parseSettings({ strictness: 'strict' });
    const { forms = [] } = english.entries().find((entry) => entry.word === word);
    const texts = [word, ...forms].map((form) => form.replaceAll('*', ''));
    const { changes, undo } = planAllow(before, HOST, word);
    const after = changes.reduce(changeSettings, before);
    expect(hiddenOf(after, [...texts, 'shit'])).toEqual(['shit']);
    expect(undo.reduce(changeSettings, after)).toEqual(before);
  },
);

test("a word of one's own leaves the general list and the site's, and comes back with its options", () => {
  const before = parseSettings({
    blocked: ['leek', { word: 'ka+le', match: 'regex' }],
    sites: { 'example.com': { blocked: [{ word: 'ka+le', match: 'regex', replacement: 'greens' }] } },
  });
  const { changes, undo } = planAllow(before, HOST, 'ka+le');
  const after = changes.reduce(changeSettings, before);
  expect(hiddenOf(after, ['kaale', 'leek'])).toEqual(['leek']);
  expect(undo.reduce(changeSettings, after)).toEqual(before);
});
