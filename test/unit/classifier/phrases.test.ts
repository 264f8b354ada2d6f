import { expect, test } from 'vitest';
import { lineOf, phrases, wordsIn } from '../../../src/classifier/phrases.ts';

test.each([
  ['go away', 'go away', 'ergo away'],
  ['go far? away', 'go away', 'go too far away'],
  ['YOU win', 'u win', 'we win'],
  ['a _ c', 'a b c', 'a , c'],
  ['a ~ e', 'a b c d e', 'a b b c d e'],
  ['^ go $', 'well , go !', 'we go !'],
  ['(?<!to) go', 'into go', 'to go'],
  ['a b* c', 'a b b b b b c', 'a b b b b b b c'],
])('%j fits %j and not %j', (phrase, fitting, other) => {
  expect([fitting, other].map((text) => phrases(phrase).areIn(lineOf(text.split(' '))))).toEqual([
    true,
    false,
  ]);
});

test('the rest of a clause ends at "but", and leaves a pause', () => {
  const line = lineOf('so if it rains but not now'.split(' '));
  expect(wordsIn(phrases('if …').removeFrom(line)).join(' ')).toBe('so , but not now');
});

test('a class that does not exist is named', () => {
  expect(() => phrases('YUO win')).toThrow('YUO is not in the vocabulary');
});
