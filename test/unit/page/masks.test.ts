import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { render, share, withGuesses, withVerdict } from '../../../src/page/write/masks.ts';
import { rebase } from '../../../src/page/write/rebase.ts';

const edit = (start, end, replacement) => ({ start, end, replacement, word: 'word', category: undefined });
const shown = (texts, edits) =>
  share(texts, edits).map((masks, at) => render({ original: texts[at], masks }));

describe('share', () => {
  test('deals a mask out letter by letter, and counts it once', () => {
    const texts = ['a w', '', 'o', 'rd b'];
    expect(shown(texts, [edit(2, 6, '1💀34')])).toEqual(['a 1', '', '💀', '34 b']);
    expect(
      share(texts, [edit(2, 6, '1234')])
        .flat()
        .filter((mask) => mask.hidden),
    ).toHaveLength(1);
  });

  test('keeps a phrase in one node', () => {
    expect(shown(['wo', 'rd!'], [edit(0, 4, '[bleep]')])).toEqual(['[bleep]', '!']);
  });

  test('leaves an article and its noun each in their own node', () => {
    expect(shown(['is an ', 'oaf', '!'], [edit(4, 9, ' goof')])).toEqual(['is a ', 'goof', '!']);
    expect(shown(['is a ', 'twerp', '!'], [edit(4, 10, 'n oaf')])).toEqual(['is an ', 'oaf', '!']);
    expect(shown(['a ', 'twerp'], [edit(1, 7, 'n old oaf')])).toEqual(['an ', 'old oaf']);
  });

  test('gives the same text however the run is cut', () => {
    const original = 'one word, two words';
    const edits = [edit(0, 3, ''), edit(4, 8, '****'), edit(8, 9, '$&'), edit(14, 19, '[x]')];
    fc.assert(
      fc.property(fc.array(fc.nat(original.length)), (cuts) => {
        const ends = [...cuts.sort((left, right) => left - right), original.length];
        const texts = ends.map((end, at) => original.slice(ends[at - 1] ?? 0, end));
        expect(shown(texts, edits).join('')).toBe(' ****$& two [x]');
      }),
      { seed: 1 },
    );
  });
});

test('a mask stays while its next verdict is awaited, unless a guess is wider', () => {
  const masks = [edit(0, 4, '****'), edit(5, 7, '##'), edit(10, 11, '%')];
  const guesses = [edit(0, 2, '  '), edit(8, 9, ' '), edit(10, 12, '  ')];
  expect(render({ original: 'abcd ef g hi', masks: withGuesses(masks, guesses, 1) })).toBe('**** ##     ');
});

test('a verdict replaces what it judged, but no guess about newer text', () => {
  const present = [
    edit(0, 2, '**'),
    { ...edit(3, 5, '  '), reading: 1 },
    { ...edit(6, 8, '__'), reading: 2 },
  ];
  const shownAfter = (verdict) =>
    render({ original: 'ab cd ef', masks: withVerdict(present, verdict, { start: 2, end: 8 }, 1) });
  expect(shownAfter([])).toBe('** cd __');
  expect(shownAfter([edit(3, 5, '##'), edit(6, 7, '#')])).toBe('** ## __');
  expect(shownAfter([edit(1, 5, '####')])).toBe('a#### __');
});

test.each([
  ['****', 'a **** bc', 'a word bc'],
  ['****', 'so a **** b', 'so a word b'],
  ['****', 'a word b c', 'a word b c'],
  ['****', 'a ** b', 'a ** b'],
  ['****', 'other', 'other'],
  ['[bleep]', 'a [bleep]s b', 'a words b'],
  ['', 'a  b c', 'a word b c'],
  ['', 'a new b', 'a new b'],
])('with the mask "%s", the page\'s "%s" means "%s"', (replacement, current, original) => {
  expect(rebase({ original: 'a word b', masks: [edit(2, 6, replacement)] }, current).original).toBe(original);
});
