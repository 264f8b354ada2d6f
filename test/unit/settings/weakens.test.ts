import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATEGORIES, reaches, SEVERITIES } from '../../../src/engine/ratings.ts';
import { resolveSite } from '../../../src/settings/model/resolve.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { thresholdsOf } from '../../../src/settings/model/schema-parts.ts';
import { weakens } from '../../../src/settings/model/weakens.ts';

const site = (rule, host = 'a.com') => ({ sites: { [host]: rule } });
const wide = { blocked: [{ word: 'kale', match: 'inside' }] };

test.each([
  [{ strictness: 'light' }, {}],
  [{ strictness: { mean: 'severe' } }, { strictness: { mean: 'mild' } }],
  [{}, { blocked: ['kale'] }],
  [{ blocked: ['kale'] }, wide],
  [{ blocked: ['kale'] }, { blocked: [{ word: 'kale', spaced: true }] }],
  [{ blocked: ['kale'] }, { blocked: ['kale'], ...site(wide) }],
  [{ blocked: [{ word: 'kale', severity: 'mild' }] }, { blocked: ['Kale'] }],
  [{ blocked: [{ word: 'kale', replacement: 'cale' }] }, { blocked: ['kale'] }],
  [{ allowed: ['kale'] }, {}],
  [{ disabledWords: ['damn'] }, {}],
  [{}, { typos: true }],
  [{}, { coverEditors: true }],
  [{ countOnly: true }, {}],
  [{ onlyListedSites: true }, {}],
  [{ style: 'substitute' }, {}],
  [{ style: { name: 'asterisk', keepFirst: true } }, { style: 'skull' }],
  [site({ strictness: 'off' }), {}],
  [{}, site({ strictness: 'strict' })],
  [site({ allowed: ['kale'] }), {}],
  [{}, site({ blocked: ['kale'] }, 'constructor')],
  [{ onlyListedSites: true }, { onlyListedSites: true, ...site({ strictness: 'light' }) }],
])('%j to %j is free, and the way back weakens', (weak, strong) => {
  expect(weakens(parseSettings(weak), parseSettings(strong))).toBe(false);
  expect(weakens(parseSettings(strong), parseSettings(weak))).toBe(true);
});

test.each([
  [{}, { blocked: [{ word: 'damn', replacement: 'd a m n' }] }],
  [{}, { style: { name: 'phrase', text: 'anything' } }],
  [{ style: { name: 'skull', allowOverrides: false } }, { style: 'skull' }],
  [wide, { blocked: ['kale'] }],
  [{ blocked: [{ word: 'kale', spaced: true }] }, wide],
  [wide, { ...wide, ...site({ blocked: ['Kale'] }) }],
  [
    site({ strictness: 'strict' }),
    { sites: { 'a.com': { strictness: 'strict' }, 'b.a.com': { style: 'skull' } } },
  ],
  [
    { sites: { 'a.com': { strictness: 'strict' }, 'www.a.com': { strictness: 'strict' } } },
    site({ strictness: 'strict' }, 'www.a.com'),
  ],
  [{ sites: { 'a.com': {}, 'www.a.com': { strictness: 'off' } } }, site({ strictness: 'off' }, 'www.a.com')],
  [
    { blocked: [...wide.blocked, 'kale'] },
    { blocked: [...wide.blocked, 'kale'], ...site({ blocked: ['kale'] }) },
  ],
  [{}, { languages: ['de'] }],
  [{}, { blocked: [{ word: 'k+ale', match: 'regex' }] }],
  [{ blocked: ['ka*e'] }, { blocked: [{ word: 'ka*e', match: 'inside' }] }],
])('%j to %j cannot be shown to be safe', (before, after) => {
  expect(weakens(parseSettings(before), parseSettings(after))).toBe(true);
});

test('after a free change, every site hides every rating that it hid', () => {
  const hosts = ['a.com', 'www.a.com', 'b.a.com', 'www.b.a.com', 'c.b.a.com'];
  const levels = ['light', 'standard', 'strict'];
  const rule = fc.record({ strictness: fc.constantFrom('off', ...levels) }, { requiredKeys: [] });
  const settings = fc
    .record({
      strictness: fc.constantFrom(...levels),
      onlyListedSites: fc.boolean(),
      sites: fc.dictionary(fc.constantFrom(...hosts), rule),
    })
    .map(parseSettings);
  const ratings = CATEGORIES.flatMap((_, index) => SEVERITIES.map((_, rank) => (rank + 1) << (index * 2)));
  const hidden = (current, host) => {
    const { enabled, filterOptions } = resolveSite(current, host);
    return ratings.filter(
      (rating) => enabled && reaches(rating, thresholdsOf(filterOptions.strictness ?? {})),
    );
  };
  fc.assert(
    fc.property(settings, settings, (before, after) => {
      const isLost = [...hosts, 'x.a.com', 'x.www.a.com', 'x.b.a.com', 'other.org'].some((host) =>
        hidden(before, host).some((rating) => !hidden(after, host).includes(rating)),
      );
      fc.pre(!weakens(before, after));
      expect(isLost).toBe(false);
    }),
    { seed: 1, numRuns: 500 },
  );
});
