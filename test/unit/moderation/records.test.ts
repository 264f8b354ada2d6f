import { expect, test } from 'vitest';
import { Records } from '../../../src/library/moderation/records.ts';

test('the work for a call is bounded, and the faded go from among the live', () => {
  const dropped = new Set();
  let looks = 0;
  const records = new Records({}, (conduct, now) => {
    looks++;
    if (conduct.mutedUntil > 0 && conduct.mutedUntil <= now) dropped.add(conduct);
    return conduct.mutedUntil > now;
  });
  const count = 2000;
  for (let user = 0; user < count; user++) records.of(`${user}`, 0).mutedUntil = user % 2 ? 10 : 1000;
  expect(looks).toBeLessThanOrEqual(3 * count);

  looks = 0;
  const calls = count / 4 + 2;
  for (let call = 0; call < calls; call++) records.of('0', 20);
  expect(dropped.size).toBe(count / 2);
  expect(looks).toBeLessThanOrEqual(3 * calls + dropped.size);
});
