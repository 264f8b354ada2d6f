import type { BrowserName } from '../../scripts/dev/browser/identity.ts';
import { Session } from '../../scripts/dev/browser/session.ts';
import { film, type Stills, takeStills } from './film/camera.ts';
import { READING_PAGE, SCENES, type SceneName, stage } from './film/scenes.ts';
import { test as base, evaluateIsolated, expect, expectGlanceHides, shareNodes } from './page-helpers.ts';

const test = base.extend<object, { plain: Session; stills: Stills }>({
  plain: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const session = await Session.start(project.name as BrowserName, { extension: false });
      await use(session);
      await session.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  stills: [async ({ plain }, use) => use(await takeStills(plain)), { scope: 'worker' }],
});

const WITH_WORKER_STOPPED: SceneName[] = [
  'a first load',
  'a response that is still loading',
  'a letter-by-letter stream',
  'a cross-origin frame',
  'a closed shadow root, attached late',
];

/** The word is hidden only as the user's own, so each frame has to wait for the stored plan. */
const OWN_WORDS = { style: 'asterisk', disabledLanguages: ['en'], blocked: ['fuck'] };

/** Waits for the worker's own plan first, so that it does not land on top. */
async function spoilPlan(minced: Session, damage?: object) {
  await expect
    .poll(() => minced.evaluate(async (api) => 'pagePlan' in (await api.storage.local.get('pagePlan'))))
    .toBe(true);
  await minced.stopWorker();
  await minced.evaluate(async ({ storage: { local } }, fields) => {
    const { pagePlan } = await local.get('pagePlan');
    await (fields
      ? local.set({ pagePlan: { ...(pagePlan as object), ...fields } })
      : local.remove('pagePlan'));
  }, damage);
}

for (const name of Object.keys(SCENES) as SceneName[]) {
  test(`no frame shows the word in ${name}`, async ({ minced, plain, server, stills }) => {
    const url = stage(server, name);
    expect(await film(plain, url, 'word', stills), 'without the extension').toEqual(['word']);
    expect(await film(minced, url, 'mask', stills), 'worker awake').toEqual(['mask']);
    if (WITH_WORKER_STOPPED.includes(name)) {
      await minced.stopWorker();
      expect(await film(minced, url, 'mask', stills), 'worker stopped').toEqual(['mask']);
    }
    await minced.setSettings(OWN_WORDS);
    expect(await film(minced, url, 'mask', stills), 'own words').toEqual(['mask']);
  });
}

test('a missing or damaged plan is replaced before the page shows', async ({ minced, server, stills }) => {
  await minced.setSettings(OWN_WORDS);
  const url = stage(server, 'a first load');
  await film(minced, url, 'mask', stills);
  for (const damage of [undefined, { checksum: -1 }, { general: null }, { general: {} }]) {
    await spoilPlan(minced, damage);
    expect(await film(minced, url, 'mask', stills), JSON.stringify(damage)).toEqual(['mask']);
  }
});

test('a damaged table is rebuilt, and its words are not seen meanwhile', async ({
  minced,
  server,
  stills,
}) => {
  const url = stage(server, 'a first load');
  for (const [key, settings] of [
    ['pagePlan', OWN_WORDS],
    ['site:127.0.0.1', { ...OWN_WORDS, blocked: [], sites: { '127.0.0.1': { blocked: ['fuck'] } } }],
  ]) {
    await minced.setSettings(settings);
    const stored = () => minced.evaluate(async (api, name) => (await api.storage.local.get(name))[name], key);
    await film(minced, url, 'mask', stills);
    await expect.poll(async () => JSON.stringify(await stored())).toContain('slots');
    const whole = await stored();
    const damaged = JSON.parse(JSON.stringify(whole), (name, value) =>
      name === 'slots' ? '#'.repeat(value.length) : value,
    );
    await minced.evaluate((api, values) => api.storage.local.set(values), { [key]: damaged });
    expect(await film(minced, url, 'mask', stills), key).toEqual(['mask']);
    await expect.poll(stored).toEqual(whole);
  }
});

