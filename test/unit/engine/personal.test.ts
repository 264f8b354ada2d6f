import { describe, expect, test } from 'vitest';
import { compileRegex, regexHits } from '../../../src/engine/scan/regexes.ts';
import { createFilter } from '../../../src/library/index.ts';
import { filterOf, found } from './helpers.ts';

const regex = (word, options?) => filterOf([{ word, match: 'regex' }], options);

test.each([
  ['kale', 'kale kales seakale', '**** kales seakale'],
  [{ word: 'kale', match: 'prefix' }, 'kale kales seakale', '**** ****s seakale'],
  [{ word: 'kale', match: 'inside' }, 'kale kales seakale', '**** ****s sea****'],
  ['*kale', 'kale kales seakale', '**** kales *******'],
  ['*kale*', 'seakales.', '********.'],
  ['tu*ip', 'tulip turnip tuip, tu lips', '***** ****** ****, tu lips'],
  ['green bean*', 'green beanstalk', '***************'],
  ['  green   bean ', 'green-bean', '**********'],
  ['c++', 'c and c++, abc++', 'c and ***, abc++'],
  ['a.b', 'a.b axb', '*** axb'],
  ['(kale)', 'kale (kale)', 'kale ******'],
  ['1488', '1488 14880', '**** 14880'],
  ["o'kale", 'O’Kale', '******'],
  ['x', 'x box', '* box'],
  [{ word: '*', match: 'wildcard' }, 'kale', 'kale'],
  ['\u200b', 'ka\u200ble', 'ka\u200ble'],
])('%j in %j', (entry, text, censored) => {
  expect(filterOf([entry]).censor(text)).toBe(censored);
});

test('a star is itself in a whole word', () => {
  expect(found(filterOf([{ word: 'q*bert', match: 'word' }]), 'q*bert quibert')).toEqual(['q*bert']);
});

test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])(
  '%s is a word like any other',
  (word) => {
    expect(filterOf(['kale'], { style: 'substitute' }).censor(word)).toBe(word);
    expect(filterOf([word], { style: { name: 'asterisk', replacements: { a: 'b' } } }).censor(word)).toBe(
      '*'.repeat(word.length),
    );
    expect(
      filterOf([word], { style: { name: 'asterisk', replacements: { [word]: 'x' } } }).censor(word),
    ).toBe('x');
    expect(filterOf([word], { allowed: [word] }).test(word)).toBe(false);
  },
);

test('an entry follows the strictness only if it is rated', () => {
  const blocked = ['kale', { word: 'okra', category: 'mean' }, { word: 'leek', severity: 'mild' }];
  const foundAt = (strictness) => found(filterOf(blocked, { strictness }), 'kale okra leek');
  expect(foundAt({})).toEqual(['kale']);
  expect(foundAt('light')).toEqual(['kale']);
  expect(foundAt({ mean: 'severe', profane: 'never' })).toEqual(['kale', 'okra']);
  expect(foundAt('standard')).toEqual(['kale', 'okra', 'leek']);
});

test('a blocked entry beats a built-in exception', () => {
  expect(found(createFilter({ blocked: ['Scunthorpe'] }), 'in Scunthorpe')).toEqual(['Scunthorpe']);
});

test('labels are read by mode', () => {
  const filter = filterOf(['turnip']);
  expect(found(filter, 'bigTurnip99', { mode: 'label' })).toEqual(['Turnip']);
  expect(filter.censor('bigTurnip @bigTurnip #myTurnip', { mode: 'mixed' })).toBe(
    'bigTurnip @big****** #my******',
  );
  expect(filter.test('@bigTurnip')).toBe(false);
});

