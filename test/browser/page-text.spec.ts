import { openProbed, PROBE } from './film/probe.ts';
import { evaluateIsolated, expect, expectText, poll, pollShown, statusOf, test } from './page-helpers.ts';

test('censors runs of inline text, each node keeping its share', async ({ openHtml }) => {
  const page =
    await openHtml(`<main><p>f<i>u</i>c<wbr><!---->k</p><p>P<mark>ass</mark></p><p>sh<br>it, sh</p><p>it</p>
<p><span style="display:block">Cl</span><span style="display:block">ass</span></p></main>`);
  await pollShown(page, `[...document.querySelectorAll('p')].map((p) => p.textContent)`).toEqual([
    '****',
    'Pass',
    'shit, sh',
    'it',
    'Cl***',
  ]);
  await pollShown(page, `document.querySelector('p').innerHTML`).toBe('*<i>*</i>*<wbr><!---->*');
});

test('blanks new text before the next paint, even with the worker stopped', async ({ minced, openHtml }) => {
  const page = await openHtml('<p>shit</p><div></div>');
  await expectText(page, 'p', '****');
  await minced.stopWorker();
  await page.bringToFront();
  const beforePaint = await evaluateIsolated(page, () => {
    document.querySelector('div').innerHTML = '<b>oh fuck</b>';
    return new Promise((resolve) => requestAnimationFrame(() => resolve(document.body.textContent)));
  });
  expect(beforePaint).not.toContain('fuck');
  await expectText(page, 'b', 'oh ****');
});

for (const [how, append] of Object.entries({
  'appended data': `p.firstChild.appendData('ume')`,
  'a new node': `p.append('ume')`,
  'text read back': `p.textContent += 'ume'`,
  'markup read back': `p.innerHTML += '<b>u</b>'; p.innerHTML += 'me'`,
})) {
  test(`judges streamed text whole: ${how}`, async ({ openHtml }) => {
    const page = await openHtml('<p id="p">I ass</p>');
    await expectText(page, 'p', 'I ***');
    await page.evaluate(append);
    await expectText(page, 'p', 'I assume');
  });
}

test("a page's own null character shifts no mask", async ({ openHtml }) => {
  const page = await openHtml('<p id="p">.</p>');
  await page.evaluate(`p.append(' \\0 oh ', 'shit there')`);
  await expectText(page, 'p', '. \0 oh **** there');
});

test('judges again what a removal leaves', async ({ openHtml }) => {
  const page = await openHtml('<p>you ass<b id="b">ume</b></p><h1>shit</h1>');
  await expectText(page, 'h1', '****');
  await page.evaluate('b.remove()');
  await expectText(page, 'p', 'you ***');
});

test('a remembered mask is taken back where the same word is innocent', async ({ openHtml }) => {
  const page = await openHtml('<p id="p">you ass</p><h1 id="h">.</h1>');
  await expectText(page, 'p', 'you ***');
  const guessed = await evaluateIsolated(
    page,
    `(h.textContent = 'the ass and the ox', Promise.resolve().then(() => h.textContent))`,
  );
  expect(guessed).toBe('the *** and the ox');
  await expectText(page, 'h1', 'the ass and the ox');
});

test('a late answer never overwrites newer text', async ({ openHtml }) => {
  const page = await openHtml('<p id="p">shit</p><h1 id="h">.</h1>');
  await expectText(page, 'p', '****');
  await page.evaluate(`(async () => {
    p.firstChild.data = 'fuck this';
    await null;
    p.firstChild.data = 'love this';
    h.textContent = 'shit again';
  })()`);
  await expectText(page, 'h1', '**** again');
  await expectText(page, 'p', 'love this');
});

test('follows the settings in place, and restores the page exactly', async ({ minced, openHtml }) => {
  const body = '<p title="shit">f<b>uck</b> broccoli</p><select><option>shit</option></select>';
  const page = await openHtml(body);
  await expectText(page, 'p', '**** broccoli');
  await minced.setSettings({ style: 'asterisk', blocked: ['broccoli'] });
  await expectText(page, 'p', '**** ********');
  await minced.setSettings({ sites: { '127.0.0.1': { strictness: 'off' } } });
  await pollShown(page, 'document.documentElement.outerHTML').toBe(
    `<html><head></head><body>${body}</body></html>`,
  );
});

test('counts each word once, over frames, re-renders and a stopped worker', async ({ minced, openHtml }) => {
  const page = await openHtml('<p id="p">f<b>uck</b> shit</p><iframe srcdoc="shit"></iframe>');
  await expectText(page, 'p', '**** ****');
  await page.evaluate(`p.innerHTML = 'f<b>uck</b> shit'`);
  await expect.poll(() => statusOf(minced, page)).toMatchObject({ host: '127.0.0.1', hiddenCount: 3 });
  await minced.stopWorker();
  expect(await statusOf(minced, page)).toMatchObject({ words: [{ word: 'shit', count: 2 }, { count: 1 }] });
});

test('leaves a clean page unwritten, and lifts the curtain', async ({ openHtml }) => {
  const page = await openHtml(`<script>
    writes = 0;
    new MutationObserver((records) => { writes += records.length; })
      .observe(document, { subtree: true, characterData: true, attributes: true });
    </script><p title="classic">A classic from Scunthorpe</p>`);
  await poll(page, 'getComputedStyle(document.documentElement).opacity').toBe('1');
  expect(await page.evaluate('writes')).toBe(0);
});

