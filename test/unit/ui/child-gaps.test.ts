import { expect, test } from 'vitest';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { findGaps, type Surroundings } from '../../../src/ui/options/child/gaps.ts';

const CLOSED: Surroundings = {
  hasAllSites: true,
  runsInPrivate: true,
  lock: { name: 'locked' },
  pausedUntilMs: 0,
};

test.each([
  [{}, []],
  [{ coverEditors: false }, ['coverEditors']],
  [{ sites: { 'a.example': { strictness: 'strict', blocked: ['kale'] } } }, []],
  [{ sites: { 'a.example': { strictness: 'off' } } }, ['sites']],
  [{ strictness: 'strict', sites: { 'a.example': { strictness: 'standard' } } }, ['sites']],
  [{ sites: { 'a.example': { allowed: ['kale'] } } }, ['sites']],
  [{ onlyListedSites: true, countOnly: true }, ['countOnly', 'onlyListedSites']],
  [{ strictness: 'light', style: 'substitute' }, ['strictness', 'style']],
  [{ allowed: ['a'], disabledWords: ['b'], disabledLanguages: ['de'] }, ['allowed', 'builtIn', 'languages']],
])('the settings %j leave open %j', (values, gaps) => {
  expect(findGaps(parseSettings({ coverEditors: true, ...values }), CLOSED)).toEqual(gaps);
});

test('the browser, a pause and the lock are checked, and a policy stands in for the lock', () => {
  const open: Surroundings = {
    hasAllSites: false,
    runsInPrivate: false,
    lock: { name: 'none' },
    pausedUntilMs: Date.now() + 60_000,
  };
  const settings = parseSettings({ coverEditors: true });
  expect(findGaps(settings, open)).toEqual(['access', 'paused', 'private', 'password']);
  expect(findGaps(settings, open, true)).toEqual(['access', 'private']);
});
