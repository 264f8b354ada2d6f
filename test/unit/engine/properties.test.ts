import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/engine/engine.ts';
import english from '../../../src/engine/languages/en.ts';
import { THRESHOLDS } from '../../../src/engine/ratings.ts';
import { compileScreen } from '../../../src/engine/screen/compile.ts';
import { loadScreen } from '../../../src/engine/screen/screen.ts';
import { STYLE_NAMES } from '../../../src/engine/types.ts';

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
const engine = createEngine({ ...options, strictness: 'strict', style: 'redacted' });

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
  const styled = createEngine({ ...options, style });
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

  test('text outside matches is unchanged', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const coverage = (spans) =>
          text.split('').map((_, at) => spans.some(({ start, end }) => start <= at && at < end));
        expect(coverage(styled.edits(text))).toEqual(coverage(styled.find(text)));
      }),
      runs,
    );
  });
});

describe('the screen', () => {
  const screen = loadScreen(JSON.parse(JSON.stringify(compileScreen(options))));

  test('flags all that the engine finds', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const suspects = screen.suspects(text, THRESHOLDS.strict);
        for (const match of engine.find(text, { mode: 'mixed' })) {
          expect(suspects.some(({ start, end }) => start <= match.start && match.end <= end)).toBe(true);
        }
      }),
      RUNS,
    );
  });

  test('flags under 1% of clean sentences', () => {
    const words =
      `the a class pass assume it is as he she will well hello shell title button document analysis grape
      scrap cockpit peacock this hit us pen who are so 455 $5 it's he'll U.S. Essex e-mail (see) #1 2024 and of`.split(
        /\s+/,
      );
    const sentences = fc.sample(fc.array(fc.constantFrom(...words), { minLength: 5, maxLength: 20 }), RUNS);
    const flagged = sentences.filter(
      (sentence) => screen.suspects(sentence.join(' '), THRESHOLDS.strict).length > 0,
    );
    expect(flagged.length / sentences.length).toBeLessThan(0.01);
  });

  test('says when the engine has rules that it lacks', () => {
    expect(screen.incomplete).toBe(false);
    expect(compileScreen({ blocked: [{ word: 'a+', match: 'regex' }] }).incomplete).toBe(true);
  });
});
