import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedEnds } from '../../../src/page/dom/strings.ts';
import { CONTEXT_CHARACTERS, LONGEST_RUN, partsOf } from '../../../src/page/read/runs.ts';

const textOf = (length, slot) =>
  Array.from({ length }, (_, at) => String.fromCharCode(97 + ((at * 7 + slot) % 23))).join('');

test('the parts of a run judge each character once, with its context, and say where it is', () => {
  const lengths = fc.array(fc.oneof(fc.nat(5), fc.nat(9000)), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(lengths, fc.nat(), fc.nat(), (sizes, first, second) => {
      const texts = sizes.map(textOf);
      const whole = texts.join('');
      const [from, to] = [first % (whole.length + 1), second % (whole.length + 1)].sort((a, b) => a - b);
      const parts = partsOf({ slots: [...texts.keys()], texts, lang: '', offset: 0, from, to });
      expect(parts.map((part) => part.texts.join('').slice(part.from, part.to)).join('')).toBe(
        whole.slice(from, to),
      );
      for (const part of parts) {
        const text = part.texts.join('');
        const start = texts.slice(0, part.slots[0]).join('').length + part.offset;
        expect(whole.startsWith(text, start)).toBe(true);
        expect(text.length).toBeLessThanOrEqual(LONGEST_RUN);
        expect(start === 0 || part.from >= CONTEXT_CHARACTERS).toBe(true);
        expect(start + text.length === whole.length || text.length - part.to >= CONTEXT_CHARACTERS).toBe(
          true,
        );
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['', 'ab', 0, 0],
  ['abc', 'abc', 3, 0],
  ['aXc', 'aYYc', 1, 1],
  ['aa', 'aaa', 2, 0],
  [`${'a'.repeat(70_000)}X${'b'.repeat(300)}`, `${'a'.repeat(70_000)}${'b'.repeat(300)}`, 70_000, 300],
  [`X${'ab'.repeat(2000)}`, `YY${'ab'.repeat(2000)}`, 0, 4000],
])('the shared ends of two texts (%#)', (left, right, head, tail) => {
  expect(sharedEnds(left, right)).toEqual({ head, tail });
});
