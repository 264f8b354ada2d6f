import { expect, test } from 'vitest';
import { Turns } from '../../../src/worker/filtering/turns.ts';

/** Each job is a tab, an urgency and how many turns it needs. */
async function orderOf(...jobs) {
  const turns = new Turns();
  const order = [];
  await Promise.all(
    jobs.map(async ([tabId, urgency, count]) => {
      for (let done = 0; done < count; done++) {
        await turns.wait(tabId, urgency);
        order.push(tabId);
      }
    }),
  );
  return order.join('');
}

test('tabs take turns, however many frames each has', async () => {
  expect(await orderOf([1, 'now', 2], [1, 'now', 2], [1, 'now', 1], [2, 'now', 3])).toBe('12121211');
});

test('text on screen goes first, and a hidden tab last', async () => {
  expect(await orderOf([1, 'later', 2], [2, 'soon', 2], [3, 'now', 2])).toBe('332211');
});
