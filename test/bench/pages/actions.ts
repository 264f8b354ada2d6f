import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import type { LoopbackServer } from '../../../scripts/common/server.ts';
import type { Session } from '../../../scripts/dev/browser/session.ts';
import { printTable } from '../../../scripts/measure/table.ts';
import { startClock } from './clocks.ts';
import { SWEAR_WORD } from './fixtures.ts';
import { SETTLE_MS } from './visit.ts';

const MASK_COUNT = 2000;
const REPEATS = 50;

const PAGE = `<!doctype html><button id="one">Read one line</button><button id="all">Read all</button><input id="field">
<ul id="list">${Array.from({ length: MASK_COUNT }, (_, index) => `<li>Task ${index}: fix the ${SWEAR_WORD} parser`).join('')}</ul>
<script>one.onclick = () => list.firstChild.textContent; all.onclick = () => list.innerHTML;</script>`;

const ACTIONS: Record<string, (page: Page) => Promise<void>> = {
  'A click that reads one line': (page) => page.click('#one'),
  'A key press': (page) => page.keyboard.press('x'),
  'A letter typed into a field': (page) => page.type('#field', 'x'),
  'A click that reads all the markup': (page) => page.click('#all'),
};

async function costsMs(session: Session, server: LoopbackServer): Promise<number[]> {
  const page = await session.open(server.url());
  await sleep(SETTLE_MS * 2);
  const costs: number[] = [];
  for (const act of Object.values(ACTIONS)) {
    const clock = await startClock(session, page);
    for (let repeat = 0; repeat < REPEATS; repeat++) await act(page);
    costs.push((await clock()) / REPEATS);
  }
  await page.close();
  return costs;
}

/** What a user's action costs on a page that is full of masks. */
export async function reportActions(plain: Session, minced: Session, server: LoopbackServer): Promise<void> {
  server.route({ '/': PAGE });
  const [without, withMinced] = [await costsMs(plain, server), await costsMs(minced, server)];
  printTable(
    [`${minced.name}, ${MASK_COUNT} masks`, 'Without, ms', 'With, ms', 'Added, ms'],
    Object.keys(ACTIONS).map((name, index) => [
      name,
      ...[without[index], withMinced[index], withMinced[index] - without[index]].map((ms) => ms.toFixed(1)),
    ]),
  );
}
