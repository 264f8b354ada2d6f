import { expect, test } from 'vitest';
import { readPasted } from '../../../src/ui/options/words/pasted.ts';
import { readableHost } from '../../../src/ui/readable-host.ts';

test('pasted words are split, trimmed and listed once', () => {
  expect(readPasted('\ufeffkale\r\n\r\n "leek soup" ,KALE;yam\tOkra\n', ['okra'])).toEqual({
    added: ['kale', 'leek soup', 'yam'],
    repeatCount: 2,
  });
});

test('a paste past a limit is refused whole', () => {
  expect(readPasted(`kale\n${'x'.repeat(5000)}`, [])).toEqual({ fault: 'too-long', position: 2 });
  expect(readPasted('a\n'.repeat(100_001), [])).toEqual({ fault: 'too-many' });
});

test.each([
  ['xn--bcher-kva.example', 'bücher.example'],
  ['xn--e1afmkfd.xn--p1ai', 'пример.рф'],
  ['example.com', 'example.com'],
  ['[::1]', '[::1]'],
  ['xn--example-.com', 'xn--example-.com'],
  ['xn--_.example', 'xn--_.example'],
])('the host %s reads %s', (host, readable) => {
  expect(readableHost(host)).toBe(readable);
});
