import type { ServerResponse } from 'node:http';
import { preloadIsolated } from '../../scripts/dev/browser/isolated.ts';
import { textsOf } from './fixtures/controls.ts';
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

test('censors shadow roots: open, closed, nested, declarative and late', async ({ openHtml }) => {
  const page = await openHtml(`<p>shit</p><div id="late"></div>
    <div id="declared"><template shadowrootmode="open">shit</template></div>`);
  await expectText(page, 'p', '****');
  await page.evaluate(`{
    outer = late.attachShadow({ mode: 'closed' });
    outer.innerHTML = '<b title="shit">shit</b><div></div>';
    const host = document.createElement('span');
    detached = host.attachShadow({ mode: 'closed' });
    detached.append('shit');
    document.body.append(host);
  }`);
  await shareNodes(page, 'outer', 'detached');
  await pollShown(page, 'outer.textContent + outer.firstChild.title').toBe('********');
  await page.evaluate(`inner = outer.lastChild.attachShadow({ mode: 'closed' }); inner.append('shit')`);
  await shareNodes(page, 'inner');
  await pollShown(page, '[inner, detached, declared.shadowRoot].map((root) => root.textContent).join()').toBe(
    '****,****,****',
  );
});

for (const [how, make] of Object.entries({
  attachShadow: `host.attachShadow({ mode: 'closed' }).innerHTML = 'shit'`,
  setHTMLUnsafe: `host.setHTMLUnsafe('<p><template shadowrootmode="closed">shit</template></p>')`,
})) {
  test(`finds a page's first closed root, made while detached by ${how}`, async ({ minced, openHtml }) => {
    const page = await openHtml('<p>shit</p>');
    await expectText(page, 'p', '****');
    await page.evaluate(`document.body.append('.')`);
    await page.evaluate(`host = document.createElement('div'); ${make}; document.body.append(host)`);
    await expect.poll(() => statusOf(minced, page)).toMatchObject({ hiddenCount: 2 });
  });
}

test("finds a page's first closed root, cloned from a template", async ({ minced, openHtml }) => {
  const page = await openHtml(`<p>shit</p><template id="card">
    <div><template shadowrootmode="closed" shadowrootclonable>shit</template></div></template>`);
  await expectText(page, 'p', '****');
  await page.evaluate(`document.body.append('.')`);
  await page.evaluate('document.body.append(card.content.cloneNode(true))');
  await expect.poll(() => statusOf(minced, page)).toMatchObject({ hiddenCount: 2 });
});

test('finds a closed root in the markup', async ({ minced, openHtml }) => {
  const page = await openHtml('<div><template shadowrootmode="closed">shit</template></div>');
  await expect.poll(() => statusOf(minced, page)).toMatchObject({ hiddenCount: 1 });
});

/** Opens a page whose response stays open after `start`. */
async function openStream(minced, server, start) {
  const response = new Promise<ServerResponse>((resolve) =>
    server.route({ '/': (_request, stream) => resolve(stream) }),
  );
  const page = await minced.browser.newPage();
  const loaded = page.goto(server.url());
  const stream = await response;
  stream.write(`<!doctype html><!--${' '.repeat(2000)}-->${start}`);
  return { page, stream, loaded };
}

test('censors a slow response as it comes, with a root declared after its host', async ({
  minced,
  server,
}) => {
  const { page, stream, loaded } = await openStream(minced, server, '<p>shit</p><div id="host">');
  await pollShown(page, `document.querySelector('p').textContent`).toBe('****');
  stream.write('<template shadowrootmode="open"><b>fuck</b>');
  await pollShown(page, 'host.shadowRoot.textContent').toBe('****');
  await poll(page, 'getComputedStyle(document.documentElement).opacity').toBe('1');
  stream.end();
  await loaded;
});

test('finds a root that is declared late, behind what a script has added to the body', async ({
  minced,
  server,
}) => {
  const { page, stream, loaded } = await openStream(minced, server, '<main><div id="host">');
  await poll(page, 'host.localName').toBe('div');
  await page.evaluate(`document.body.appendChild(document.createElement('p')).title = 'shit'`);
  await pollShown(page, `document.querySelector('p').title`).toBe('****');
  stream.write('<template shadowrootmode="open"><b>fuck</b>');
  await pollShown(page, 'host.shadowRoot.textContent').toBe('****');
  stream.end();
  await loaded;
});