test("common disguises and the user's own words are blank before the worker has heard of them", async ({
  minced,
  openHtml,
}) => {
  await minced.setSettings({ style: 'asterisk', blocked: ['broccoli', 'ёж', '西兰花'] });
  const words = [
    'sh1t',
    '$#1t',
    'fuuuuck',
    'fučk',
    'F u C k',
    's.h.i.t',
    'b<i>1</i>tch',
    'Broccoli',
    'br0cc0li',
    'Ёж',
    '西兰花',
  ];
  const page = await openHtml('<meta charset="utf-8"><div id="a"></div><div id="b"></div><iframe></iframe>');
  for (const frame of ['window', 'frames[0]']) await expectGlanceHides(page, frame, 'broccoli');
  await page.evaluate(`void (root = b.attachShadow({ mode: 'closed' }))`);
  await shareNodes(page, 'root');
  // No reply can come within a task.
  const shown = await evaluateIsolated(
    page,
    `(async () => {
    const places = [a, root, frames[0].document.body];
    for (const place of places) place.innerHTML = ${JSON.stringify(words.map((word) => `<p>${word}</p>`).join(''))};
    for (let turn = 0; turn < 5; turn++) await null;
    return places.map((place) => place.textContent);
  })()`,
  );
  expect(shown).toEqual(Array(3).fill(expect.stringMatching(/^[\u2007*]+$/)));
});

test('a slow worker shows no word after an install, or a restart with no plan', async ({
  alteredBuild,
  launch,
  server,
  stills,
}, testInfo) => {
  // Far slower than a first paint.
  const slowStart = `{ const { local } = (globalThis.browser ?? chrome).storage, set = local.set.bind(local);
    const ready = new Promise((resolve) => setTimeout(resolve, 1500));
    local.set = (...all) => ready.then(() => set(...all));
    set({ settings: ${JSON.stringify(OWN_WORDS)} }); }`;
  const session = await launch({
    extension: await alteredBuild('background.js', slowStart),
    profileDirectory: testInfo.outputPath('profile'),
  });
  const url = stage(server, 'a first load');
  expect(await film(session, url, 'mask', stills), 'installed').toEqual(['mask']);
  await spoilPlan(session);
  await session.restart();
  expect(await film(session, url, 'mask', stills), 'restarted').toEqual(['mask']);
  await spoilPlan(session);
  expect(await film(session, stage(server, 'a modal dialog'), 'mask', stills), 'dialog').toEqual(['mask']);
});

test('a page is shown where Minced is off', async ({ minced, server, stills }) => {
  await minced.setSettings({ sites: { '127.0.0.1': { strictness: 'off' } } });
  expect(await film(minced, stage(server, 'a first load'), 'word', stills)).toEqual(['word']);
});

test('a page is shown if the content script fails, or no plan ever comes', async ({
  alteredBuild,
  launch,
  server,
  stills,
}) => {
  const faults = `if (location.search === '?crash') throw new Error('Crash');
    (globalThis.browser ?? chrome).storage.local.get = () => new Promise(() => {});`;
  const session = await launch({ extension: await alteredBuild('frame.js', faults) });
  await session.setSettings(OWN_WORDS);
  const url = stage(server, 'a first load');
  expect(await film(session, `${url}?crash`, 'word', stills)).toEqual(['word']);
  expect(await film(session, url, 'word', stills)).toEqual(['word', 'timeout']);
});

test('no frame shows the word while the page reads it', async ({ minced, server, stills }) => {
  server.route({ '/': READING_PAGE });
  const act = async (page) => {
    page.on('dialog', (dialog) => dialog.accept());
    await page.mouse.click(20, 20);
    // A key that is held down repeats.
    for (let repeat = 0; repeat < 30; repeat++) await page.keyboard.down('x');
    for (const key of 'acv') await page.keyboard.press(key);
    await page.evaluate(
      '(async () => { for (let n = 0; n < 30; n++) await new Promise(requestAnimationFrame); })()',
    );
    expect(await page.evaluate('[reads.length, ...new Set(reads)]')).toEqual([68, 'fuck']);
  };
  expect(await film(minced, server.url(), 'mask', stills, act)).toEqual(['mask']);
});
