import { bundle } from './bundle.ts';
import { evaluateIsolated, expect, expectText, poll, pollShown, shareNodes, test } from './page-helpers.ts';

const ORIGINAL = 'fix the shit parser';
const MASKED = 'fix the **** parser';
const LABEL = `<p id="label" title="${ORIGINAL}">fix the <b>sh</b>it parser</p>`;

const PHRASE = { name: 'phrase', text: '[no way]' };

/** Each must give the original. */
const READS = [
  'label.textContent',
  'label.innerText',
  'label.outerText',
  `[...label.childNodes].map((node) => node.nodeValue ?? node.firstChild.data).join('')`,
  `label.innerHTML.replace(/<.*?>/g, '')`,
  `label.outerHTML.match(/title="(.*?)"/)[1]`,
  `label.getHTML().replace(/<.*?>/g, '')`,
  `new XMLSerializer().serializeToString(label).replace(/<.*?>/g, '')`,
  `new XMLSerializer().serializeToString(document).match(/<title>(.*?)</)[1]`,
  `{ const links = document.evaluate('//a', document);
    const text = document.evaluate('normalize-space(.)', links.iterateNext()).stringValue; links.iterateNext() ?? text }`,
  'label.title',
  `label.getAttribute('title')`,
  'label.attributes.title.value',
  `new Option(label.cloneNode(true).textContent).text`,
  'document.importNode(label, true).title',
  'document.title',
  'picture.alt',
  'field.placeholder',
  'field.ariaLabel',
  'link.text',
  'choice.options[0].text',
  'action.value',
  'tip.dataset.tip',
  'open.textContent',
  'closed.innerHTML',
  'closed.firstChild.data',
  'frames[0].document.body.innerText',
  `styled.innerText.toLowerCase().split('\\n').at(-1)`,
  '(getSelection().selectAllChildren(label), String(getSelection()))',
  '(doomed = gone, gone.remove(), doomed.textContent)',
  'link.firstChild.wholeText',
  'link.firstChild.substringData(0, link.firstChild.length)',
  `label.getAttributeNS(null, 'title')`,
  `({ ...tip.dataset }).tip`,
  '(range.selectNodeContents(label), String(range))',
  '(range.selectNode(label), range.cloneContents().textContent)',
  '(range.selectNode(label), range.cloneContents().firstChild.title)',
  `(document.createElement('p').appendChild(document.createDocumentFragment().appendChild(moved)).parentNode.innerHTML.replace(/<.*?>/g, ''))`,
  `choice.innerHTML.replace(/<.?option>/g, '')`,
  `fallback.innerHTML.replace('<noscript><img alt="&amp;"></noscript>', '')`,
  `document.documentElement.outerHTML.match(/<title>(.*?)</)[1]`,
  'player.textTracks[0].cues[0].text',
  `document.evaluate('string(//a)', document, null, 2).stringValue`,
  `document.evaluate('string(//a)', document, null, 2, document.evaluate('1', document, null, 2)).stringValue`,
  `document.evaluate('//a[contains(., "the shit")]', document, null, 9).singleNodeValue.text`,
  `document.evaluate('//p/@title', document, null, 9).singleNodeValue.nodeValue`,
  `a.getHTML({ shadowRoots: [open] }).replace(/<.*?>/g, '')`,
];

for (const style of ['asterisk', PHRASE]) {
  test(`whatever the page reads is its own text: ${style.name ?? style}`, async ({ minced, openHtml }) => {
    await minced.setSettings({ style });
    const masked = ORIGINAL.replace('shit', style.text ?? '****');
    const page =
      await openHtml(`<title>${ORIGINAL}</title><style>#tip::after { content: attr(data-tip) }</style>
      <form name="host"></form>${LABEL}<img id="picture" alt="${ORIGINAL}"><a id="link">${ORIGINAL}</a><p id="moved">${ORIGINAL}</p>
      <input id="field" placeholder="${ORIGINAL}" aria-label="${ORIGINAL}"><input id="action" type="button" value="${ORIGINAL}">
      <select id="choice"><option>${ORIGINAL}</select><span id="tip" data-tip="${ORIGINAL}"></span><p id="gone">${ORIGINAL}</p>
      <div id="styled"><p hidden>fix the fuck parser</p><p>${masked}</p><p style="text-transform: uppercase">fix  the shit\n parser</p></div>
      <p id="fallback"><noscript><img alt="&amp;"></noscript>${ORIGINAL}</p><video id="player"></video>
      <div id="a"></div><div id="b"></div><iframe srcdoc="${ORIGINAL}"></iframe><script>
        { const [open, closed] = [a.attachShadow({ mode: 'open' }), b.attachShadow({ mode: 'closed' })];
        const [range, moved] = [new Range(), window.moved];
        open.append('${ORIGINAL}'); closed.append('${ORIGINAL}');
        player.addTextTrack('captions').addCue(new VTTCue(0, 9, '${ORIGINAL}'));
        Object.assign(window, { openRoot: open, closedRoot: closed, doomed: gone });
        window.read = (source) => { try { return eval(source); } finally { document.body.append(doomed, moved); } }; }
      </script>`);
    await shareNodes(page, 'openRoot', 'closedRoot');
    const shown = `[label, link, moved, gone, openRoot, closedRoot, frames[0].document.body].map((node) => node.textContent)
      .concat(document.title, label.title, picture.alt, tip.dataset.tip, player.textTracks[0].cues[0].text)`;
    for (const read of READS) {
      await pollShown(page, shown).toEqual(Array(12).fill(masked));
      expect.soft(await page.evaluate((source) => window.read(source), read), read).toBe(ORIGINAL);
    }
    await pollShown(page, shown).toEqual(Array(12).fill(masked));
  });
}

