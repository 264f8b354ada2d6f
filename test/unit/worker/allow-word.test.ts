import { expect, test, vi } from 'vitest';
import english from '../../../src/languages/english.ts';
import { changeSettings, revertOf } from '../../../src/settings/model/changes.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { Filters } from '../../../src/worker/filtering/filters.ts';
import { planAllow } from '../../../src/worker/words/allow-word.ts';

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
    const changes = planAllow(before, { host: HOST, word, spellings: [word] });
    const after = changes.reduce(changeSettings, before);
    expect(hiddenOf(after, [...texts, 'shit'])).toEqual(['shit']);
    expect(changeSettings(after, revertOf(before, after))).toEqual(before);
  },
);

test("a word of one's own leaves the general list and the site's, and comes back with its options", () => {
  const before = parseSettings({
    blocked: [{ word: 'ka+le', match: 'regex' }, 'leek'],
    sites: { 'example.com': { blocked: [{ word: 'ka+le', match: 'regex', replacement: 'greens' }] } },
  });
  const changes = planAllow(before, { host: HOST, word: 'ka+le', spellings: ['kaale'] });
  const after = changes.reduce(changeSettings, before);
  expect(hiddenOf(after, ['kaale', 'leek'])).toEqual(['leek']);
  expect(changeSettings(after, revertOf(before, after))).toEqual(before);
});

/** Allows the first word of the texts as a row would, and checks that all of them show and that Undo is exact. */
function allowRow(values, texts) {
  const before = parseSettings(values);
  const site = new Filters(before).forSite(HOST);
  const edits = texts.map((text) => site.edits({ text, lang: '' })[0]);
  const spellings = edits.map(({ start, end }, index) => texts[index].slice(start, end));
  const row = { host: HOST, word: edits[0].word, spellings };
  const changes = planAllow(before, row);
  const after = changeSettings(before, { type: 'several', changes });
  expect(hiddenOf(after, texts)).toEqual([]);
  expect(changeSettings(after, revertOf(before, after))).toEqual(before);
  expect(planAllow(after, row)).toEqual([]);
  const forForms = planAllow(before, { ...row, spellings: [] }).reduce(changeSettings, before);
  return { after, added: after.allowed.filter((entry) => !forForms.allowed.includes(entry)) };
}

test.each([
  [['bullsh1t', 'BULLSH1T', 'bullshiiit', 'b*llshit', 'b u l l s h i t'], []],
  [['bull sh1t', 'bull\n sh1t', 'bull-shit'], ['bull sh1t']],
  [['motherf***er'], []],
  [['you dumb*ss'], ['dumb\\*ss']],
  [['#a$$holeDay'], ['a$$hole']],
  [['sh1t', 'shiiit'], []],
])('only the spellings that would stay hidden are added (%#)', (texts, entries) => {
  expect(allowRow({ strictness: 'strict' }, texts).added).toEqual(entries);
});

test('the asterisks of a spelling are no wildcard', () => {
  const { after } = allowRow({ strictness: 'strict' }, ['f***']);
  expect(hiddenOf(after, ['faggot', 'feck', 'f*g'])).toHaveLength(3);
});

test('the punctuation that goes with a removed word is not part of its entry', () => {
  expect(allowRow({ style: 'remove' }, ['Dumb*ss, he said', 'Oh, dumb*ss.']).added).toEqual(['Dumb\\*ss']);
});

test("a spelling that the user's own list also hides is shown, and Undo puts that list back", () => {
  allowRow({ blocked: ['kale', 'Horse Shit', 'leek'], allowed: ['okra'] }, ['bullsh1t']);
  allowRow({ blocked: ['kale', { word: 'k.le', match: 'regex' }] }, ['k4le']);
});

test('a spelling that is too long for the list does not hold up the word', () => {
  const row = { host: HOST, word: 'bullshit', spellings: [`bullsh${'i'.repeat(600)}t`] };
  expect(planAllow(parseSettings({}), row)[0]).toMatchObject({ words: ['bullshit'] });
});
