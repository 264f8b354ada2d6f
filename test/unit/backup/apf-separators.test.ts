import { expect, test } from 'vitest';
import { filterOf } from '../engine/helpers.ts';
import { read } from './helpers.ts';

async function blockedBy(words: object, more: object = {}) {
  const { settings } = await read('apf.json', JSON.stringify({ filterMethod: 0, words, ...more }));
  return settings.blocked;
}

const TEXT = 'seakales, sea-k-a-l-es, seaka__les, a polka lesson, bank a lemon';

test.each([
  [0, 1, 'ka le, k_a-le, a polka lesson', '*****, ******, a polka lesson'],
  [1, 1, TEXT, 'sea****s, sea-*******s, sea******s, a pol*****sson, ban******mon'],
  [2, 1, TEXT, '********, sea-********, **********, a ************, ************'],
  [1, 0, 'seakales, seaka-les, a polka lesson', 'sea****s, seaka-les, a polka lesson'],
  [2, 0, 'seakales, seaka-les, a polka lesson', '********, seaka-les, a polka lesson'],
])('method %i with separators %i', async (matchMethod, separators, text, censored) => {
  const filter = filterOf(await blockedBy({ kale: { matchMethod, separators } }));
  for (const mode of ['text', 'mixed'] as const) expect(filter.censor(text, { mode })).toBe(censored);
});

test.each([
  [{ separators: true }, {}, true],
  [{}, { defaultWordSeparators: 1 }, true],
  [{}, { defaultWordSeparators: true }, true],
  [{ separators: 0 }, { defaultWordSeparators: 1 }, undefined],
  [{ separators: false }, { defaultWordSeparators: true }, undefined],
  [{}, {}, undefined],
])('%j under %j', async (own, defaults, spaced) => {
  expect(await blockedBy({ kale: { matchMethod: 1, ...own } }, defaults)).toEqual([
    { word: 'kale', match: 'inside', spaced },
  ]);
});

test('a pattern has no separators', async () => {
  expect(await blockedBy({ 'ka+le': { matchMethod: 3, separators: 1 } })).toEqual([
    { word: 'ka+le', match: 'regex' },
  ]);
});

test.each([
  ['kale', 'polka, lesson; polka. Lesson; polka\n\nlesson; polka/lesson; bank 4 lemons', undefined],
  ['kale', 'seak4les, KA LE, seaka\u200b-les', 'sea****s, *****, sea*****s'],
  ['sea kale', 'under-se-a ka_les', 'under-**********s'],
  ['c++', 'abc + +', 'ab*****'],
  ['420', 'a4-2 0b, 4.20', 'a*****b, 4.20'],
  ['капуста', 'мояка пу-стая', 'моя*********я'],
  ['西兰花', '吃西 蘭-花', '吃*****'],
])('%s, spaced, in %j', async (word, text, censored = text) => {
  const filter = filterOf(await blockedBy({ [word]: { matchMethod: 1, separators: 1 } }));
  expect(filter.censor(text)).toBe(censored);
});
