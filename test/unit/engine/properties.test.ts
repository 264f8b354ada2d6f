import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/engine/engine.ts';
import { regexMatcher } from '../../../src/engine/scan/regexes.ts';
import { STYLE_NAMES } from '../../../src/engine/style/styles.ts';
import english from '../../../src/languages/english.ts';

const RUNS = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 1500) };
const PIECES = [
  ...'fuck shit ass Dick hoe cock suck my you b!tch a$$ f*ck sh it fu ck bass kale ёж あほ 🖕 c++ Mr'.split(
    ' ',
  ),
  ...[...'     aeistuhkf.,-_*#@$!1|(\n'],
  ...['\u200b', '\u0301', '\u202e', '\u202c', '\ud83d', '\udc4d', '𝕡', '👩‍👩‍👧', '🏽', 'İ', 'ß', 'ﬁ'],
];
const texts = fc
  .array(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...PIECES) },
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    {
      maxLength: 24,
      size: 'max',
    },
  )
  .map((pieces) => pieces.join(''));
const modes = fc.constantFrom(undefined, { mode: 'mixed' }, { mode: 'label' });

const options = {
  dictionaries: [english],
  blocked: ['ёж', 'あほ', 'c++', { word: 'kale', match: 'inside' }, 'su*my'],
  allowed: ['my ass'],
};
const engine = createEngine(
  { ...options, strictness: 'strict', style: 'redacted' },
  { regexes: regexMatcher() },
);

const splitsPair = (text, at) =>
  /^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(Math.max(0, at - 1), at + 1));

test('matches are in order, in range, and never split a character', () => {
  fc.assert(
    fc.property(texts, modes, (text, mode) => {
      let previous = { start: -1, end: 0 };
      const matches = engine.find(text, mode);
      for (const match of matches) {
        expect(match.start).toBeGreaterThan(previous.start);
        expect(match.end).toBeGreaterThan(Math.max(match.start, previous.end));
        expect(match.end).toBeLessThanOrEqual(text.length);
        expect(match.text).toBe(text.slice(match.start, match.end));
        expect(splitsPair(text, match.start) || splitsPair(text, match.end)).toBe(false);
        previous = match;
      }
      expect(engine.test(text, mode)).toBe(matches.length > 0);
    }),
    RUNS,
  );
});

describe.each(STYLE_NAMES)('with the %s style', (style) => {
  const styled = createEngine({ ...options, style }, { regexes: regexMatcher() });
  const runs = { ...RUNS, numRuns: RUNS.numRuns / 3 };

  test('censoring twice equals censoring once', () => {
    fc.assert(
      fc.property(texts, modes, (text, mode) => {
        const once = styled.censor(text, mode);
        expect(styled.censor(once, mode)).toBe(once);
      }),
      runs,
    );
  });

  // That style also takes the spaces and commas around a word.
  test.skipIf(style === 'remove')('text outside matches is unchanged', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const gaps = [];
        let done = 0;
        for (const { start, end } of styled.find(text)) {
          if (start >= done) gaps.push(text.slice(done, start));
          done = Math.max(done, end);
        }
        gaps.push(text.slice(done));
        const literal = (gap) => gap.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        expect(styled.censor(text)).toMatch(new RegExp(`^${gaps.map(literal).join('.*')}$`, 's'));
      }),
      runs,
    );
  });
});
