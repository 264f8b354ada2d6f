import { expect, test } from 'vitest';
import english from '../../../src/languages/english.ts';
import { createDictionary, createFilter } from '../../../src/library/index.ts';

const substituted = (word, form, fields, language = 'en') => {
  const entry = { word, forms: [form.toLowerCase()], severities: { profane: 'mild' }, ...fields };
  return createFilter({ dictionaries: [createDictionary(language, [entry])], style: 'substitute' }).censor(
    form,
  );
};

test.each([
  ['blorp', 'blorps', 'freak', 'freaks'],
  ['blorch', 'blorches', 'freak', 'freaks'],
  ['blorp', 'blorps', 'wretch', 'wretches'],
  ['blorp', 'blorps', 'dummy', 'dummies'],
  ['blorp', 'blorps', 'person', 'people'],
  ['blorp', 'Blorping', 'fudge', 'Fudging'],
  ['blorp', 'BLORPED', 'flip', 'FLIPPED'],
  ['blorp', 'blorpin', 'freak', 'freakin'],
  ['blorp', 'blorped', 'pee', 'peed'],
  ['blorp', 'blorping', 'pee', 'peeing'],
  ['blorp', 'blorped', 'fry', 'fried'],
  ['blorp', 'blorping', 'annoy', 'annoying'],
  ['blorp', 'blorper', 'silly', 'sillier'],
  ['blop', 'bloppiest', 'crud', 'cruddiest'],
  ['blorp', 'blorpy', 'goo', 'gooey'],
  ['blorp', 'blorpy', 'person', 'person'],
  ['blorp', 'blrping', 'freak', 'freaking'],
  ['blorp', 'blorpstain', 'freak', 'freak'],
  ['blorp', 'blorpeaters', 'rooster', 'roosters'],
  ['blorp', 'blorpiness', 'freak', 'freak'],
  ['blorper', 'blorpers', 'scoundrel', 'scoundrels'],
  ['blorping', 'blorpin', 'flipping', 'flippin'],
  ['blorp my hat', 'blorp my shoes', 'get lost', 'get lost'],
  ['blorp', 'constructor', 'freak', 'freak'],
])('%s as %s turns %s into %s', (word, form, substitute, expected) => {
  expect(substituted(word, form, { substitute, substitutes: {} })).toBe(expected);
});

test.each([
  ['blorping', 'whining'],
  ['blorped', 'whined'],
  ['blrpin', 'whinin'],
  ['blorpiest', 'crummiest'],
  ['blorps', 'meanies'],
])('%s follows related forms to %s', (form, expected) => {
  const substitutes = { blorping: 'whining', blorpy: 'crummy' };
  expect(substituted('blorp', form, { substitute: 'meanie', substitutes })).toBe(expected);
});

test('English endings stay out of other languages', () => {
  expect(substituted('blorp', 'Blorper', { substitute: 'mist' }, 'de')).toBe('Mist');
});

const filter = createFilter({ style: 'substitute' });

test.each([
  ['Fucking', 'Freaking'],
  ['FUCKIN', 'FREAKIN'],
  ['Sh*t', 'Shoot'],
  ['fuuuucking', 'freaking'],
  ['Fuck1ng', 'Freaking'],
  ['a$$holes', 'jerks'],
  ['shittiest', 'crummiest'],
])('%s becomes %s', (text, expected) => {
  expect(filter.censor(text)).toBe(expected);
});

test('a substitute that would itself be hidden gives way to a grawlix', () => {
  expect(createFilter({ style: 'substitute', blocked: ['jerk', 'creep'] }).censor('asshole')).toMatch(
    /^\P{L}{7}$/u,
  );
});

test('no English form gets a misspelled ending', () => {
  const forms = english.entries().flatMap((entry) => (entry.substitute ? (entry.forms ?? []) : []));
  const results = new Set(
    forms.map((form) => filter.censor(form.replaceAll('*', ''))).filter((text, at) => text !== forms[at]),
  );
  expect(results.size).toBeGreaterThan(100);
  expect(
    [...results].filter((text) =>
      /(?:kes|eee|ii|iy|ingin|inged|erer|elers?|[^aeiou]ys|ooy|ony)\b/.test(text),
    ),
  ).toEqual([]);
});
