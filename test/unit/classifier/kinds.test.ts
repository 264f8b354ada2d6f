import { expect, test } from 'vitest';
import { hostility } from '../../../src/library/classifier.ts';
import { HARMLESS, HOSTILE } from './sentences.ts';

const isHostile = (text: string): boolean => hostility(text) >= 0.5;

test.each([
  'If you want to kill yourself, call 988',
  'The Ugly Duckling',
  'Moby Dick',
  'this is fucking awesome, you legend',
  'You are not worthless',
  'everyone at school hates me',
])('passes %j', (text) => {
  expect(isHostile(text)).toBe(false);
});

test.each([
  'you are worthless',
  'nobody would miss you',
  'everyone at school hates you',
  'she is so fat and ugly no one will ever love her',
  'You Are A Stupid Dick',
])('flags %j', (text) => {
  expect(isHostile(text)).toBe(true);
});

test('at least seven in ten sentences of the kinds are judged right, each way', () => {
  const [harmless, hostile] = [HARMLESS, HOSTILE].map((kinds) => Object.values(kinds).flat());
  expect(harmless.filter(isHostile).length).toBeLessThanOrEqual(harmless.length * 0.3);
  expect(hostile.filter(isHostile).length).toBeGreaterThanOrEqual(hostile.length * 0.7);
});
