import { describe, expect, test } from 'vitest';
import { parseDictionary } from '../../../src/engine/dictionary/parse.ts';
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

describe('the rules of a dictionary', () => {
  const dictionary = parseDictionary(`@language en
@set care = give a _=hoot
@set care = _ing|_ed up=mess~
@sub _=thing~
blorp | profane=severe
  forms: *_*, _ off
  sub: bloop, blorp off=go away, ?blorping?=?blooping?, *head|*face=goof~
  sub: {$care}, the _0=heck, a _+=clown
zib | profane=severe
  forms: _s`);
  const { censor } = createFilter({ dictionaries: [dictionary], style: 'substitute' });

  test.each([
    ['blorp off', 'go away'],
    ['unblorpingreal', 'unbloopingreal'],
    ['blorpheads', 'goofs'],
    ['I give a blorp', 'I give a hoot'],
    ['blorped up, blorps up', 'messed up, bloops up'],
    ['the blorp, the blorps', 'the heck, the bloops'],
    ['a blorpstick, a blorp', 'a clown, a bloop'],
    ['zibs', 'things'],
  ])('turn %j into %j', (text, expected) => {
    expect(censor(text)).toBe(expected);
  });

  test('are refused with a faulty template', () => {
    expect(() => parseDictionary('@language en\nblorp | mean=mild\n  sub: <red> _s=x')).toThrow(/line 3/);
    expect(() => substituted('blorp', 'blorps', { substitutes: { '[a _s': 'x' } })).toThrow(
      'faulty template',
    );
  });
});