test('a list is saved with its own words at any time, also while they are blank', async ({
  server,
  openHtml,
}) => {
  server.route({ '/ping': 'pong' });
  const page =
    await openHtml(`<ul id="list"></ul><input id="field"><p id="card" style="transition: opacity 10ms">Card</p><script>
    const saved = {};
    let writes = 0;
    const save = (when) => { saved[when] = list.innerHTML; };
    field.onblur = () => save('blur');
    card.ontransitionend = () => save('transitionend');
    card.ondragend = () => save('dragend');
    function add() {
      // It hears of the blank, and then of the mask.
      new MutationObserver(() => {
        saved[++writes] = list.innerHTML;
      }).observe(list, { subtree: true, characterData: true });
      list.innerHTML = '<li>${ORIGINAL}</li>';
    }
    async function later() {
      field.focus(); field.dispatchEvent(new Event('blur')); card.style.opacity = 0.5; card.dispatchEvent(new Event('dragend'));
      setTimeout(save, 0, 'timer');
      await fetch('/ping');
      save('fetch');
    }</script>`);
  await page.evaluate('add()');
  await expectText(page, '#list', MASKED);
  await page.evaluate('later()');
  const times = [1, 2, 'blur', 'dragend', 'transitionend', 'timer', 'fetch'];
  await poll(page, 'saved').toEqual(Object.fromEntries(times.map((when) => [when, `<li>${ORIGINAL}</li>`])));
});

test("an option's value is the one that the page has set since", async ({ openHtml }) => {
  const page = await openHtml(`<select id="choice"><option>${ORIGINAL}</select>`);
  await expectText(page, '#choice', MASKED);
  expect(await page.evaluate(`choice[0].value = '42'; [choice[0].value, choice.innerHTML]`)).toEqual([
    '42',
    `<option value="42">${ORIGINAL}</option>`,
  ]);
});

test('a custom element that hears of its masked caption reads the text that was masked just before', async ({
  minced,
  openHtml,
}) => {
  await minced.setSettings({ style: 'asterisk' });
  const page = await openHtml(`<script>const reads = new Set();
    customElements.define('task-button', class extends HTMLInputElement {
      static observedAttributes = ['value'];
      attributeChangedCallback(_, earlier) { if (earlier) reads.add(a.textContent); }
    }, { extends: 'input' })</script><input id="action" type="button" value="shit">`);
  await pollShown(page, 'action.value').toBe('****');
  await page.evaluate((text) => {
    document.body.innerHTML = `<p id="a">${text}</p><input id="action" is="task-button" type="button" value="oh shit">`;
  }, ORIGINAL);
  await pollShown(page, 'action.value').toBe('oh ****');
  expect(await page.evaluate('[...reads]')).toEqual([ORIGINAL]);
});

test('a removed word is read in its place', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'remove' });
  const page = await openHtml('<div id="all"><p>Hello</p><p>shit happens</p><p>oh <b>shit</b>!</p></div>');
  await pollShown(page, 'all.textContent').not.toMatch(/shit|\u2007/);
  expect(await page.evaluate('all.innerText')).toBe('Hello\n\nshit happens\n\noh shit!');
});

const LINE = 'a motherfucker and the shit parser';

