import { expect, test } from 'vitest';
import { changeSettings } from '../../../src/settings/model/changes.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';

const after = (start, ...changes) => changes.reduce(changeSettings, parseSettings(start));

test('a word is listed once, whatever its capitals and spaces, and keeps its options', () => {
  const sprout = { word: 'Sprout', match: 'prefix' };
  const change = { type: 'add-words', list: 'blocked', entries: ['sprout', 'green  bean', ' Green Bean'] };
  expect(after({ blocked: [sprout] }, change).blocked).toEqual([sprout, 'green  bean']);
});

test('patterns that differ in case are different entries', () => {
  const entries = ['a\\sb', 'a\\Sb'].map((word) => ({ word, match: 'regex' }));
  expect(after({}, { type: 'add-words', list: 'blocked', entries }).blocked).toEqual(entries);
});

test('a word is added to one list alone, and can be removed', () => {
  const added = after(
    { blocked: ['kale', 'leek'] },
    { type: 'add-words', list: 'allowed', entries: ['Kale'] },
  );
  expect(added).toMatchObject({ blocked: ['kale', 'leek'], allowed: ['Kale'] });
  expect(after(added, { type: 'remove-words', list: 'blocked', entries: ['LEEK'] }).blocked).toEqual([
    'kale',
  ]);
});

test('a threshold starts from the level in force', () => {
  const { strictness } = after(
    { strictness: 'light' },
    { type: 'set-threshold', category: 'mean', threshold: 'mild' },
  );
  expect(strictness).toEqual({ profane: 'moderate', offensive: 'moderate', sexual: 'severe', mean: 'mild' });
});

test('style options outlive a change of style, and null clears one', () => {
  const styled = after(
    {},
    { type: 'set-style', values: { keepFirst: true } },
    { type: 'set-style', values: { name: 'skull' } },
  );
  expect(styled.style).toEqual({ name: 'skull', keepFirst: true });
  expect(after(styled, { type: 'set-style', values: { keepFirst: null } }).style).toBe('skull');
});

test('a site with nothing of its own is dropped', () => {
  const change = { type: 'set-site', host: 'https://Example.com/', values: { strictness: null } };
  expect(after({ sites: { 'example.com': { strictness: 'off' } } }, change).sites).toEqual({});
});

test.each([
  [{ type: 'set', values: { strictness: 'loud' } }, /^strictness:/],
  [{ type: 'set-site', host: 'two words', values: {} }, /not a site's address/],
  [{ type: 'add-words', list: 'allowed', entries: [''] }, /blank/],
  [{ type: 'shuffle' }, /Unknown change/],
])('refuses %j', (change, message) => {
  expect(() => after({}, change)).toThrow(message);
});
