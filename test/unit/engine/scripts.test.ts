import { describe, expect, test } from 'vitest';
import { filterOf, found } from './helpers.ts';

/** A word, and letters of its script to put around it. */
const SPACED = {
  Cyrillic: ['капуста', 'ны'],
  Greek: ['λάχανο', 'κι'],
  Arabic: ['ملفوف', 'ست'],
  Hebrew: ['כרובית', 'של'],
  Devanagari: ['टमाटर', 'जल'],
  Korean: ['양배추', '호박'],
  Turkish: ['ıspanak', 'ler'],
};
const UNSPACED = {
  Thai: ['กะหล่ำ', 'ชอบ'],
  Chinese: ['西兰花', '我们'],
  Japanese: ['キャベツ', 'です'],
  emoji: ['🥦🥕', '🙂'],
};
const lettersOf = (word) => word.match(/\P{M}\p{M}*/gu);
const DISGUISED = {
  plain: (word) => word,
  capitals: (word) => word.toUpperCase(),
  decomposed: (word) => word.normalize('NFD'),
  dots: (word) => lettersOf(word).join('.'),
  spaces: (word) => lettersOf(word).join(' '),
  invisible: (word) => lettersOf(word).join('\u200b'),
  repeats: (word) =>
    lettersOf(word)
      .map((letter, at) => (at === 1 ? letter.repeat(4) : letter))
      .join(''),
  accents: (word) =>
    lettersOf(word)
      .map((letter, at) => (at === 0 ? `${letter}\u0301` : letter))
      .join(''),
  bidi: (word) => `\u202e${lettersOf(word).reverse().join('')}\u202c`,
  selfCensored: (word) =>
    lettersOf(word)
      .map((letter, at) => (at === 1 ? '*' : letter))
      .join(''),
};
// Repeats and masks work on single letters, and these scripts write several as one syllable.
const NOT_SEEN_THROUGH = {
  Devanagari: ['repeats', 'selfCensored'],
  Korean: ['repeats', 'selfCensored'],
  emoji: ['selfCensored'],
};
const entryOf = (word, match) => ({ word: match === 'wildcard' ? `${word}*` : word, match });

describe.each(Object.entries({ ...SPACED, ...UNSPACED }))('%s', (script, [word]) => {
  const disguises = Object.entries(DISGUISED).filter(([name]) => !NOT_SEEN_THROUGH[script]?.includes(name));

  test.each(disguises)('is found as %s in each match mode', (_, disguise) => {
    const text = disguise(word);
    for (const match of ['word', 'prefix', 'inside', 'wildcard']) {
      expect(found(filterOf([entryOf(word, match)]), `« ${text} »`), match).toEqual([
        text.replace(/[\u202c\u202e]/g, ''),
      ]);
    }
  });

  test('is found by a regex, and can be allowed', () => {
    expect(found(filterOf([{ word, match: 'regex' }]), `😀 ${word}!`)).toEqual([word]);
    expect(filterOf([word], { allowed: [`${word} ok`] }).find(`${word} ok, ${word}`)).toMatchObject([
      { start: word.length + 5 },
    ]);
  });
});

test.each(Object.entries(SPACED))('%s has word edges', (script, [word, more]) => {
  const text = `${word}${more}, ${more}${word}`;
  const foundAs = (match) => found(filterOf([entryOf(word, match)]), text);
  // Korean joins particles to the end of a word.
  expect(foundAs('word')).toEqual(script === 'Korean' ? [word] : []);
  expect(foundAs('prefix')).toEqual([word]);
  expect(foundAs('inside')).toEqual([word, word]);
  expect(foundAs('wildcard')).toEqual([word + more]);
});

test.each(Object.entries(UNSPACED))('%s needs no word edges', (_, [word, more]) => {
  expect(found(filterOf([word]), more + word + more)).toEqual([word]);
});

test.each([
  ['капуста', 'кaпycтa'],
  ['капуста', 'к@пуст@'],
  ['λάχανο', 'ΛΑΧΑΝΟ'],
  ['λάχανο', 'λαχανo'],
  ['αρακάς', 'ΑΡΑΚΑΣ'],
  ['ملفوف', 'مَلْفُوف'],
  ['ملفوف', 'ملـــفوف'],
  ['ملفوف', 'ﻣﻠﻔﻮﻑ'],
  ['כרובית', 'כְּרוּבִית'],
  ['キャベツ', 'きゃべつ'],
  ['キャベツ', 'ｷｬﾍﾞﾂ'],
  ['양배추', 'ㅇㅑㅇㅂㅐㅊㅜ'],
  ['incir', 'İNCİR'],
  ['İncir', 'incir'],
  ['şalgam', '$4lg4m'],
  ['weißkohl', 'WEISSKOHL'],
  ['👍', '👍🏽'],
  ['❤️', '❤'],
  ['❤', '❤️'],
  ['👩‍🌾', '👩‍🌾'],
  ['🇫🇷', '🇫🇷'],
])('%s is found in %s', (word, text) => {
  expect(found(filterOf([word]), `« ${text} »`)).toEqual([text]);
});

test.each([
  ['टमाटर', 'टमीटर'],
  ['कम', 'काम'],
  ['कम', 'कमी'],
  ['ปู', 'ปี'],
  ['バカ', 'ハカ'],
  ['바', '밥'],
])('%s is not %s', (word, text) => {
  expect(found(filterOf([word]), text)).toEqual([]);
});