test("censors every kind of frame by the tab's rule", async ({ minced, server }) => {
  await minced.setSettings({ style: 'asterisk', sites: { localhost: { strictness: 'off' } } });
  const inner = '<p>shit</p>';
  const outer = `<!doctype html><body><script>
    seen = {};
    onmessage = ({ data }) => { seen[data[0]] = data[1]; };
    const html = '${inner}';
    const add = (name, values) => document.body.appendChild(Object.assign(document.createElement('iframe'), { name }, values));
    add('cross', { src: '${server.otherUrl('/inner')}' });
    add('sandboxed', { sandbox: 'allow-scripts', src: '/inner' });
    add('srcdoc', { srcdoc: html });
    add('sandboxedSrcdoc', { sandbox: 'allow-scripts', srcdoc: html });
    add('blob', { src: URL.createObjectURL(new Blob([html], { type: 'text/html' })) });
    add('data', { src: 'data:text/html,' + encodeURIComponent(html) });
    const written = add('written').contentDocument;
    written.write(html);
    written.close();
  </script>`;
  server.route({ '/': outer, '/inner': inner });
  const page = await minced.browser.newPage();
  await preloadIsolated(
    page,
    `if (window.name) setInterval(() => top.postMessage([window.name, document.querySelector('p')?.textContent], '*'), 50)`,
  );
  await page.goto(server.url());
  const names = ['cross', 'sandboxed', 'srcdoc', 'sandboxedSrcdoc', 'blob', 'data', 'written'];
  await poll(page, 'seen').toEqual(Object.fromEntries(names.map((name) => [name, '****'])));
});

