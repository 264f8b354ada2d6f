// Main-thread time with the extension over without it. docs/benchmarks.md has the method.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { BROWSER_NAMES, type BrowserName } from '../../scripts/browser/identity.ts';
import { languagesStored } from '../../scripts/browser/languages-stored.ts';
import { Session } from '../../scripts/browser/session.ts';
import { buildExtension } from '../../scripts/build-extension.ts';
import { runMain } from '../../scripts/command.ts';
import { printTable } from '../../scripts/measure/table.ts';
import { type LoopbackServer, startServer } from '../../scripts/server.ts';
import { article, chat, IMAGE, SWEAR_WORD, thread } from './page-fixtures.ts';
import { startClock } from './thread-clock.ts';
import { median } from './timing.ts';

interface Scenario {
  readonly name: string;
  readonly html: string;
  /** If set, this is timed instead of the load. */
  readonly script?: string;
}

const SCENARIOS: readonly Scenario[] = [
  { name: 'Article', html: article() },
  { name: 'Thread, 3,000 nodes', html: thread(3000) },
  { name: 'Thread, 30,000 nodes', html: thread(30_000) },
  { name: 'Chat, 20 lines a frame', html: chat(), script: 'chat(120, 20)' },
];

/** Longer than the curtain and the ledger's sweep take after the last change. */
const SETTLE_MS = 700;

async function measureMs(
  session: Session,
  url: string,
  script: string | undefined,
  isOn: boolean,
): Promise<number> {
  const page = await session.browser.newPage();
  if (script) await page.goto(url);
  const clock = await startClock(session, page);
  await (script ? page.evaluate(script) : page.goto(url));
  await sleep(SETTLE_MS);
  const timeMs = await clock();
  const shows = await page.evaluate(`document.querySelector('main').textContent.includes(' ${SWEAR_WORD} ')`);
  if (shows === isOn) throw new Error(`The page was ${isOn ? 'not ' : ''}censored.`);
  await page.close();
  return timeMs;
}

async function compare(off: Session, on: Session, server: LoopbackServer, rounds: number): Promise<void> {
  const rows: string[][] = [];
  for (const { name, html, script } of SCENARIOS) {
    server.route({ '/': html });
    const [offTimes, onTimes]: number[][] = [[], []];
    for (let round = 0; round < rounds; round++) {
      offTimes.push(await measureMs(off, server.url(), script, false));
      onTimes.push(await measureMs(on, server.url(), script, true));
    }
    const [offMs, onMs] = [median(offTimes), median(onTimes)];
    rows.push([
      name,
      ...[offMs, onMs, onMs - offMs].map((ms) => ms.toFixed(0)),
      `${(onMs / offMs).toFixed(2)}x`,
    ]);
  }
  printTable([on.name, 'Without, ms', 'With, ms', 'Added, ms', 'Ratio'], rows);
}

async function reportHeap(session: Session, server: LoopbackServer): Promise<void> {
  server.route({ '/': chat() });
  const page = await session.open(server.url());
  const client = await page.createCDPSession();
  const rows: string[][] = [];
  // The first lines fill what is bounded: compiled code, the automaton and the cache of verdicts.
  for (const [label, frames] of [
    ['After 20,000 lines', 10],
    ['After 100,000 more', 50],
  ] as const) {
    await page.evaluate(`chat(${frames}, 2000)`);
    await sleep(SETTLE_MS * 2);
    await client.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize = Number.NaN, Nodes } = await page.metrics();
    rows.push([label, (JSHeapUsedSize / 1000).toFixed(0), String(Nodes)]);
  }
  printTable(['Chat', 'Heap, kB', 'DOM nodes'], rows);
}

async function benchmark(name: BrowserName, server: LoopbackServer, rounds: number): Promise<void> {
  await buildExtension(name);
  const sessions: Session[] = [];
  try {
    sessions.push(await Session.start(name, { extension: false }), await Session.start(name));
    const [off, on] = sessions;
    // A browser's first page also pays for fonts, and for the worker's first plan.
    server.route({ '/': thread(300) });
    for (const session of sessions) await (await session.open(server.url())).close();
    // After an install the worker stores a screen for each language, and open pages hear of every one.
    await languagesStored(on);
    await compare(off, on, server, rounds);
    if (name === 'chromium') await reportHeap(on, server);
  } finally {
    await Promise.all(sessions.map((session) => session.close()));
  }
}

await runMain(async () => {
  const { values } = parseArgs({
    options: { browser: { type: 'string' }, rounds: { type: 'string', default: '7' } },
  });
  const names = BROWSER_NAMES.filter((name) => name === (values.browser ?? name));
  const rounds = Number(values.rounds);
  if (names.length === 0) throw new Error(`--browser takes ${BROWSER_NAMES.join(' or ')}.`);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above 0.');
  const server = await startServer();
  server.route({ '/image.svg': IMAGE });
  try {
    for (const name of names) {
      if (name === 'firefox' && process.platform !== 'linux')
        console.error('Firefox can be timed only on Linux.');
      else await benchmark(name, server, rounds);
    }
  } finally {
    await server.close();
  }
});
