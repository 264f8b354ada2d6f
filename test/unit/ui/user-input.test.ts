import { expect, test } from 'vitest';
import { readableHost } from '../../../src/ui/readable-host.ts';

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
