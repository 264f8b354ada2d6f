import { expect, test } from 'vitest';
import english from '../../../src/languages/english.ts';
import { createDictionary, createFilter } from '../../../src/library/core.ts';
import { createFilter as createFullFilter } from '../../../src/library/index.ts';

test.each(['grawlix', 'substitute'])(
  'with English it censors as the full filter does, in the %s style',
  (style) => {
    const options = { style, blocked: ['kale*', '西兰花'], allowed: ['damn'] };
    const text = 'Damn, what an a$$hole. Kaleidoscopes, 西蘭花 and Scunthorpe.';
    const censored = createFilter({ ...options, dictionaries: [english] }).censor(text);
    expect(censored).toBe(createFullFilter(options).censor(text));
    expect(censored).not.toMatch(/a\$\$hole|Kale|西蘭花/);
  },
);

test('it knows only the words that it is given', () => {
  const greens = createDictionary('en', [{ word: 'kale', severities: { profane: 'mild' } }]);
  expect(createFilter({ dictionaries: [greens], style: 'asterisk' }).censor('k4le shit')).toBe('**** shit');
});

test('it says what it lacks', () => {
  expect(() => createFilter()).toThrow('minced/languages/en');
  expect(() => createFilter({ style: 'asterisk' })).toThrow('options.dictionaries');
  expect(() => createFilter({ dictionaries: [], blocked: [{ word: 'k.le', match: 'regex' }] })).toThrow(
    'regex, which needs createFilter from "minced"',
  );
});
