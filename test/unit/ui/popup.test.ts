import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { maskedName } from '../../../src/ui/popup/word-names.ts';

test.each([
  ['broccoli', 'b*******'],
  ['season finale', 's***** ******'],
  ['e\u0301clair', 'e\u0301*****'],
  ['ox', '**'],
  ['👩‍🌾', '*'],
])('the popup names %s as %s', (word, name) => {
  expect(maskedName(word)).toBe(name);
});

test('the popup opens without the matcher or a dictionary', async () => {
  const entry = 'entrypoints/popup/main.tsx';
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['*.css', '*?raw'],
    metafile: true,
    write: false,
  });
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === 'import-statement') loaded.add(path);
  }
  expect(loaded).toContain('src/ui/popup/hidden-words.tsx');
  expect([...loaded].filter((file) => /engine\/(engine\.ts|languages)/.test(file))).toEqual([]);
});
