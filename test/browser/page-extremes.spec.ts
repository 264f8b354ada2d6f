import {
  evaluateIsolated,
  expect,
  expectText,
  poll,
  pollShown,
  shareNodes,
  statusOf,
  test,
} from './page-helpers.ts';

test('censors a text node of 10 MB', async ({ openHtml }) => {
  // Hidden, as laying it out would take the browser far longer than censoring takes us.
  const page = await openHtml('<p hidden></p>');
  await page.evaluate(() => {
    document.querySelector('p').append(`shit ${'plain words '.repeat(850_000)}fuck`);
  });
  await expect
    .poll(
      () =>
        evaluateIsolated(page, () => {
          const { data } = document.querySelector('p').firstChild;
          return [data.slice(0, 10), data.slice(-10), data.length];
        }),
      {
        timeout: 60_000,
      },
    )
    .toEqual(['**** plain', 'words ****', 10_200_009]);
});

for (const name of ['div', 'span']) {
  test(`censors within ${name} elements nested 5,000 deep`, async ({ openHtml }) => {
    // Hidden, as the browsers' own layout overflows at this depth.
    const page = await openHtml('<main hidden></main><p></p>');
    await page.evaluate((localName) => {
      const top = document.createElement(localName);
      let parent = top;
      for (let depth = 1; depth < 5000; depth++) {
        parent.append('a word ');
        parent = parent.appendChild(document.createElement(localName));
      }
      window.deepest = parent.appendChild(new Text('oh shit'));
      document.querySelector('main').append(top);
    }, name);
    await shareNodes(page, 'deepest');
    await pollShown(page, 'deepest.data').toBe('oh ****');
    await page.evaluate(`deepest.data = 'fuck that'`);
    await pollShown(page, 'deepest.data').toBe('**** that');
  });
}

/** The page keeps weak references to its lines in `lines`. */
async function expectLinesCollected(page) {
  const client = await page.createCDPSession();
  await expect
    .poll(async () => {
      await client.send('HeapProfiler.collectGarbage');
      return page.evaluate('lines.filter((line) => line.deref()).length');
    })
    .toBe(0);
}

test('lets go of lines that have left the page', async ({ minced, openHtml }) => {
  const page = await openHtml('<main></main>');
  await page.evaluate(() => {
    window.lines = Array.from({ length: 1000 }, (_, index) => {
      const line = document.querySelector('main').appendChild(document.createElement('p'));
      line.title = 'shit';
      return new WeakRef(line.appendChild(new Text(`shit ${index}`)));
    });
  });
  await expectText(page, 'p:last-child', '**** 999');
  if (minced.name === 'firefox') {
    // Firefox cannot be made to collect garbage. A line gets its original back as it is forgotten.
    await evaluateIsolated(
      page,
      `void (held = [...document.querySelectorAll('p')].map((p) => p.firstChild))`,
    );
    const maskCount = `held.filter((line) => line.data.includes('*')).length`;
    await pollShown(page, maskCount).toBe(1000);
    await page.evaluate(`document.querySelector('main').replaceChildren()`);
    await pollShown(page, maskCount).toBe(0);
  } else {
    await page.evaluate(`document.querySelector('main').replaceChildren()`);
    await expectLinesCollected(page);
  }
  expect(await statusOf(minced, page)).toMatchObject({ hiddenCount: 0 });
});

for (const [change, settings, shown] of [
  ['gets a new word', { blocked: ['broccoli'] }, '**** ********'],
  ['is switched off', { sites: { '127.0.0.1': { strictness: 'off' } } }, 'shit broccoli'],
]) {
  test(`lets go of lines that were waiting when the site ${change}`, async ({ minced, openHtml }) => {
    test.skip(minced.name === 'firefox', 'Firefox cannot be made to collect garbage');
    const page = await openHtml('<h1>shit broccoli</h1><main></main>');
    await expectText(page, 'h1', '**** broccoli');
    await page.evaluate(() => {
      window.lines = [];
      window.timer = setInterval(() => {
        const line = document.querySelector('main').appendChild(document.createElement('p'));
        lines.push(new WeakRef(line.appendChild(new Text('a plain line'))));
      });
    });
    await poll(page, 'lines.length').toBeGreaterThan(0);
    await minced.setSettings({ style: 'asterisk', ...settings });
    await expectText(page, 'h1', shown);
    await page.evaluate(`clearInterval(timer), document.querySelector('main').replaceChildren()`);
    await expectLinesCollected(page);
  });
}

test('masks and counts each word of a long text once, wherever the text is cut', async ({
  minced,
  openHtml,
}) => {
  const lineOf = (index, word) => `${index.toString(26).replace(/\d/g, 'z')}q ${word} `;
  const words = Array.from({ length: 1500 }, (_, index) => (index % 3 ? 'bullshit' : 's|-|it'));
  const page = await openHtml(`<p>${words.map((word, index) => lineOf(index, word)).join('')}</p>`);
  // Each try of the next line that fails takes seconds to work out its difference.
  await pollShown(page, `/[|\u2007]/.test(document.body.textContent)`).toBe(false);
  await expectText(page, 'p', words.map((word, index) => lineOf(index, '*'.repeat(word.length))).join(''));
  await expect.poll(() => statusOf(minced, page)).toMatchObject({ hiddenCount: 1500 });
});

test("leaves a page's hidden JSON alone, however long", async ({ openHtml }) => {
  const json = JSON.stringify(Array(2000).fill('oh shit'));
  const page = await openHtml(`<code hidden>${json}</code><p>shit</p>`);
  await expectText(page, 'p', '****');
  await expectText(page, 'code', json);
});

test('reads a long text again when it comes back after a short one', async ({ openHtml }) => {
  const page = await openHtml('<p id="p">.</p>');
  for (const [text, shown] of [
    [`shit ${'word '.repeat(1000)}`, '**** wo'],
    ['Loading', 'Loading'],
    [`shit ${'word '.repeat(1000)}`, '**** wo'],
  ]) {
    await page.evaluate(`p.firstChild.data = ${JSON.stringify(text)}`);
    await pollShown(page, 'p.textContent.slice(0, 7)').toBe(shown);
  }
});

test('a mask holds wherever the reach of a later change ends', async ({ openHtml }) => {
  const page = await openHtml('<p id="p">fuck!this is</p><h1 id="h">.</h1>');
  await expectText(page, 'p', '****!this is');
  // The reach of this one begins within "this".
  await page.evaluate(`p.append(' x'.repeat(47) + ' ')`);
  await page.evaluate(`p.append('end'); h.textContent = 's|-|it'`);
  await expectText(page, 'h1', '******');
  await pollShown(page, 'p.firstChild.data').toBe('****!this is');
});
