import { expect, test } from 'vitest';
import english from '../../../src/languages/english.ts';
import { engineOf } from '../../../src/settings/model/engine-of.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';

const filterWithout = (disabledWords, typos = false) =>
  engineOf(parseSettings({ disabledWords, typos }), { strictness: 'strict', style: 'asterisk' }, []);

test('a compound is switched off without the word inside it, and the other way round', () => {
  expect(filterWithout(['bullshit']).censor('Bullshit, shit, bullshitting')).toBe(
    'Bullshit, ****, bullshitting',
  );
  expect(filterWithout(['shit']).censor('bullshit, shit, sh1t')).toBe('********, shit, sh1t');
});

test('a word that is off stays in a disguise and as a typo, but the words of a phrase do not', () => {
  expect(filterWithout(['bullshit']).censor('bullsh1t')).toBe('bullsh1t');
  expect(filterWithout([], true).censor('you bastrad')).toBe('you *******');
  expect(filterWithout(['bastard'], true).censor('you bastrad')).toBe('you bastrad');
  expect(filterWithout(['son of a bitch']).censor('son of a bitch')).toBe('son of a *****');
});

test('every single word can be switched off, and no other goes with it', () => {
  const full = filterWithout([]);
  const words = english.words().filter((word) => !/[ -]/.test(word) && full.test(word));
  // Words of one length cannot lie within each other, so they are tried together.
  const wrong = [...new Set(words.map((word) => word.length))].flatMap((length) => {
    const group = words.filter((word) => word.length === length);
    const filter = filterWithout(group);
    return words.filter((word) => filter.test(word) === group.includes(word));
  });
  expect(wrong).toEqual([]);
}, 30_000);
