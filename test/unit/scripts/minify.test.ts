import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { classesToClosures } from '../../../scripts/minify/closures.ts';
import { internalNames } from '../../../scripts/minify/internal-names.ts';
import { minifyScript } from '../../../scripts/minify/minify.ts';
import english from '../../../src/engine/languages/en.ts';
import { THRESHOLDS } from '../../../src/engine/ratings.ts';
import { compileScreen } from '../../../src/engine/screen/compile.ts';
import { loadScreen } from '../../../src/engine/screen/screen.ts';
import { HOSTILE_UNITS, inventComments } from '../../bench/texts.ts';

const BUILD_TIMEOUT_MS = 120_000;

test.each([
  'var x = 1, A = class { #x; constructor(x) { this.#x = { x }; } get() { return [x, this.#x]; } }; new A(2).get()',
  'var A = class { #x; constructor(x) { this.#x = x; this.#x++; this.y = x; } get x() { return this.#x; } }, a = new A(1); [a.x, a.y, new A(5).x, a.x]',
  'var A = class { #a = this.#two(); b = this.#a + 1; #two() { return 2; } }; new A().b',
  'var A = class { constructor({ a, b: [c] = [3] }, ...d) { this.all = [a, c, d, { a: 0 }.a]; } }; new A({ a: 1 }, 4).all',
  'var A = class { #x = 1; add(other) { return this.#x + other.#x; } }; new A().add(new A())',
  'var A = class { n() { return 1; } }, B = class extends A { n() { return 2; } }; new B().n()',
])('a class behaves the same as closures: %s', (code) => {
  expect(JSON.stringify(runInNewContext(classesToClosures(code)))).toBe(
    JSON.stringify(runInNewContext(code)),
  );
});

test.each([
  'var f = (a) => { let b = a + 1; return b * b; }; report([1, 2].map(f))',
  'var f = (a) => { const all = []; for (let i = 0; i < a; i++) all.push(() => i); return all; }; report([2, 3].map(f).flat().map((g) => g()))',
  'var f = (a) => { let sum; for (let i = 0; i < a; i++) { let a = i * 2; sum = (sum ?? 0) + a; } return [a, sum]; }; report([0, 3].map(f))',
  String.raw`var WORDS = /\p{L}+/giu, SIGN = /~\p{N}|\u00e9\\u00e9/u; report(['aé 1', 'Σb~2'].map((text) => [text.match(WORDS), text.split(WORDS), SIGN.test(text), /^\p{Ll}/u.test(text)]))`,
  String.raw`var f = (text) => /\p{L}/gu.test(text); report(['a', 'a', '1'].map(f))`,
])('a script behaves the same when minified: %s', async (body) => {
  const code = `(function () { ${body}; function keepsWrapper() {} report.kept = [keepsWrapper, keepsWrapper]; })();`;
  const results = [];
  for (const script of [code, await minifyScript(code, [])])
    runInNewContext(script, { report: (value) => results.push(JSON.stringify(value)) });
  expect(results).toEqual([results[0], results[0]]);
});

test('renames no property that is stored, sent or looked up by a string', {
  timeout: BUILD_TIMEOUT_MS,
}, () => {
  const names = internalNames(`item['originalOf']`);
  expect(names).toContain('suspects');
  for (const kept of ['originalOf', 'screens', 'columns', 'maxSeparators', 'unless', 'edits', 'replacement'])
    expect(names).not.toContain(kept);
});

test('the minified screen reads stored tables as its source does', {
  timeout: BUILD_TIMEOUT_MS,
}, async () => {
  const source = new URL('../../../src/engine/screen/screen.ts', import.meta.url).href;
  const entry = `import { loadScreen } from '${source}';
    const screen = loadScreen(data);
    report(texts.map((text) => screen.suspects(text, thresholds)));`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? entry : null),
      },
    ],
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      rolldownOptions: { input: 'entry', output: { format: 'iife' } },
    },
  });
  const data = JSON.parse(
    JSON.stringify(compileScreen({ dictionaries: [english], blocked: ['broc*li'], allowed: ['Moby Dick'] })),
  );
  const texts = [
    ...inventComments(200),
    ...HOSTILE_UNITS.map((unit) => unit.repeat(20)),
    ...english
      .entries()
      .flatMap(({ word, exceptions = [] }) => [
        `you ${word}`,
        [...word].join('.'),
        `#my${word}`,
        ...exceptions,
      ]),
    'Moby Dick hates broccoli',
  ];
  const thresholds = THRESHOLDS.strict;
  let found: unknown;
  const report = (spans) => {
    found = JSON.parse(JSON.stringify(spans));
  };
  runInNewContext(await minifyScript(output[0].code), { atob, data, texts, thresholds, report });
  const screen = loadScreen(data);
  const expected = texts.map((text) => screen.suspects(text, thresholds));
  expect(expected.flat().length).toBeGreaterThan(100);
  expect(found).toEqual(expected);
});
