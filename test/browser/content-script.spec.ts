import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { extensionDirectory, ROOT } from '../../scripts/paths.ts';
import { CONTENT_SCRIPTS } from '../../src/content-scripts.ts';
import { parseDictionary } from '../../src/engine/dictionary/parse.ts';

const MOST_BYTES = 40_000;
/** Shorter words turn up by chance among minified names. */
const SHORTEST_WORD = 4;

function builtScripts() {
  const directory = extensionDirectory(test.info().project.name);
  return CONTENT_SCRIPTS.flatMap(({ js }) => js).map((file) => readFileSync(join(directory, file), 'utf8'));
}

test('the content scripts stay small', () => {
  expect(Buffer.byteLength(builtScripts().join(''))).toBeLessThanOrEqual(MOST_BYTES);
});

test('the content scripts hold no word of the dictionary', () => {
  const words = parseDictionary(readFileSync(join(ROOT, 'dictionaries/en.txt'), 'utf8')).words();
  const tokens = new Set(
    builtScripts()
      .join(' ')
      .toLowerCase()
      .match(/[a-z]+/g),
  );
  expect(words.length).toBeGreaterThan(100);
  expect(words.filter((word) => word.length >= SHORTEST_WORD && tokens.has(word))).toEqual([]);
});

test('the content scripts declare no global', () => {
  for (const script of builtScripts()) expect(script).toMatch(/^\(function\(\)\{.*\}\)\(\);?\s*$/s);
});