describe('a regex', () => {
  test.each([
    ['okra\\d+', 'OKRA12 okra', ['OKRA12']],
    ['\\bka(?:le|il)\\b', 'kail kales', ['kail']],
    ['^kale|leek$', 'kale kale leek, leek', ['kale', 'leek']],
    ['x*', '😀axx😀', ['xx']],
    ['a.b', 'a😀b', ['a😀b']],
    ['[😀-😎]+', 'a😁😎b', ['😁😎']],
    ['\\u{1F600}', 'a😀', ['😀']],
    ['\\ud83d\\ude00', 'a😀', ['😀']],
    ['\\ud83d', '😀', []],
    ['\\ude00', '😀', []],
    ['kale', '\ud83dkale\ude00', ['kale']],
    ['ёж\\p{L}*', 'ЁЖИК', ['ЁЖИК']],
    ['(?<name>kale)/s', 'kale/s', ['kale/s']],
  ])('/%s/ in %j', (source, text, matches) => {
    expect(found(regex(source), text)).toEqual(matches);
  });

  test.each(['\\bka\\w*', '^k|e$', 'x*', '😀.', 'a*b|a', 'e[^k]+k'])(
    '/%s/ finds what JavaScript does in a long text',
    (source) => {
      const text = `${'kale 😀x seakale aab, '.repeat(60)}${'-'.repeat(600)} ka${'l'.repeat(400)}e`;
      const expected = Array.from(text.matchAll(new RegExp(source, 'giu'))).filter(([match]) => match !== '');
      const hits = regexHits(text, [{ entry: 0, pattern: source, regex: compileRegex(source) }]);
      expect(hits.map(({ start, end }) => [start, end])).toEqual(
        expected.map(({ 0: match, index }) => [index, index + match.length]),
      );
    },
  );

  test('gives UTF-16 offsets', () => {
    expect(regex('k.le').find('😀İß k𝕒le')).toMatchObject([{ start: 5, end: 10, word: 'k.le' }]);
  });

  test.each(['(a+)+$', '(a|aa)+$', '(.*a){12}$', '^(\\w+\\s?)*$'])('/%s/ does not hang', (source) => {
    expect(regex(source).test(`${'a'.repeat(5000)}!`)).toBe(false);
  });

  test.each([
    ['(kale', 'is not valid'],
    ['[z-a]', 'is not valid'],
    ['a(?=b)', 'uses a look-around'],
    ['(?<!a)b', 'uses a look-around'],
    ['(a)\\1', 'uses a look-around or back-reference'],
    ['(?<x>a)\\k<x>', 'uses a look-around or back-reference'],
    ['a{1000}b{1000}c{1000}', 'is too large'],
  ])('/%s/ is refused', (source, reason) => {
    expect(() => regex(source)).toThrow(`/${source}/ ${reason}`);
  });

  test('yields to allowed entries and to the strictness', () => {
    expect(regex('kal.', { allowed: ['sea kale'] }).censor('sea kale, kale')).toBe('sea kale, ****');
    expect(
      filterOf([{ word: 'kal.', match: 'regex', severity: 'mild' }], { strictness: 'light' }).test('kale'),
    ).toBe(false);
  });
});

test.each([
  ['kale', 'KALE k4le', 'KALE ****'],
  ['curly kale', 'Curly\n kale, curly-kale, kale', 'Curly\n kale, curly-kale, ****'],
  ['kale chip*', 'kale chips, kale soup', 'kale chips, **** soup'],
  ['*scope', 'kaleidoscope kaleidoscopes', 'kaleidoscope ****idoscopes'],
  ['k*e', 'kale', 'kale'],
  ['sea kale', 'undersea kale', 'undersea ****'],
  ["kale's café", 'Kale’s cafe\u0301', 'Kale’s cafe\u0301'],
  ['(kale)', '(kale) kale', '(kale) ****'],
  ['k\\*le', 'k*le kale ka*e', 'k*le **** ****'],
  ['k\\*le*', 'k*les kales', 'k*les ****s'],
])('allowing %j in %j', (allowed, text, censored) => {
  expect(filterOf([{ word: 'kale', match: 'inside' }], { allowed: [allowed] }).censor(text)).toBe(censored);
});

test('an allowed entry beats a built-in word', () => {
  expect(found(createFilter({ allowed: ['damn*'] }), 'damned shit')).toEqual(['shit']);
});
