import { describe, expect, test } from 'vitest';
import { defaultSettings, parseSettings } from '../../../src/settings/model/schema.ts';
import version1 from './fixtures/version-1.json';

describe('parseSettings', () => {
  test('a missing key takes its default', () => {
    expect(parseSettings({ style: 'skull' })).toMatchObject({
      format: 'minced-settings',
      version: 1,
      strictness: 'standard',
      style: 'skull',
      blocked: [],
      allowed: [],
      sites: {},
      coverEditors: false,
    });
  });

  test('settings stored in format version 1 are read with nothing lost', () => {
    expect(parseSettings(version1)).toMatchObject(version1);
  });

  test('defaults are not shared between callers', () => {
    defaultSettings().blocked.push('broccoli');
    expect(defaultSettings().blocked).toEqual([]);
  });

  test('site keys are normalised and words trimmed', () => {
    const settings = parseSettings({ allowed: [' Moby Dick '], sites: { 'HTTPS://Example.com:8443/a': {} } });
    expect(settings.allowed).toEqual(['Moby Dick']);
    expect(Object.keys(settings.sites)).toEqual(['example.com']);
  });

  test.each([
    [[], /Expected an object/],
    ['text', /Expected an object/],
    [{ format: 'other' }, /^format:/],
    [{ version: 2, strictness: 'new' }, /newer Minced \(format version 2\)/],
    [{ strictness: 'off' }, /^strictness:/],
    [{ strictness: [] }, /^strictness:/],
    [{ strictness: { profane: 'awful' } }, /^strictness\.profane:/],
    [{ strictness: { profain: 'mild' } }, /^strictness\.profain:/],
    [{ style: { name: 'phrase', text: 5 } }, /^style\.text:/],
    [{ blocked: 'broccoli' }, /^blocked: Expected a list/],
    [{ blocked: ['fine', ' '] }, /^blocked\.1: .*blank/],
    [{ blocked: [{ word: 'x', match: 'fuzzy' }] }, /^blocked\.0\.match:/],
    [{ blocked: [{ word: '(', match: 'regex' }] }, /^blocked\.0: .*not valid/],
    [{ style: { name: 'asterisk', removeCharacters: '*' } }, /^style: .*no character/],
    [{ allowed: ['x'.repeat(501)] }, /^allowed\.0: Longer than 500/],
    [{ allowed: Array(100_001).fill('x') }, /^allowed: More than 100000/],
    [{ sites: { 'not a host': {} } }, /not a site's address/],
    [{ sites: { 'example.com': { strictness: 'loud' } } }, /^sites\.example\.com\.strictness:/],
  ])('names the fault in bad input %#', (input, message) => {
    expect(() => parseSettings(input)).toThrow(message);
  });
});
