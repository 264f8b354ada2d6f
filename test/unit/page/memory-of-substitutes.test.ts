import { expect, test } from 'vitest';
import { Memory } from '../../../src/page/check/memory.ts';

test.each([
  ['****', '****'],
  ['stuff', undefined],
])('between other neighbours, the mask %s is remembered as %s', (replacement, elsewhere) => {
  const memory = new Memory();
  const span = { start: 5, end: 9 };
  const run = { text: 'good kale', lang: 'en' };
  memory.learn(run, [{ ...span, replacement, word: 'kale' }], [span]);
  expect(memory.likely(run, span).replacement).toBe(replacement);
  expect(memory.likely({ ...run, text: 'holy kale' }, span).replacement).toBe(elsewhere);
});