test('censors the title, attributes and SVG text, under a strict policy', async ({ openHtml }) => {
  const page = await openHtml(
    `<title>shit</title><img id="i" alt="shit" title="shit"><input id="f" placeholder="shit" aria-label="shit">
    <svg><text id="t">sh<tspan>it</tspan></text></svg>`,
    { 'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'" },
  );
  const all = '[document.title, i.alt, i.title, f.placeholder, f.ariaLabel, t.textContent].join()';
  await pollShown(page, all).toBe('****,****,****,****,****,****');
  await page.evaluate(`document.title = i.alt = 'oh fuck'; i.title = 'fine'`);
  await pollShown(page, all).toBe('oh ****,oh ****,fine,****,****,****');
  await page.evaluate(`i.title = f.placeholder = f.ariaLabel = t.textContent = 'a fuck'`);
  await pollShown(page, all).toBe('oh ****,oh ****,a ****,a ****,a ****,a ****');
});

test('censors subtitles', async ({ server, openHtml }) => {
  server.route({ '/cues.vtt': 'WEBVTT\n\n00:00.000 --> 00:05.000\noh <i>shit</i>\n' });
  const page = await openHtml('<video id="v"><track src="/cues.vtt"></video>');
  await page.evaluate(`v.textTracks[0].mode = 'showing'`);
  await pollShown(page, 'v.textTracks[0].cues[0].text').toBe('oh <i>****</i>');
  await page.evaluate(`v.textTracks[0].addCue((cue = new VTTCue(6, 7, 'fuck')))`);
  await pollShown(page, 'v.textTracks[0].cues[1].text').toBe('****');
  await page.evaluate(`cue.text = 'fuck'`);
  await pollShown(page, 'v.textTracks[0].cues[1].text').toBe('****');
});

test('censors plain-text and XHTML documents', async ({ minced, server }) => {
  server.route({
    '/a.txt': 'oh shit',
    '/a.xhtml': '<html xmlns="http://www.w3.org/1999/xhtml"><body>oh <![CDATA[shit]]></body></html>',
  });
  for (const path of ['/a.txt', '/a.xhtml']) {
    const page = await minced.open(server.url(path));
    await expectText(page, 'body', 'oh ****');
    await page.evaluate(`document.body.append(' fuck')`);
    await expectText(page, 'body', 'oh **** ****');
  }
});

test('never changes drafts, code or what a form sends', async ({ openHtml }) => {
  const page =
    await openHtml(`<p>shit</p><form id="f"><input name="a" value="shit"><textarea name="b">shit</textarea>
    <select name="c"><option> oh  shit</option></select><input id="s" type="submit" name="d" value="shit"></form>
    <div class="kept" contenteditable><b>shit</b></div><div class="kept monaco-editor">shit</div>
    <script class="kept" type="text/plain">shit</script><style class="kept">shit</style>
    <code id="data" hidden>["shit"]</code>`);
  await expectText(page, 'option', ' oh  ****');
  expect(await page.evaluate('[...new FormData(f, s).values()]')).toEqual([
    'shit',
    'shit',
    'oh shit',
    'shit',
  ]);
  expect(await page.evaluate('getComputedStyle(s).filter')).toContain('blur');
  expect(await textsOf(page, '.kept')).toEqual(Array(4).fill('shit'));
  await expectText(page, '#data', '["shit"]');
});

test('gives text that becomes editable its original back', async ({ openHtml }) => {
  const page = await openHtml(
    '<main><p id="a">shit</p><p id="b">shit</p><div id="editor" contenteditable></div><p>shit</p></main>',
  );
  await expectText(page, 'main', '************');
  await page.evaluate(`a.contentEditable = 'true'; editor.append(b)`);
  await expectText(page, 'main', 'shitshit****');
  await page.evaluate(`document.designMode = 'on'`);
  await expectText(page, 'main', 'shitshitshit');
  await page.evaluate(`document.designMode = 'off'; a.contentEditable = 'false'`);
  await expectText(page, 'main', '****shit****');
});

test('never changes addresses or a JSON document', async ({ minced, server, openHtml }) => {
  server.route({ '/a.json': '{"say":"oh shit"}' });
  const json = await minced.open(server.url('/a.json'));
  const page =
    await openHtml(`<a id="a" href="/shit?fuck" data-word="shit">shit</a><img id="i" src="/shit.png">
    <script type="application/ld+json">{"say":"shit"}</script>`);
  await expectText(page, 'a', '****');
  expect(
    await evaluateIsolated(page, `[a.getAttribute('href'), a.dataset.word, i.getAttribute('src')]`),
  ).toEqual(['/shit?fuck', 'shit', '/shit.png']);
  await expectText(page, 'script', '{"say":"shit"}');
  await json.bringToFront();
  await poll(json, 'getComputedStyle(document.documentElement).opacity').toBe('1');
  await expectText(json, 'pre', '{"say":"oh shit"}');
});

test('a form sends the original of text that becomes its value later', async ({ openHtml }) => {
  const page = await openHtml(`<p id="p">oh shit</p>
    <form id="f"><textarea id="t" name="t"></textarea><input id="s" type="submit" value="shit"></form>`);
  await pollShown(page, 'p.textContent + s.value').toBe('oh ********');
  await page.evaluate(`t.append(p.firstChild); s.name = 's'`);
  await poll(page, '[...new FormData(f, s).values()]').toEqual(['oh shit', 'shit']);
  await poll(page, 'getComputedStyle(s).filter').toContain('blur');
});

test('censors what a style sheet shows, and no attribute that is only data', async ({
  minced,
  server,
  openHtml,
}) => {
  server.route({ '/late.css': '#linked:hover::after { content: attr(data-tooltip) }' });
  const page =
    await openHtml(`<style>#a::before { content: attr(data-text) } #b::after { content: attr(data-own-name) }
    @media all { #c::before { content: "oh shit" } }</style>
    <p id="a" data-text="oh shit"></p><p id="b" data-own-name="oh shit"></p><p id="c"></p>
    <p id="linked" data-tooltip="oh shit"></p><p id="data" data-title="oh shit"></p>`);
  const shown = `[getComputedStyle(c, '::before').content, a.dataset.text, b.dataset.ownName, linked.dataset.tooltip, data.dataset.title]`;
  await pollShown(page, shown).toEqual(['"oh ****"', 'oh ****', 'oh ****', 'oh shit', 'oh shit']);
  await page.evaluate(
    `b.dataset.ownName = 'a fuck'; document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/late.css">')`,
  );
  await pollShown(page, shown).toEqual(['"oh ****"', 'oh ****', 'a ****', 'oh ****', 'oh shit']);
  await minced.setSettings({ countOnly: true });
  await pollShown(page, shown).toEqual(['"oh shit"', 'oh shit', 'a fuck', 'oh shit', 'oh shit']);
});

test('censors suggestions, and a picked one gives the field its original', async ({ openHtml }) => {
  const page = await openHtml(`<form id="f"><input id="field" name="q" list="list"></form>
    <datalist id="list"><option value="oh shit"><option value="oh fuck"><option>you ass</option><option value="calm"></datalist>`);
  await pollShown(page, `[...list.options].map(({ value }) => value.replaceAll('\u200b', ''))`).toEqual([
    'oh ****',
    'oh ****',
    'you ***',
    'calm',
  ]);
  // Automation cannot reach the browser's list, so this does what picking from it does.
  const sent = await evaluateIsolated(
    page,
    `[...list.options].map(({ value }) => {
    field.value = value;
    field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }));
    return new FormData(f).get('q');
  })`,
  );
  expect(sent).toEqual(['oh shit', 'oh fuck', 'you ass', 'calm']);
  await page.evaluate(`field.value = ''`);
  await page.type('#field', 'you ***');
  expect(await page.evaluate('field.value')).toBe('you ***');
});
