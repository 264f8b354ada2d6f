import { describe, expect, test } from 'vitest';
import { THRESHOLDS } from '../../../src/engine/ratings.ts';
import { catalogueOf } from '../../../src/languages/catalogue.ts';
import { createScreening } from '../../../src/page/screening.ts';
import { parseSettings } from '../../../src/settings/schema.ts';
import { Filters } from '../../../src/worker/filters.ts';
import { planSiteWords } from '../../../src/worker/site-words.ts';

const settings = parseSettings({
  style: 'asterisk',
  blocked: ['kale'],
  allowed: ['leek soup'],
  disabledWords: ['crap'],
  sites: {
    'a.example': { style: 'underscore', blocked: ['leek', 'ёж', 'broccoli*'], allowed: ['damn', 'kale'] },
  },
});
const filters = new Filters(settings);
const plan = { screens: filters.compileScreens(), clues: catalogueOf([], '').clues };
const asStored = (value) => JSON.parse(JSON.stringify(value));
const screeningOf = (rule) =>
  createScreening(plan, asStored({ thresholds: THRESHOLDS.standard, ...planSiteWords(rule) }), {}, () => {});
const textsAt = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

describe.each([
  ['www.a.example', settings.sites['a.example'], ['shit', 'leek', 'l33k', 'Ёж', 'br0cc0lini', 'lеek']],
  ['b.example', {}, ['shit', 'damn', 'kale']],
])('on %s', (host, rule, hidden) => {
  const text = 'shit, damn, crap, kale, leek, leek soup, l33k, Ёж, br0cc0lini, lеek';

  test('the worker and the page’s screen find the same words', () => {
    expect(textsAt(text, filters.censor(host, [{ text, lang: '' }])[0])).toEqual(hidden);
    expect(textsAt(text, screeningOf(rule).suspects(text))).toEqual(hidden);
  });
});

test('a site has its own style', () => {
  expect(filters.censor('a.example', [{ text: 'shit', lang: '' }])[0][0].replacement).toBe('____');
});

test('a site’s pattern makes only that site send every text', () => {
  expect(screeningOf({ blocked: [{ word: 'a+b', match: 'regex' }] }).incomplete).toBe(true);
  expect(screeningOf({}).incomplete).toBe(false);
});

test('a site’s words take a small part of the room of a full screen', () => {
  const [own, full] = [planSiteWords({ blocked: ['broccoli'] }), plan].map(
    (part) => JSON.stringify(part).length,
  );
  expect(own).toBeLessThan(full / 30);
});

test('with only listed sites, an empty rule filters and no rule does not', () => {
  const listed = new Filters(parseSettings({ onlyListedSites: true, sites: { 'a.example': {} } }));
  const countOn = (host) => listed.censor(host, [{ text: 'shit', lang: '' }])[0].length;
  expect(['a.example', 'www.a.example', 'ba.example', ''].map(countOn)).toEqual([1, 1, 0, 0]);
});
