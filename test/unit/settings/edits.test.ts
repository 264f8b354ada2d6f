import { expect, test } from 'vitest';
import { changeSettings, revertOf } from '../../../src/settings/model/changes.ts';
import { findDiscarded } from '../../../src/settings/model/discards.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';

const after = (settings, ...changes) => changes.reduce(changeSettings, parseSettings(settings));
const host = 'a.example';

test('an edited word keeps its place, and can lose its options', () => {
  const old = { word: 'b', match: 'inside' };
  const change = { type: 'replace-word', list: 'blocked', old, entry: 'B' };
  expect(after({ blocked: ['a', old, 'c'] }, change).blocked).toEqual(['a', 'B', 'c']);
  expect(after({ blocked: ['a'] }, change).blocked).toEqual(['a', 'B']);
});

const custom = { mean: 'mild' };
const kale = { word: 'kale', match: 'prefix' };
const addNew = { type: 'add-words', list: 'blocked', entries: ['new'] };

test.each([
  [
    'entries',
    { blocked: [kale, 'b', 'c', 'd'] },
    { type: 'remove-words', list: 'blocked', entries: ['c', 'kale'] },
  ],
  [undefined, { blocked: [kale] }, { type: 'add-words', list: 'allowed', entries: ['kale'] }],
  ['entries', { blocked: [kale] }, { type: 'replace-word', list: 'blocked', old: kale, entry: 'kale' }],
  [
    'entries',
    { sites: { [host]: { blocked: [kale] }, constructor: {} } },
    { type: 'remove-site', host: [host, 'constructor'] },
  ],
  ['thresholds', { strictness: custom }, { type: 'set', values: { strictness: 'strict' } }],
  [
    'thresholds',
    { sites: { [host]: { strictness: custom } } },
    { type: 'set-site', host, values: { strictness: null } },
  ],
  [undefined, { strictness: custom }, { type: 'set-threshold', category: 'mean', threshold: 'never' }],
  [undefined, { sites: { [host]: { blocked: [kale] } } }, { type: 'move-site', host, to: 'b.example' }],
  [undefined, { strictness: 'light' }, { type: 'set', values: { strictness: 'strict' } }],
])(
  'discarding %s from %j by %j is noticed and can be undone, and later edits stay',
  (work, settings, change) => {
    const [before, changed] = [after(settings), after(settings, change)];
    expect(findDiscarded(before, changed)).toBe(work);
    expect(after(changed, addNew, revertOf(before, changed))).toEqual(after(before, addNew));
  },
);

test("a style's removed replacement comes back under a style that was chosen since", () => {
  const replacements = { kale: 'tree' };
  const before = after({ style: { name: 'asterisk', replacements } });
  const changed = after(before, { type: 'set-style', values: { replacements: null } });
  const { style } = after(
    changed,
    { type: 'set-style', values: { name: 'skull' } },
    revertOf(before, changed),
  );
  expect(style).toEqual({ name: 'skull', replacements });
});

test('with a host, only that site changes', () => {
  const changed = after(
    { blocked: ['kale'] },
    { type: 'add-words', host, list: 'blocked', entries: ['kale'] },
    { type: 'remove-words', host, list: 'blocked', entries: ['kale'] },
    { type: 'add-words', host, list: 'allowed', entries: ['kale'] },
    { type: 'set-style', host, values: { name: 'skull' } },
    { type: 'set-threshold', host, category: 'mean', threshold: 'mild' },
  );
  const strictness = { profane: 'mild', offensive: 'moderate', sexual: 'moderate', mean: 'mild' };
  expect(changed).toEqual(
    parseSettings({
      blocked: ['kale'],
      sites: { [host]: { allowed: ['kale'], style: 'skull', strictness } },
    }),
  );
});

test('a site with nothing of its own stays listed where that matters', () => {
  const sites = { [host]: { strictness: 'light' } };
  const clear = { type: 'set-site', host, values: { strictness: null } };
  expect(after({ sites }, clear).sites).toEqual({});
  expect(after({ sites, onlyListedSites: true }, clear).sites).toEqual({ [host]: {} });
  expect(after({ sites }, { ...clear, keepListed: true }).sites).toEqual({ [host]: {} });
});

test('built-in words are switched off once, and on again', () => {
  const off = { type: 'switch-built-in', words: ['a', 'b'], isOn: false };
  expect(after({}, off, off, { ...off, words: ['a'], isOn: true }).disabledWords).toEqual(['b']);
});