/** Each works at offsets that it has found in the original, and must give what it gives without Minced. */
const CUTS = [
  `range.setStart(node, at('parser')); range.setEnd(node, node.length); [String(range), range.startOffset, range.endOffset]`,
  `pick('fucker'); [String(range), range.startOffset, range.endOffset, range.cloneContents().textContent]`,
  `pick('shit'); [range.isPointInRange(node, at('it p')), range.comparePoint(node, at('arser'))]`,
  `getSelection().setBaseAndExtent(node, at('the sh'), node, at(' parser'));
    [String(getSelection()), getSelection().anchorOffset, getSelection().focusOffset]`,
  `[node.splitText(at('parser')).data, node.data, node.wholeText]`,
  `[node.splitText(at('it p')).data, node.data]`,
  `node.splitText(at('and')); line.normalize(); line.childNodes.length`,
  `node.data += ' and more'`,
  `node.appendData(' and more'); node.data`,
  `node.insertData(at('parser'), 'new '); node.deleteData(at('and'), 4); node.replaceData(at('new'), 3, 'old'); node.data`,
  `pick('the shit'); range.surroundContents(document.createElement('mark'))`,
  `pick('fucker'); range.surroundContents(document.createElement('mark'))`,
  `pick('the shit '); range.extractContents().textContent`,
  `pick(' and the'); range.deleteContents()`,
  `pick('parser'); range.insertNode(document.createElement('br'))`,
  `const ranges = ['and', 'shit', 'parser'].map((word) => (pick(word), range.cloneRange()));
    for (const each of ranges) each.surroundContents(document.createElement('mark')); ranges.map(String)`,
  `line.innerHTML += '<i>more</i>'`,
];

for (const style of ['asterisk', PHRASE, { name: 'phrase', text: '-' }]) {
  test(`offsets count in the original: ${style.text ?? style}`, async ({ minced, launch, server }) => {
    await minced.setSettings({ style });
    server.route({
      '/': `<p id="line"></p><script>
        function cut(source) {
          const [node, range] = [line.firstChild, new Range()];
          const at = (word) => node.data.indexOf(word);
          const pick = (word) => { range.setStart(node, at(word)); range.setEnd(node, at(word) + word.length); };
          return [eval(source), line.innerHTML];
        }</script>`,
    });
    const control = await (await launch({ extension: false })).open(server.url());
    const page = await minced.open(server.url());
    const expectMasked = () => pollShown(page, 'line.textContent').not.toMatch(/fuck|shit|\u2007/);
    for (const source of CUTS) {
      for (const each of [control, page]) await each.evaluate(`line.textContent = '${LINE}'`);
      expect(await evaluateIsolated(control, 'line.textContent')).toBe(LINE);
      await expectMasked();
      const cut = (each) => each.evaluate((code) => window.cut(code), source);
      expect.soft(await cut(page), source).toEqual(await cut(control));
      await expectMasked();
      expect
        .soft(await page.evaluate('line.innerHTML'), source)
        .toBe(await control.evaluate('line.innerHTML'));
    }
  });
}

test('a label is renamed, and a list saved, with their own words', async ({ server, openHtml }) => {
  server.route({ '/app.js': bundle(`import $ from 'jquery'; window.$ = $;`) });
  const page =
    await openHtml(`<ul id="list"><li id="task">${ORIGINAL}</li><li id="other">${ORIGINAL}</li></ul>
    <button id="save">Save</button><script src="/app.js"></script><script>
    $(task).on('click', function () { $(this).replaceWith($('<textarea>').val($(this).text())); });
    save.onclick = () => { localStorage.tasks = list.innerHTML; };</script>`);
  await expectText(page, '#other', MASKED);
  await page.click('#save');
  expect(await page.evaluate('localStorage.tasks')).toBe(
    `<li id="task">${ORIGINAL}</li><li id="other">${ORIGINAL}</li>`,
  );
  await page.click('#task');
  await poll(page, `document.querySelector('textarea').value`).toBe(ORIGINAL);
  await expectText(page, '#other', MASKED);
});

