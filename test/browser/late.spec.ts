// What the glance leaves to the worker may be painted, but only for a moment.
import { newProbedPage, PROBE } from './film/probe.ts';
import { LATE_SCENES, SIGHTS } from './film/scenes.ts';
import { evaluateIsolated, expect, expectText, poll, pollShown, test } from './page-helpers.ts';

const MOST_MS = 100;
/** A busy machine can hold up any one try, and the first also has the worker build its engine. */
const TRIES = 5;

const withAlt = (alt) => `<!doctype html><script>${PROBE}</script><img id="word" alt="${alt}">`;

/** The least time for which `word` was on screen, over a few visits. */
async function msInView(minced, url, word, mask, act?) {
  let leastMs = Number.POSITIVE_INFINITY;
  for (let done = 0; done < TRIES && leastMs > MOST_MS; done++) {
    const page = await newProbedPage(minced);
    // Some pages never load.
    page.goto(url).catch(() => {});
    await poll(page, 'window.shown').toContain(act ? 'Wait' : mask);
    await act?.(page);
    await poll(page, 'shown').toContain(mask);
    const [shown, timesMs] = await page.evaluate('[shown, shownAtMs]');
    const index = shown.indexOf(word);
    leastMs = Math.min(leastMs, index < 0 ? 0 : timesMs[index + 1] - timesMs[index]);
    await page.close();
  }
  return leastMs;
}

for (const [name, scene] of Object.entries(LATE_SCENES)) {
  test(`the word is gone within ${MOST_MS} ms in ${name}`, async ({ minced, server }) => {
    server.route({ '/': scene() });
    expect(await msInView(minced, server.url(), SIGHTS.word, SIGHTS.mask)).toBeLessThanOrEqual(MOST_MS);
  });
}

test('without the extension, the probe sees the word in each of these places', async ({ launch, server }) => {
  const plain = await launch({ extension: false });
  for (const route of [...Object.values(LATE_SCENES).map((scene) => scene()), withAlt(SIGHTS.word)]) {
    server.route({ '/': route });
    const page = await newProbedPage(plain);
    page.goto(server.url()).catch(() => {});
    await poll(page, 'window.shown').toEqual([SIGHTS.word]);
    await page.close();
  }
});

for (const [kind, word, mask, settings] of [
  ['a phrase', 'suck!!!my!!!balls', '*****************'],
  ['an ambiguous word', 'you dirty hoe', 'you dirty ***'],
  ['a rare disguise', 's|-|it', '******'],
  ['a regular expression', 'br00ccoli', '*********', { blocked: [{ word: 'br0+ccoli', match: 'regex' }] }],
  ['a typo', 'you btich', 'you *****', { typos: true }],
]) {
  test(`${kind} is gone within ${MOST_MS} ms, in the markup and in a busy page`, async ({
    minced,
    server,
  }) => {
    await minced.setSettings({ style: 'asterisk', ...settings });
    const head = `<!doctype html><script>${PROBE}</script>`;
    server.route({
      '/': `${head}<p id="word">${word}</p>`,
      '/busy': `${head}<p id="word">Wait</p><p id="clock"></p><script>setInterval(() => { clock.textContent = Date.now(); }, 16)</script>`,
    });
    const change = (page) => page.evaluate(`word.textContent = ${JSON.stringify(word)}`);
    expect(await msInView(minced, server.url(), word, mask)).toBeLessThanOrEqual(MOST_MS);
    expect(await msInView(minced, server.url('/busy'), word, mask, change)).toBeLessThanOrEqual(MOST_MS);
  });
}

test(`an attribute is masked within ${MOST_MS} ms`, async ({ minced, server }) => {
  server.route({ '/': withAlt('s|-|it') });
  expect(await msInView(minced, server.url(), 's|-|it', '******')).toBeLessThanOrEqual(MOST_MS);
});

for (const [how, draw] of Object.entries({
  'grows on every frame': `p.firstChild.appendData(' and on')`,
  'is drawn anew on every frame': `p.innerHTML = '<b>oh s|-|it there' + ' and on'.repeat(++count) + '</b>'`,
})) {
  test(`a late word is masked in a text that ${how}`, async ({ openHtml }) => {
    const page = await openHtml(`<p id="p">oh s|-|it there</p><script>
      count = 0;
      (function draw() {
        ${draw};
        requestAnimationFrame(() => { dispatchEvent(new Event('frame')); draw(); });
      })();</script>`);
    await evaluateIsolated(
      page,
      `seen = []; addEventListener('frame', () => seen.push(p.textContent.slice(0, 15)))`,
    );
    await pollShown(page, 'seen.slice(-20)').toEqual(Array(20).fill('oh ****** there'));
  });
}

test('a late word is not masked for a text that has since become innocent', async ({ openHtml }) => {
  const page = await openHtml('<p id="p">.</p><h1 id="h">.</h1>');
  await page.evaluate(`(async () => {
    p.textContent = 'oh s|-|it';
    await new Promise((resolve) => setTimeout(resolve));
    p.appendChild(document.createElement('b')).append('ake mushrooms');
    h.textContent = 'a s|-|it';
  })()`);
  await expectText(page, 'h1', 'a ******');
  await expectText(page, 'p', 'oh s|-|itake mushrooms');
});
