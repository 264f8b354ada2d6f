import { setTimeout as sleep } from 'node:timers/promises';
import type { LoopbackServer } from '../../../scripts/common/server.ts';
import { evaluateIsolated } from '../../../scripts/dev/browser/isolated.ts';
import type { Session } from '../../../scripts/dev/browser/session.ts';
import { printTable } from '../../../scripts/measure/table.ts';
import { SWEAR_WORD } from './fixtures.ts';
import { SETTLE_MS } from './visit.ts';

const LINE_COUNT = 1000;
const READ_COUNT = 2_000_000;

const PAGE = `<!doctype html><p id="masked">Task: fix the ${SWEAR_WORD} parser</p>
${Array.from({ length: LINE_COUNT }, (_, index) => `<p class="clean">Task ${index}: fix the parser</p>`).join('')}`;

/** The elements that each loop goes round. */
const LOOPS = {
  'One clean line beside the mask': '#masked + p',
  'Each clean line in turn': '.clean',
  'The masked line itself': '#masked',
};

/** Each call compiles the loop anew, as a page's own first run would. */
function loopOf(selector: string): string {
  return `(() => {
    const lines = [...document.querySelectorAll('${selector}')];
    const start = performance.now();
    let length = 0;
    for (let read = 0; read < ${READ_COUNT}; read++) length += lines[read % lines.length].textContent.length;
    return length && performance.now() - start;
  })()`;
}

/** What it costs a script to read `textContent` over and over, on a page that has one mask. */
export async function reportReads(
  plain: Session,
  minced: Session,
  server: LoopbackServer,
  rounds: number,
): Promise<void> {
  server.route({ '/': PAGE });
  const pages = [await plain.open(server.url()), await minced.open(server.url())];
  await sleep(SETTLE_MS * 2);
  if (String(await evaluateIsolated(pages[1], 'masked.textContent')).includes(SWEAR_WORD))
    throw new Error('The page was not masked.');
  const rows: string[][] = [];
  for (const [name, selector] of Object.entries(LOOPS)) {
    const leastMs = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let round = 0; round < rounds; round++) {
      for (const [turn, page] of pages.entries())
        leastMs[turn] = Math.min(leastMs[turn], Number(await page.evaluate(loopOf(selector))));
    }
    rows.push([
      name,
      ...leastMs.map((ms) => ((ms * 1e6) / READ_COUNT).toFixed(0)),
      (leastMs[1] / leastMs[0]).toFixed(2),
    ]);
  }
  await Promise.all(pages.map((page) => page.close()));
  printTable([`${minced.name}, reading textContent`, 'Without, ns', 'With, ns', 'Ratio'], rows);
}