test("a copy button copies the original, and the user's own copy what is shown", async ({
  server,
  openHtml,
}) => {
  server.route({ '/app.js': bundle(`import Clipboard from 'clipboard'; new Clipboard('#library');`) });
  const page = await openHtml(`<code id="code">${ORIGINAL}</code><textarea id="field"></textarea>
    <button id="library" data-clipboard-target="#code">Copy</button>
    <div id="host"><template shadowrootmode="open"><p>${ORIGINAL}?</p></template></div>
    <button id="inner" onclick="getSelection().selectAllChildren(host.shadowRoot.firstChild); document.execCommand('copy')">Copy</button>
    <button id="modern" onclick="navigator.clipboard.writeText(code.innerText + '!').then(() => { window.done = true; })">Copy</button>
    <script src="/app.js"></script>`);
  await expectText(page, '#code', MASKED);
  async function press(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }
  async function expectPasted(text) {
    await page.evaluate(`field.value = ''`);
    await page.click('#field');
    await press('v');
    await poll(page, 'field.value').toBe(text);
  }
  await page.click('#library');
  await expectPasted(ORIGINAL);
  await page.evaluate('field.blur(); getSelection().selectAllChildren(code)');
  await press('c');
  await expectPasted(MASKED);
  await page.evaluate(`field.blur(); getSelection().selectAllChildren(code);
    document.addEventListener('copy', (event) => {
      event.clipboardData.setData('text/plain', getSelection() + ' (source)');
      event.preventDefault();
    }, { once: true })`);
  await press('c');
  await expectPasted(`${MASKED} (source)`);
  await expectText(page, '#code', MASKED);
  await page.click('#inner');
  await expectPasted(`${ORIGINAL}?`);
  await page.click('#modern');
  await poll(page, 'window.done').toBe(true);
  await expectPasted(`${ORIGINAL}!`);
});

test('a read changes nothing: no observer or live region hears of it, and the selection stays', async ({
  openHtml,
}) => {
  const page = await openHtml(`<div aria-live="polite">${LABEL}</div><p style="height: 300vh"></p><script>
    onkeydown = () => { window.read = [label.innerText, label.outerHTML, document.body.cloneNode(true).textContent][0]; };</script>`);
  await expectText(page, '#label', MASKED);
  await page.evaluate(`getSelection().setBaseAndExtent(label.firstChild, 4, label.lastChild, 1); scrollTo(0, 10); changes = 0;
    new MutationObserver(() => changes++).observe(document, { subtree: true, characterData: true, attributes: true, childList: true })`);
  await page.keyboard.press('x');
  await poll(page, '[read, changes, String(getSelection()), scrollY]').toEqual([ORIGINAL, 0, 'the shi', 10]);
  expect(await evaluateIsolated(page, 'String(getSelection())')).toBe('the ***');
});

for (const name of ['alert', 'confirm', 'print']) {
  test(`text that a handler writes is hidden before ${name} shows the page`, async ({ openHtml }) => {
    const page =
      await openHtml(`<script>const shownIn = Text.prototype.__lookupGetter__('data')</script>${LABEL}<p id="copy"></p><script>
      // Stands in for the dialog, which automation cannot look behind. Reading its arguments is its first step.
      const look = () => { window.behind = shownIn.call(copy.firstChild); return ''; };
      onbeforeprint = look;
      label.onclick = () => { copy.textContent = label.textContent; ${name}({ toString: look }); };</script>`);
    test.skip(
      name === 'print' && (await page.browser().version()).includes('firefox'),
      'Firefox waits in its print dialog',
    );
    page.on('dialog', (dialog) => dialog.accept());
    await expectText(page, '#label', MASKED);
    await page.click('#label');
    await poll(page, 'window.behind').toMatch(/^fix the [\u2007*]{4} parser$/);
  });
}

const CODE = 'const bug = "oh shit"; // fuck this\nreturn bug;';

for (const [how, rebuild] of Object.entries({
  'highlight.js': 'hljs.highlightElement(code)',
  'splitting and wrapping': `const part = code.firstChild.splitText(18); part.splitText(11); const mark = document.createElement('mark');
    mark.textContent = part.data; part.replaceWith(mark)`,
  'emptying and filling': `const words = code.textContent.split(/(?= )/); code.textContent = '';
    for (const word of words) code.appendChild(document.createElement('span')).append(word)`,
})) {
  for (const style of ['grawlix', PHRASE]) {
    test(`text that is rebuilt by ${how} keeps its originals: ${style.name ?? style}`, async ({
      minced,
      server,
      openHtml,
    }) => {
      await minced.setSettings({ style });
      server.route({ '/app.js': bundle(`import hljs from 'highlight.js/lib/common'; window.hljs = hljs;`) });
      const page = await openHtml(
        `<pre><code id="code" class="language-js">${CODE}</code></pre><script src="/app.js"></script>`,
      );
      await pollShown(page, 'code.textContent').not.toMatch(/shit|fuck|\u2007/);
      const masked = await evaluateIsolated(page, 'code.textContent');
      await page.evaluate(`{ ${rebuild} }`);
      expect(await page.evaluate('code.childElementCount')).toBeGreaterThan(0);
      await expectText(page, '#code', masked);
      await page.evaluate(`code.contentEditable = 'true'`);
      await expectText(page, '#code', CODE);
      await page.evaluate(`code.contentEditable = 'false'`);
      await expectText(page, '#code', masked);
      await minced.setSettings({ style, countOnly: true });
      await expectText(page, '#code', CODE);
    });
  }
}
