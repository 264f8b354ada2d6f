import { expect, test } from 'vitest';
import { settingsAsJson } from '../../../src/settings/backup/export.ts';
import { differencesBetween } from '../../../src/settings/backup/outcome.ts';
import { salvageSettings } from '../../../src/settings/backup/salvage.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { notesOf, read, sample } from './helpers.ts';

const many = (count) => Array.from({ length: count }, (_, index) => `w${index}`);

test('exported settings import back unchanged', async () => {
  const settings = parseSettings(JSON.parse(sample('../settings/fixtures/stored-version-1.json')).settings);
  expect((await read('backup.txt', settingsAsJson(settings))).settings).toEqual(settings);
});

test.each([
  ['tooLarge', 'a.txt', new Uint8Array(10 * 1024 * 1024 + 1)],
  ['tooMany', 'a.txt', many(100_001).join('\n')],
  ['tooMany', 'a.json', JSON.stringify({ format: 'minced-settings', blocked: many(100_001) })],
  ['empty', 'a.json', ' \n'],
  ['empty', 'a.csv', 'word,list\n'],
  ['notText', 'a.csv', 'PK\x03\x04\x14\0'],
  ['notText', 'a.txt', '{\\rtf1 kale}'],
  ['brokenJson', 'a.txt', '{"format": "minced-settings", "blocked": ["ka'],
  ['notSettings', 'a.json', '{"name": "other", "version": 1}'],
  ['notSettings', 'a.json', '{}'],
  ['notSettings', 'a.json', '{"words": {"kale": {"text": 3}}, "startedAt": 1}'],
  ['newer: 2', 'a.json', '{"format": "minced-settings", "version": 2, "blocked": 1}'],
  ['invalid: blocked.1', 'a.json', '{"format": "minced-settings", "blocked": ["kale", 7]}'],
  ['notText', 'a.txt', 'kale\nleek\0\nokra\n'],
  ['badByte: 2', 'a.txt', Buffer.concat([Buffer.from('crème brûlée\ncaf'), Buffer.of(0xe9)])],
  ['noWordColumn', 'a.csv', 'list,match\nblocked,word'],
  ['badQuote: 2', 'a.csv', 'kale\n"leek\nokra'],
  ['badRow: 3', 'a.csv', 'word,options\nkale,\nleek,{style}'],
  ['tooLong: 2: 500', 'a.txt', `kale\n${'x'.repeat(501)}`],
  ['brokenYaml: 3', 'a.yml', 'mode: strict\nwords:\n  - kale: a: b\n'],
  ['notText', 'a.txt', '<words>\n<word>kale</word>\n</words>'],
  ['unknownList: 2: maybe', 'a.csv', 'word,list\nkale,maybe'],
])(
  'a file is refused as %s',
  async (cause, name, content) => {
    const { code, details } = await read(name, content).catch((error) => error);
    expect([code, ...details].join(': ')).toContain(cause);
  },
  30_000,
);

test('a list at the limit is taken', async () => {
  expect((await read('a.csv', `word\n${many(100_000).join('\n')}`)).settings.blocked).toHaveLength(100_000);
}, 30_000);

test('a broken file is not quoted, as it may hold a password', async () => {
  await expect(read('a.json', '{"password": secret}')).rejects.toThrow(/not valid JSON(?!.*secret)/);
});

test('a current Advanced Profanity Filter export', async () => {
  const imported = await read('apf.json', sample('samples/apf-current.json'));
  expect(imported.settings).toEqual(
    parseSettings({
      style: 'substitute',
      blocked: [
        { word: 'kale', match: 'inside', replacement: '[greens]' },
        { word: '*leek*', match: 'wildcard', replacement: '[beep]' },
        { word: 'ok*ra', match: 'word', replacement: '[pod]' },
        { word: '(pea)\\S+', match: 'regex', replacement: '[beep]' },
      ],
      allowed: ['Kaleford', 'café leek'],
      sites: {
        'example.com': { strictness: 'off' },
        'news.example.com': {},
        'example.org': { blocked: [{ word: 'turnip', replacement: '[root]' }] },
      },
    }),
  );
  expect(notesOf(imported)).toEqual({
    alternatives: ['kale'],
    capitals: [],
    captures: ['(pea)\\S+'],
    caseSensitive: ['Kaleford'],
    frames: ['news.example.com'],
    inactiveWords: ['swede'],
    listNames: ['Home', 'School'],
    password: [],
    patterns: ['bean(?!bag)'],
    siteLists: ['example.org'],
  });
});

test('an old Advanced Profanity Filter export', async () => {
  const file = sample('samples/apf-old.json');
  const imported = await read('apf.txt', file);
  const pattern = { word: 'le+k\\S', match: 'regex' };
  expect(imported.settings).toEqual(
    parseSettings({
      style: { name: 'asterisk', characters: '#', length: 4, keepFirst: true },
      blocked: [{ word: 'kale', match: 'inside' }, pattern, 'jalapeño'],
      allowed: ['kaleidoscope'],
      sites: { 'docs.example.com': { strictness: 'off' }, 'example.org': {} },
      onlyListedSites: true,
    }),
  );
  expect(notesOf(imported)).toEqual({ audio: [], unusedSubstitutes: [' Kale '] });
  const exact = await read('apf.txt', JSON.stringify({ ...JSON.parse(file), globalMatchMethod: 0 }));
  expect(exact.settings.blocked).toEqual(['kale', pattern, 'jalapeño']);
});

test('damaged settings give up all but the damaged parts', () => {
  const site = { strictness: 'off', allowed: ['pea'] };
  const salvaged = salvageSettings({
    style: 'wavy',
    blocked: ['kale', 7],
    sites: { 'a.example': { ...site, style: 1 } },
  });
  expect(salvaged.settings).toEqual(parseSettings({ blocked: ['kale'], sites: { 'a.example': site } }));
  expect(notesOf(salvaged).unreadable).toEqual(['style: "wavy"', 'blocked: 7', 'sites.a.example.style: 1']);
  expect(salvageSettings('garbage').settings).toEqual(parseSettings({}));
});

test('the preview names every difference', () => {
  const before = parseSettings({ blocked: ['kale', 'leek'] });
  const after = parseSettings({
    style: 'skull',
    blocked: [{ word: 'kale', match: 'inside' }],
    sites: { a: {} },
  });
  expect(differencesBetween(before, after)).toEqual([
    { name: 'style', kind: 'set', before: 'grawlix', after: 'skull' },
    { name: 'blocked', kind: 'changed', items: ['kale'] },
    { name: 'blocked', kind: 'removed', items: ['leek'] },
    { name: 'sites', kind: 'added', items: ['a'] },
  ]);
});
