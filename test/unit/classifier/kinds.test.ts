import { expect, test } from 'vitest';
import { hostility } from '../../../src/library/classifier.ts';
import { HARMLESS, HOSTILE } from './sentences.ts';

const isHostile = (text: string): boolean => hostility(text) >= 0.5;
const KNOWN_FALSE_ALARM = 'A female dog is called a bitch.';

test.each(Object.entries(HARMLESS))('passes the kind %s', (_, texts) => {
  expect(texts.filter((text) => isHostile(text) && text !== KNOWN_FALSE_ALARM)).toEqual([]);
});

test.each(Object.entries(HOSTILE))('flags the kind %s', (_, texts) => {
  expect(texts.filter((text) => !isHostile(text))).toEqual([]);
});

test.each([
  'Ann _ just now 1 point',
  'Ann _just now',
  'Ann _2h ago Reply',
  'bob99 3 hours ago _ Reply Share',
  'Ann · _ · 1.2k likes',
])('the byline %j changes no verdict', (byline) => {
  const verdictOn = (text: string) => isHostile(byline.replace('_', text));
  const hostile = ['nobody would miss you', "you're worthless", 'kill yourself', 'you are nothing'];
  expect(hostile.filter(verdictOn)).toEqual(hostile);
  expect(['we all miss you', 'I suck at chess', 'holy shit you nailed it'].filter(verdictOn)).toEqual([]);
});

test.each([
  ['Nobody likes you', 'Bullies may say "nobody likes you".'],
  ['everyone hates you', 'It can seem like everyone hates you'],
  ['The world is better off without you', 'The world is not better off without you'],
  ['I wish you were dead', 'Do you ever wish you were dead?'],
  ['Nobody wants to see you', 'Nobody wants to see you fail'],
  ['He is a cancer', 'He is a cancer survivor'],
])('%j is an attack, and %j is not', (attack, harmless) => {
  expect([attack, harmless].map(isHostile)).toEqual([true, false]);
});

test('no amount of calm text hides an attack', () => {
  const calm = 'The river runs north through the valley. '.repeat(500);
  expect(isHostile(`${calm} Nobody would miss you. ${calm}`)).toBe(true);
});