test('keeps a new document behind the curtain until it is read', async ({ minced, launch, server }) => {
  server.route({ '/': `<!doctype html><script>${PROBE}</script><p id="word">shit</p>` });
  await poll(await openProbed(await launch({ extension: false }), server.url()), 'shown').toEqual(['shit']);
  const page = await openProbed(minced, server.url());
  await poll(page, 'shown').toContain('****');
  expect(await page.evaluate('shown')).not.toContain('shit');
});

test('a page that checks its own text finds nothing to put back', async ({ openHtml }) => {
  const page = await openHtml(`<p id="p">oh shit</p><script>
    checks = [];
    new MutationObserver(() => checks.push(p.textContent)).observe(p, { subtree: true, characterData: true });</script>`);
  await expectText(page, 'p', 'oh ****');
  expect(await page.evaluate('[...new Set(checks)]')).toEqual(['oh shit']);
});

for (const [how, undo] of Object.entries({
  data: `p.firstChild.data = 'oh shit'`,
  node: `p.textContent = 'oh shit'`,
  element: `p.innerHTML = '<b>oh shit</b>'`,
})) {
  test(`blurs text that the page keeps putting back: ${how}`, async ({ openHtml }) => {
    const page = await openHtml(`<p id="p">oh shit</p><script>
      undone = 0;
      new MutationObserver((_, observer) => { undone++; ${undo}; observer.takeRecords(); })
        .observe(p, { subtree: true, characterData: true, childList: true });</script>`);
    await poll(page, 'getComputedStyle(p.firstElementChild ?? p).filter').toContain('blur');
    expect(await page.evaluate('undone')).toBeLessThan(100);
  });
}

test('ends a word at a cell or a list item', async ({ openHtml }) => {
  const page = await openHtml('<table><tr><td>sh<td>it<td>ass<td>ume</table><ul><li>bi<li>tch</ul>');
  await expectText(page, 'body', 'shit***umebitch');
});

for (const [how, append] of Object.entries({
  letters: 'p.firstChild.appendData(letter)',
  nodes: `p.appendChild(document.createElement('span')).append(letter)`,
  'text read back': 'p.textContent += letter',
  'markup read back': `p.innerHTML += '<i>' + letter + '</i>'`,
})) {
  test(`no frame of a stream shows the word: ${how}`, async ({ minced, launch, server }) => {
    server.route({ '/': `<!doctype html><script>${PROBE}</script><h1>shit</h1><p id="word">I</p>` });
    const framesOf = async (session, heading, last) => {
      const page = await openProbed(session, server.url());
      await expectText(page, 'h1', heading);
      await page.evaluate(`(async (p) => {
        for (const letter of ' assume this shit is fucking classic') {
          ${append};
          await new Promise(requestAnimationFrame);
        }
      })(word)`);
      await poll(page, 'shown').toContain(last);
      await expectText(page, 'p', last);
      return page.evaluate('shown.join()');
    };
    const plain = await launch({ extension: false });
    expect(await framesOf(plain, 'shit', 'I assume this shit is fucking classic')).toContain('this shit,');
    expect(await framesOf(minced, '****', 'I assume this **** is ******* classic')).not.toMatch(/shit|fuck/);
  });
}

test("keeps the reader's selection while a text grows", async ({ openHtml }) => {
  const page = await openHtml('<p id="p">oh shit there friend</p>');
  await expectText(page, 'p', 'oh **** there friend');
  await page.evaluate(`getSelection().setBaseAndExtent(p.firstChild, 8, p.firstChild, 13);
    p.firstChild.appendData(' fuck')`);
  await expectText(page, 'p', 'oh **** there friend ****');
  expect(await evaluateIsolated(page, 'String(getSelection())')).toBe('there');
  expect(await page.evaluate('String(getSelection())')).toBe('there');
});

test('a ruby base is read as one word, and its readings go with it', async ({ minced, openHtml }) => {
  const page =
    await openHtml(`<meta charset="utf-8"><p id="a">看<ruby>傻<rt>shǎ</rt></ruby><ruby>逼<rt>bī</rt></ruby>啊</p>
    <p id="b"><ruby><rb>傻</rb><rp>(</rp><rt>shǎ</rt><rp>)</rp>逼<rt id="late"></rt>啊<rt>a</rt></ruby></p>
    <p id="c"><ruby>傻<rt>shǎ</rt>瓜<rt>guā</rt></ruby> <ruby>poo<rt>shit</rt></ruby></p>`);
  const shown = '[a, b, c].map((p) => p.textContent)';
  await pollShown(page, shown).toEqual(['看****啊', '*(*)*啊a', '傻shǎ瓜guā poo****']);
  await page.evaluate(`late.textContent = 'bī'`);
  await expectText(page, '#b', '*(*)**啊a');
  await minced.setSettings({ style: 'asterisk', allowed: ['傻逼'] });
  await pollShown(page, shown).toEqual(['看傻shǎ逼bī啊', '傻(shǎ)逼bī啊a', '傻shǎ瓜guā poo****']);
});

test("a form's fields do not lead the walk astray", async ({ openHtml }) => {
  const fields = ['matches', 'localName', 'nodeType', 'firstChild', 'nextSibling'];
  const page = await openHtml(
    `<form><b>shit</b>${fields.map((name) => `<input name="${name}">`).join('')}</form><p>shit</p>`,
  );
  await expectText(page, 'body', '********');
});
