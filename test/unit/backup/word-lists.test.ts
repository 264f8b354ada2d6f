import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { wordsAsCsv } from '../../../src/settings/backup/export.ts';
import { replacementFor } from '../../../src/settings/backup/outcome.ts';
import { readImport } from '../../../src/settings/backup/read-file.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { withEntries } from '../../../src/settings/model/words.ts';
import { read } from './helpers.ts';

const WORDS = ['kale', 'crème brûlée', 'leek'];
const LINES = WORDS.join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a.txt', `\ufeff${WORDS.join('\r\n')}\r\n\x1a`],
  ['a.txt', WORDS.join('\r')],
  ['a.txt', utf16(`\ufeff${LINES}`)],
  ['a.txt', utf16(`\ufeff${LINES}`).swap16()],
  ['a.txt', utf16(LINES)],
  ['a.txt', Buffer.from(LINES, 'latin1')],
  ['a.txt', `\n  ${WORDS.join('\u00a0\n\n ')}\nKALE`],
  ['a.txt', WORDS.join(', ')],
  ['a.txt', `Food we never mention\n\n${LINES}`],
  ['a.txt', `# Year 5\n${LINES}\n# the end`],
  ['a.csv', `My blocked words\n${LINES}`],
  ['a.csv', `Word\n${LINES}`],
  ['a.csv', WORDS.join(';')],
  ['a.csv', `\`\`\`csv\n${LINES}\n\`\`\``],
  ['a.csv', `sep=;\n${WORDS.join(';\n')};`],
  ['a.csv', 'Year 5, autumn;;\n;;\nNo.;Word;Note\n1;kale;a, b\n;;\n2; "crème brûlée" ;\n3;leek;'],
  ['a.csv', '1,kale\n2,crème brûlée\n3,leek'],
  ['a.txt', utf16('\ufeffword\tnote\r\nkale\tx\r\ncrème brûlée\t\r\nleek\t')],
])('a list is read however it was saved: %s %#', async (name, content) => {
  expect((await read(name, content)).settings.blocked).toEqual(WORDS);
});

test.each([
  ['windows-1250', 'żółć'],
  ['windows-1250', 'řeřicha', 'cs'],
  ['windows-1251', 'капуста'],
  ['windows-1252', 'süßkartoffel'],
  ['windows-1254', 'yeşil soğan'],
  ['windows-1253', 'λάχανο', 'el'],
])('%s is recognised in %s', async (encoding, word, language = 'en') => {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = Uint8Array.from([...word], (letter) => letters.indexOf(letter));
  expect(await read('a.txt', bytes, { language })).toMatchObject({
    settings: { blocked: [word] },
    encoding,
  });
});

test('the name, the headings or the user say which list it is, and the other list is left alone', async () => {
  const imported = await read('whitelist.txt', LINES);
  const own = parseSettings({ style: 'skull', blocked: ['okra'], allowed: ['pea'] });
  expect(replacementFor(own, imported)).toEqual({ ...own, allowed: WORDS });
  expect((await read('whitelist.txt', LINES, { list: 'blocked' })).settings.blocked).toEqual(WORDS);
  for (const csv of ['Blocked,Allowed\nkale,pea\nleek,', 'kale,blocked\npea,allowed\nleek,blocked']) {
    expect((await read('a.csv', csv)).settings).toMatchObject({
      blocked: ['kale', 'leek'],
      allowed: ['pea'],
    });
  }
});

test('our export keeps what looks like a mark, a pair, a heading or a pattern', async () => {
  const words = [
    '- kale',
    '1. leek',
    'pea|pod',
    'yam -> root',
    '# okra',
    'Allowed:',
    '/be+t/i',
    'k[a@]le',
    '"fig"',
  ];
  const settings = parseSettings({ blocked: words, allowed: words });
  expect((await read('a.csv', wordsAsCsv(settings))).settings).toEqual(settings);
  expect((await readImport(wordsAsCsv(settings))).settings).toEqual(settings);
});

test('an exported list starts no formula, whatever splits it, and imports back unchanged', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@\'",;\t\n #aé😀', 'word'), maxLength: 6 });
  const word = text.map((value) => value.trim()).filter(Boolean);
  const entry = fc.oneof(
    word,
    fc.record({ word, replacement: text }),
    fc.record({ word, match: fc.constant('inside'), spaced: fc.constant(true) }),
    fc.record({ word, style: fc.record({ name: fc.constant('phrase'), text }) }),
  );
  const listOf = (item) =>
    fc.array(item, { minLength: 1, maxLength: 4 }).map((list) => withEntries([], list));
  const lists = fc.record({ blocked: listOf(entry), allowed: listOf(word) });
  await fc.assert(
    fc.asyncProperty(lists, lists, async (general, site) => {
      const settings = parseSettings({ ...general, sites: { constructor: site } });
      const csv = wordsAsCsv(settings);
      for (const delimiter of [',', ';', '\t']) {
        expect(
          Papa.parse(csv, { delimiter })
            .data.flat()
            .filter((cell) => /^\s*[-=+@]/.test(cell)),
        ).toEqual([]);
      }
      expect((await read('words.csv', csv)).settings).toEqual(settings);
    }),
    { seed: 5, numRuns: 150 },
  );
}, 30_000);
