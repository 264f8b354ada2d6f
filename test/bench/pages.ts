// What a page costs with the extension, as a ratio to no extension. docs/benchmarks.md has the method.
import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { buildExtension } from '../../scripts/common/build-extension.ts';
import { runMain } from '../../scripts/common/command.ts';
import { type LoopbackServer, startServer } from '../../scripts/common/server.ts';
import { BROWSER_NAMES, type BrowserName } from '../../scripts/dev/browser/identity.ts';
import { Session } from '../../scripts/dev/browser/session.ts';
import { printTable } from '../../scripts/measure/table.ts';
import { reportActions } from './pages/actions.ts';
import { writeEmptyObserver } from './pages/empty-observer.ts';
import { FRAME_COUNT, frame, IMAGE, thread } from './pages/fixtures.ts';
import { reportHeap } from './pages/heap.ts';
import { reportReads } from './pages/reads.ts';
import { LARGE_THREAD, type Scenario, SMALL_THREAD, savedPages, scenariosOf } from './pages/scenarios.ts';
import { type Cost, SETTLE_MS, visit } from './pages/visit.ts';

interface Plan {
  readonly scenarios: readonly Scenario[];
  readonly rounds: number;
  readonly measuresActions: boolean;
  readonly measuresReads: boolean;
  readonly measuresHeap: boolean;
  /** A build to measure in place of a new one. */
  readonly extension?: string;
  /** Other filters' unpacked extensions, which are measured beside ours at their own defaults. */
  readonly peers: readonly string[];
}

/** A browser that takes turns with the others. */
interface Runner {
  readonly name: string;
  readonly session: Session;
  /** Whether it is expected to hide swearing. */
  readonly censors: boolean;
}

const MEASURES = ['mainThreadMs', 'firstPaintMs', 'allProcessesMs'] as const;

/** For each runner, the least cost of each page over the rounds. */
async function measure(
  runners: readonly Runner[],
  server: LoopbackServer,
  { pages }: Scenario,
  rounds: number,
): Promise<Cost[][]> {
  const costs = runners.map((): Cost[] => []);
  for (const [index, page] of pages.entries()) {
    // The browsers take turns, so that a busy moment on the machine hits them alike.
    for (let round = 0; round < rounds; round++) {
      for (const [turn, { session, censors }] of runners.entries()) {
        const cost = { ...(await visit(session, server, page, censors)) };
        for (const key of MEASURES) cost[key] = Math.min(cost[key], costs[turn][index]?.[key] ?? cost[key]);
        costs[turn][index] = cost;
      }
    }
  }
  return costs;
}

function total(costs: readonly Cost[], key: keyof Cost): number {
  return costs.reduce((sum, cost) => sum + cost[key], 0);
}

/** The ratio of the totals, then the range over the pages. */
function ratioOf(costs: readonly Cost[], plain: readonly Cost[], key: keyof Cost): string {
  const ratio = total(costs, key) / total(plain, key);
  if (Number.isNaN(ratio)) return '';
  const each = costs.map((cost, index) => cost[key] / plain[index][key]);
  const range = ` (${Math.min(...each).toFixed(2)} to ${Math.max(...each).toFixed(2)})`;
  return ratio.toFixed(2) + (each.length > 1 ? range : '');
}

function rowOf(name: string, costs: readonly Cost[], plain: readonly Cost[]): string[] {
  return [
    name,
    ...[plain, costs].map((each) => (total(each, 'mainThreadMs') / each.length).toFixed(0)),
    ...MEASURES.map((key) => ratioOf(costs, plain, key)),
  ];
}

async function compare(
  [plain, observer, minced, ...peers]: readonly Runner[],
  server: LoopbackServer,
  { scenarios, rounds }: Plan,
): Promise<void> {
  const rows: string[][] = [];
  const addedMs = new Map<string, number>();
  for (const scenario of scenarios) {
    await minced.session.setSettings(scenario.settings ?? {});
    await sleep(SETTLE_MS * 2);
    const others = scenario.isOff ? [observer] : scenario.settings ? [] : peers;
    const runners = [plain, { ...minced, censors: !scenario.isOff }, ...others];
    const [without, ours, ...theirs] = await measure(runners, server, scenario, rounds);
    rows.push(
      rowOf(scenario.name, ours, without),
      ...others.map(({ name }, index) => rowOf(`  ${name}`, theirs[index], without)),
    );
    addedMs.set(scenario.name, total(ours, 'mainThreadMs') - total(without, 'mainThreadMs'));
  }
  printTable(
    [minced.session.name, 'Without, ms', 'With, ms', 'Main thread', 'First paint', 'All processes'],
    rows,
  );
  const growth = Number(addedMs.get(LARGE_THREAD)) / Number(addedMs.get(SMALL_THREAD));
  if (growth) console.log(`Ten times the nodes adds ${growth.toFixed(1)} times as much.\n`);
}

async function benchmark(browser: BrowserName, server: LoopbackServer, plan: Plan): Promise<void> {
  if (!plan.extension) await buildExtension(browser);
  const runners: Runner[] = [];
  const start = async (name: string, extension: string | false | undefined, censors: boolean) => {
    runners.push({ name, censors, session: await Session.start(browser, { extension }) });
  };
  try {
    await start('no extension', false, false);
    await start('an empty observer', writeEmptyObserver(), false);
    await start('Minced', plan.extension, true);
    for (const peer of plan.peers) await start(basename(peer), peer, true);
    // A browser's first page also pays for its fonts.
    server.route({ '/': thread(300) });
    for (const { session } of runners) await (await session.open(server.url())).close();
    await compare(runners, server, plan);
    const [plain, , minced] = runners.map(({ session }) => session);
    await minced.setSettings({});
    if (plan.measuresActions) await reportActions(plain, minced, server);
    if (plan.measuresReads) await reportReads(plain, minced, server);
    if (browser === 'chromium' && plan.measuresHeap) await reportHeap(minced, server);
  } finally {
    await Promise.all(runners.map(({ session }) => session.close()));
  }
}

await runMain(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      browser: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      only: { type: 'string', default: '' },
      extension: { type: 'string' },
      peer: { type: 'string', multiple: true, default: [] },
    },
  });
  const names = BROWSER_NAMES.filter((name) => name === (values.browser ?? name));
  const only = new RegExp(values.only, 'i');
  const plan: Plan = {
    scenarios: scenariosOf(positionals[0] ? savedPages(positionals[0]) : undefined).filter(({ name }) =>
      only.test(name),
    ),
    rounds: Number(values.rounds),
    measuresActions: only.test('Actions'),
    measuresReads: only.test('Reads'),
    measuresHeap: only.test('Heap'),
    extension: values.extension && resolve(values.extension),
    peers: values.peer.map((folder) => resolve(folder)),
  };
  if (names.length === 0) throw new Error(`--browser takes ${BROWSER_NAMES.join(' or ')}.`);
  if (!Number.isInteger(plan.rounds) || plan.rounds < 1)
    throw new Error('--rounds takes a whole number above 0.');
  if (plan.scenarios.length === 0 && !plan.measuresHeap && !plan.measuresActions && !plan.measuresReads)
    throw new Error(`No scenario matches "${values.only}".`);
  const server = await startServer();
  server.route({ '/image.svg': IMAGE });
  for (let index = 0; index < FRAME_COUNT; index++) server.route({ [`/frame/${index}`]: frame(index) });
  try {
    for (const name of names) {
      if (name === 'firefox' && process.platform !== 'linux')
        console.error('Firefox can be timed only on Linux.');
      else await benchmark(name, server, plan);
    }
  } finally {
    await server.close();
  }
});
