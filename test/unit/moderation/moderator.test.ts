import { expect, test } from 'vitest';
import { createFuzzyFilter } from '../../../src/library/fuzzy.ts';
import { createFilter } from '../../../src/library/index.ts';
import { createModerator } from '../../../src/library/moderator.ts';
import { createSafeList } from '../../../src/library/safe.ts';

const MINUTE_MS = 60_000;

function chat(options = {}) {
  const clock = { ms: 1_000_000 };
  const moderator = createModerator({ now: () => clock.ms, ...options });
  const say = (text, afterMs = 3000) => {
    clock.ms += afterMs;
    const verdict = moderator.review('a', text);
    return verdict.reason ?? verdict.text;
  };
  return { clock, moderator, say };
}

test('offences tighten step by step, for that user alone, and fade', () => {
  const { clock, moderator, say } = chat();
  expect(
    ['a: shit', 'b: shit', 'c: shit', 'd: shit', 'the weather', 'Hello!', 'e: shit', 'f: shit', 'hi'].map(
      (text) => say(text),
    ),
  ).toEqual(['a: s***', 'b: s***', 'c: ****', 'd: ****', 'unsafe', 'Hello!', 'unsafe', 'unsafe', 'muted']);
  expect(moderator.standing('b')).toBe('good');
  const standings = [5, 25, 20].map((minutes) => {
    clock.ms += minutes * MINUTE_MS;
    return moderator.standing('a');
  });
  expect(standings).toEqual(['safe-only', 'masked', 'good']);
});

test('empty, repeated and hasty messages are blocked, until the time given', () => {
  const { moderator, say } = chat();
  expect(['', ' \n', '\u200b\u3164'].map((text) => say(text))).toEqual(['empty', 'empty', 'empty']);
  expect(['one', 'two', 'ONE!', 'c', 'd', 'e'].map((text) => say(text, 100))).toEqual([
    'one',
    'two',
    'repeated',
    'c',
    'd',
    'e',
  ]);
  expect(moderator.review('a', 'f')).toEqual({ action: 'block', reason: 'too-fast', retryAfterMs: 9500 });
  expect([say('f', 9499), say('f', 1), say('one', 20_000)]).toEqual(['too-fast', 'f', 'one']);
});

test('one reporter cannot mute a user', () => {
  const { moderator } = chat();
  for (let count = 0; count < 10; count++) moderator.report('a', 'b');
  expect(moderator.standing('a')).toBe('good');
  for (const reporter of 'cdefg') moderator.report('a', reporter);
  expect(moderator.standing('a')).toBe('muted');
  moderator.forget('a');
  expect(moderator.standing('a')).toBe('good');
});

test('a manual mute ends in time or by hand', () => {
  const { moderator, say } = chat();
  moderator.mute('a', 1000);
  expect([say('x', 999), say('x', 1)]).toEqual(['muted', 'x']);
  moderator.mute('a');
  moderator.unmute('a');
  expect(say('y')).toBe('y');
});

test('state survives JSON, holds no text, and is dropped once faded', () => {
  const { clock, moderator, say } = chat();
  say('a secret');
  moderator.mute('__proto__', Infinity);
  const json = JSON.stringify(moderator);
  expect(json).not.toContain('secret');
  const restored = createModerator({ now: () => clock.ms, state: JSON.parse(json) });
  expect(restored.review('a', 'a secret').reason).toBe('repeated');
  clock.ms += 1e10;
  expect(restored.standing('__proto__')).toBe('muted');
  expect(Object.keys(restored.toJSON().users)).toEqual(['__proto__']);
});

test('a clock that is set back blocks nobody', () => {
  const { say } = chat({ burst: 1 });
  expect([say('x'), say('y', -500_000)]).toEqual(['x', 'y']);
});

test('it takes a safe list, a style and stripping', () => {
  const { say } = chat({ safeOnlyAt: 0, safeList: createSafeList({ phrases: ['push mid'] }) });
  expect([say('push mid'), say('push top')]).toEqual(['push mid', 'unsafe']);
  expect(chat({ filter: { style: 'phrase' }, stripControls: true }).say('\u202eoh shit')).toBe(
    'oh [censored]',
  );
});

