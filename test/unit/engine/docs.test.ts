import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dictionaryTags, readDictionary } from '../../../scripts/common/dictionary-files.ts';

const ROOT = new URL('../../../', import.meta.url);
const AsyncFunction = (async () => {}).constructor;
const pages = ['README.md', ...readdirSync(new URL('docs', ROOT)).map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(
      readFileSync(new URL(page, ROOT), 'utf8').matchAll(/^```(?:js|javascript)\r?\n(.*?)^```/gms),
      (match, index) => [page, index + 1, match[1]],
    ),
  );

/** The source behind one of the package's entry points. */
function load(specifier) {
  expect(specifier).toMatch(/^minced(?:\/|$)/);
  const name = specifier.slice('minced/'.length) || 'index';
  if (name === 'languages/all') return { default: dictionaryTags().map(readDictionary) };
  if (name.startsWith('languages/')) return { default: readDictionary(name.slice('languages/'.length)) };
  return import(/* @vite-ignore */ `../../../src/library/${name}.ts`);
}

test('the README and the manual have examples', () => {
  expect(examples.map(([page]) => page)).toEqual(expect.arrayContaining(['README.md', 'docs/library.md']));
});

test.each(examples)('%s, example %i, gives what it says', async (_page, _number, source) => {
  let claims = 0;
  const body = source
    .replace(/^import (\w+) from (.+);/gm, 'const { default: $1 } = await load($2);')
    .replace(/^import (\{[^}]+\}) from (.+);/gm, 'const $1 = await load($2);')
    // A comment that is only a literal is a claim too.
    .replace(/^(.+); \/\/ (?:=> (.+)|('.*'|true|false))$/gm, (_line, call, value, literal) => {
      claims++;
      return `expect(${call}).toEqual(${value ?? literal});`;
    });
  expect(body).not.toContain('// =>');
  await new AsyncFunction('load', 'expect', body)(load, expect);
  expect(claims).toBeGreaterThan(0);
});
