import { describe, expect, it } from 'vitest';
import { readDictionary } from '../../../scripts/common/dictionary-files.ts';
import { createDictionary } from '../../../src/engine/dictionary/dictionary.ts';
import { parseDictionary } from '../../../src/engine/dictionary/parse.ts';
import { createEngine } from '../../../src/engine/engine.ts';

const english = readDictionary('en');

function engineOf(entry, options = {}) {
  const dictionary = createDictionary('xx', [{ word: 'kale', severities: { mean: 'severe' }, ...entry }]);
  return createEngine({ dictionaries: [dictionary], style: 'asterisk', ...options });
}

describe('a template', () => {
  it.each([
    ['a|an _', ['a kale', 'An  KALE'], ['the kale', 'a, kale', 'kale a', 'tea kale']],
    ['a [big] _', ['a kale', 'a big kale'], ['a red kale', 'a big big kale']],
    ['a ** _', ['a kale', 'a very red kale'], ['a red, kale']],
    ['a * _', ['a red kale'], ['a kale', 'a. kale']],
    ['you-are|youre _', ['you are kale', "you're kale", 'You’re kale'], ['are kale', 'are you kale']],
    ['/ _ /', ['kale', 'Well, kale!', 'say "kale" now', 'a\nkale 😀 b'], ['a kale', 'kale pie', "kale's"]],
    ['_ !', ['kale!', 'kale !!'], ['kale', 'kale. Go!']],
    ['_ ; go', ['kale, go', 'kale - go'], ['kale go', 'kale. Go']],
    ['want to _', ['want to\nkale', 'want to ***kale***'], ['want to\n\nkale', 'want #$%! to kale']],
    ['a *** _', ['a #$%! kale', 'a ███ kale', 'a !@# kale'], ['a red kale', 'a !!! kale', 'a ***, kale']],
    ['a * ; _', ['a ****, kale'], ['a, kale', 'a **** kale']],
    ['~why not _', ['do not kale', 'not kale'], ['why not kale']],
    ['_ ... pie', ['kale pie', 'kale is good. So is pie'], ['pie kale', `kale ${'and '.repeat(16)}pie`]],
    ['_ ... youre [a] pie', ["kale. So YOU'RE pie"], ['kale. So your pie', 'kale pie youre']],
    ['/ _', ['kale'], [`${' '.repeat(70)}kale`]],
  ])('%s', (template, fitting, others) => {
    const templated = engineOf({ flags: ['templated'], when: [template] });
    expect([...fitting, ...others].filter((text) => templated.test(text))).toEqual(fitting);
    const excused = engineOf({ unless: [template] });
    expect([...fitting, ...others].filter((text) => excused.test(text))).toEqual(others);
  });

  it('reads no word that its reach has cut', () => {
    const { test } = engineOf({ flags: ['templated'], when: ['_ ... pie'] });
    expect(test(`kale${' '.repeat(60)}pie`)).toBe(true);
    expect(test(`kale${' '.repeat(61)}piece`)).toBe(false);
  });

  it('reads a script without spaces', () => {
    const { censor } = engineOf({ word: '*白菜*', flags: ['templated'], when: ['你是 [个] _'] });
    expect(censor('我看你是个白菜，他买白菜')).toBe('我看你是个**，他买白菜');
  });

  it('of unless beats one of when, which beats a word of unless', () => {
    const { test } = engineOf({ flags: ['ambiguous'], when: ['a _'], unless: ['_ pie', 'soup'] });
    expect(['a kale', 'a kale pie', 'a kale soup', 'a k4le pie'].map((text) => test(text))).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it.each([
    ['a _ _', 'more than one "_"'],
    ['[a _', '"[a" is not written'],
    ['a| _', '"a|" is not written'],
    ['<green> _', 'there is no "@grammar green"'],
  ])('%s is refused', (template, message) => {
    expect(() => engineOf({ when: [template] })).toThrow(message);
    const source = `@language xx\nkale | mean=mild\n  unless: ${template}`;
    expect(() => parseDictionary(source)).toThrow(/line 3/);
  });

  it("of an added entry uses its dictionary's classes", () => {
    const turnip = {
      word: 'turnip',
      severities: { mean: 'severe' },
      flags: ['templated'],
      when: ['<is> a _'],
    };
    const { test } = createEngine({ dictionaries: [english.add(turnip)] });
    expect([test("He's a turnip"), test('He ate a turnip')]).toEqual([true, false]);
  });
});

it.each(['asterisk', 'grawlix', 'redacted', 'underscore'])('a mask of %s changes no verdict', (style) => {
  const { censor } = createEngine({ dictionaries: [english], style });
  const texts = ['u fck mf', 'I will go and shitting strangle you.', "Please don't fucking kill yourself."];
  const once = texts.map((text) => censor(text));
  expect(once.filter((text) => texts.includes(text))).toEqual([]);
  expect(once.map((text) => censor(text))).toEqual(once);
});

describe('an aimed word', () => {
  const entry = { severities: { sexual: 'mild' }, aimed: { mean: 'severe' }, when: ['_ you'] };

  it.each(['standard', 'strict'])('has its higher ratings at %s', (strictness) => {
    const { find, analyze } = engineOf(entry, { strictness });
    expect(find('kale you')).toMatchObject([
      { word: 'kale', severities: { sexual: 'mild', mean: 'severe' } },
    ]);
    expect(analyze('kale you')).toEqual({ sexual: 'mild', mean: 'severe', evasive: false });
  });

  it('has its own ratings elsewhere', () => {
    expect(engineOf(entry).test('kale pie')).toBe(false);
    const { find, analyze } = engineOf(entry, { strictness: 'strict' });
    expect(find('kale pie')[0].severities).toEqual({ sexual: 'mild' });
    expect(analyze('kale pie')).toEqual({ sexual: 'mild', evasive: false });
  });
});

it("reads a blocked phrase by a dictionary's titles", () => {
  const slovak = parseDictionary('@language sk\n@grammar title=mgr');
  const hides = (dictionaries) => createEngine({ dictionaries, blocked: ['mgr kale'] }).test('mgr. Kale');
  expect([hides([slovak]), hides([])]).toEqual([true, false]);
});