test('a verdict has the matches and their highest severity, and a clean one has neither', () => {
  const { moderator } = chat({ filter: { blocked: ['kale'] }, safeOnlyAt: 3 });
  expect(moderator.review('a', 'hello')).toStrictEqual({ action: 'pass', text: 'hello' });
  const text = 'damn this fucking crap';
  expect(moderator.review('a', text)).toStrictEqual({
    action: 'censor',
    text: 'd*** this f****** c***',
    matches: createFilter().find(text),
    severity: 'severe',
  });
  expect(moderator.review('a', text)).toStrictEqual({
    action: 'block',
    reason: 'repeated',
    retryAfterMs: 30_000,
  });
  expect(['damn', 'kale'].map((word) => moderator.review('a', word).severity)).toEqual(['mild', 'severe']);
  expect(moderator.review('a', 'the weather')).toStrictEqual({ action: 'block', reason: 'unsafe' });
  expect(moderator.review('a', 'oh shit')).toMatchObject({
    reason: 'unsafe',
    matches: [{ word: 'shit', start: 3, end: 7 }],
    severity: 'moderate',
  });
});

test('a number is the same user as its string, also after a restart', () => {
  const { clock, moderator } = chat();
  for (const reporter of [0, '0', 0n, -0]) moderator.report(42, reporter);
  expect(moderator.standing('42')).toBe('good');
  moderator.review(42n, 'oh shit');
  moderator.mute(2n ** 64n);
  const restored = createModerator({ now: () => clock.ms, state: JSON.parse(JSON.stringify(moderator)) });
  expect([42, '42', 42n, '18446744073709551616'].map((id) => restored.standing(id))).toEqual([
    'masked',
    'masked',
    'masked',
    'muted',
  ]);
  restored.forget(42);
  restored.unmute(2n ** 64n);
  expect(restored.toJSON().users).toEqual({});
});

test('a ready filter keeps its style, until the user is masked', () => {
  const { say } = chat({ filter: createFuzzyFilter({ style: { name: 'underscore', keepFirst: true } }) });
  expect(
    ['a btich', 'b: shit', 'c: shit, fuc\u030ck', 'you btich', 'the weather'].map((text) => say(text)),
  ).toEqual(['a b____', 'b: s___', 'c: ****, ****', 'you *****', 'unsafe']);
});

test("a filter of one's own is called as an object, with the text's options", () => {
  class Own {
    #spans = [
      { start: 4, end: 8 },
      { start: 2, end: 6 },
      { start: 3, end: 4 },
    ];
    test = (_text, { lang }) => lang === 'fr';
    find() {
      return this.#spans.map((span) => ({ ...span, severities: { mean: 'mild' } }));
    }
    censor() {
      return `${this.#spans.length} hidden`;
    }
  }
  const { moderator } = chat({ filter: new Own(), maskAt: 1 });
  expect(moderator.review('a', 'abcdefghij').action).toBe('pass');
  expect(moderator.review('a', 'bcdefghijk', { lang: 'fr' })).toMatchObject({
    text: '3 hidden',
    severity: 'mild',
  });
  expect(moderator.review('a', '0123456789', { lang: 'fr' }).text).toBe('01******89');
});

test('a state of the first release loads', () => {
  const conduct = { strikes: 2, fadingSince: 900_000, mutedUntil: 0, reporters: ['7'], sent: [] };
  const { moderator } = chat({ state: { version: 1, users: { 5: conduct } } });
  moderator.report(5, 7);
  expect(moderator.toJSON()).toEqual({ version: 1, users: { 5: conduct } });
});

test.each([3, 5000])('%i users who never write again are dropped while another does', (count) => {
  const { clock, moderator, say } = chat();
  const users = Array.from({ length: count }, (_, index) => index);
  for (const user of users) moderator.mute(user, MINUTE_MS);
  for (const text of ['one', 'two', 'three']) say(text, MINUTE_MS);
  // A record that was still held would be muted again.
  clock.ms -= 3 * MINUTE_MS;
  expect(Object.keys(moderator.toJSON().users)).toEqual([]);
});

test('bad input is named', () => {
  expect(() => createModerator({ burst: 0 })).toThrow('options.burst');
  expect(() => createModerator({ state: { version: 2, users: {} } })).toThrow('options.state.version');
  expect(() => createModerator({ state: { version: 1, users: { a: {} } } })).toThrow('users.a.strikes');
  expect(() => createModerator({ now: () => new Date() }).standing('a')).toThrow('options.now');
  const { moderator } = chat();
  for (const id of ['', null, undefined, {}, Number.NaN, Infinity, 2 ** 53])
    expect(() => moderator.review(id, 'hi')).toThrow('user must be');
  expect(() => moderator.report('a', Number.NaN)).toThrow('reporter must be');
  expect(() => createModerator({ filter: { test: () => true } })).toThrow('options.filter.find must be');
  expect(() => createModerator({ filter: 'strict' })).toThrow('options.filter must be');
  expect(() => moderator.mute('a', Number.NaN)).toThrow('durationMs');
});
