import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { evaluateIsolated, expect, poll, test } from './page-helpers.ts';

const LINE = 'fix the shit parser';
const COVERED = 'fix the ____ parser';
const ROW_PX = 50;
/** Red letters on a grid, whatever holds them. */
const GRID = `<style>
  body, p, input, textarea, fieldset, iframe { margin: 0; padding: 0; border: 0; outline: 0; background: none; display: block }
  body, input, textarea { font: bold 40px/${ROW_PX}px monospace; color: red; caret-color: transparent; width: 30ch; white-space: pre-wrap }
  textarea { height: ${ROW_PX * 2}px; resize: none; scrollbar-width: none }
  ::selection { color: red; background: #def }
</style><body spellcheck="false">`;

/** Reads the screen: `text`, with an underscore for each letter that has no red in its cell. */
async function legible(page, text, letterPx) {
  const cell = letterPx ?? (await page.evaluate('document.body.getBoundingClientRect().width / 30'));
  const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
  function isInked(row, column) {
    for (let y = row * ROW_PX; y < (row + 1) * ROW_PX; y++) {
      for (let x = Math.round((column + 0.2) * cell); x < (column + 0.8) * cell; x++)
        if (data[(y * width + x) * 4] - data[(y * width + x) * 4 + 1] > 170) return true;
    }
    return false;
  }
  return text
    .split('\n')
    .map((line, row) => line.replace(/\S/g, (letter, column) => (isInked(row, column) ? letter : '_')))
    .join('\n');
}

/** The text is `seen`, but for its underscores. */
function expectSeen(page, seen, letterPx) {
  return expect.poll(() => legible(page, seen, letterPx).catch(String)).toBe(seen);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

const TEXT_OF_FIELD = 'field.value ?? field.textContent';

const READ_ONLY = {
  'a read-only input': `<input id="field" readonly value="${LINE}">`,
  'a disabled input': `<input id="field" disabled value="${LINE}">`,
  'a read-only e-mail field': `<input id="field" type="email" readonly value="${LINE}">`,
  'a read-only text area': `<textarea id="field" readonly>${LINE}</textarea>`,
  'a text area in a disabled group': `<fieldset disabled><textarea id="field">${LINE}</textarea></fieldset>`,
  'a read-only editor': `<p id="field" role="textbox" aria-readonly="true">${LINE}</p>`,
};

for (const [name, html] of Object.entries(READ_ONLY)) {
  test(`${name} is covered, also while selected, and keeps its text`, async ({ minced, openHtml }) => {
    const page = await openHtml(GRID + html);
    await expectSeen(page, COVERED);
    await page.evaluate('field.select ? field.select() : getSelection().selectAllChildren(field)');
    await expectSeen(page, COVERED);
    expect(await evaluateIsolated(page, TEXT_OF_FIELD)).toBe(LINE);
    await minced.setSettings({ countOnly: true });
    await expectSeen(page, LINE);
  });
}

test('a cover follows the value, the scrolling and the state of its field', async ({ openHtml }) => {
  const page = await openHtml(`${GRID}<textarea id="field" readonly>all is well here now</textarea>`);
  await expectSeen(page, 'all is well here now');
  await page.evaluate(`field.value = 'one\\ntwo shit\\nshit three\\nfour'`);
  await expectSeen(page, 'one\ntwo ____');
  await page.evaluate(`field.scrollTop = ${ROW_PX}`);
  await expectSeen(page, 'two ____\n____ three');
  await page.evaluate(`field.scrollTop = 0; field.value = '${LINE}'; field.style.width = '9ch'`);
  await expectSeen(page, 'fix the\n____');
  await page.evaluate('field.readOnly = false');
  await expectSeen(page, 'fix the\nshit');
  await page.evaluate('field.disabled = true');
  await expectSeen(page, 'fix the\n____');
});

const EDITORS = {
  'an editable element': `<div id="field" contenteditable>${LINE}</div>`,
  'a text area': `<textarea id="field">${LINE}</textarea>`,
  'an input': `<input id="field" value="${LINE}">`,
};

for (const [name, html] of Object.entries(EDITORS)) {
  test(`${name} is covered by the setting, but for the word being typed`, async ({ minced, openHtml }) => {
    const page = await openHtml(`${GRID}${html}<p id="other">shit</p>`);
    await expect.poll(() => evaluateIsolated(page, 'other.textContent')).toBe('****');
    await expectSeen(page, LINE);
    await minced.setSettings({ style: 'asterisk', coverEditors: true });
    await expectSeen(page, COVERED);
    // The caret alone shows nothing.
    await page.mouse.click(250, 25);
    await expectSeen(page, COVERED);
    await press(page, 'End');
    await page.keyboard.type(' fuck');
    await expectSeen(page, `${COVERED} fuck`);
    await page.keyboard.type(' ass');
    await expectSeen(page, `${COVERED} ____ ass`);
    await press(page, 'Home');
    await expectSeen(page, `${COVERED} ____ ___`);
    await page.keyboard.type('a ');
    await expectSeen(page, `a ${COVERED} ____ ___`);
    expect(await evaluateIsolated(page, TEXT_OF_FIELD)).toBe(`a ${LINE} fuck ass`);
    await expect
      .poll(async () => {
        await press(page, 'Control', 'z');
        return evaluateIsolated(page, TEXT_OF_FIELD);
      })
      .toBe(LINE);
    await expectSeen(page, COVERED);
  });
}

test('a cover holds where a highlight alone would not', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk', coverEditors: true });
  const page =
    await openHtml(`${GRID}<div contenteditable><p>${LINE}</p><p style="text-shadow: 0 0 red">shit</p><svg
    style="display: block" height="${ROW_PX}"><text y="40" fill="red">shit</text></svg></div><p id="host"></p><script>
    host.attachShadow({ mode: 'closed' }).innerHTML = '<div contenteditable>${LINE}</div>'</script>`);
  const covered = `${COVERED}\n____\n____\n${COVERED}`;
  await expectSeen(page, covered);
  await page.evaluate('CSS.highlights.clear()');
  await expectSeen(page, covered);
  await page.evaluate('document.adoptedStyleSheets = []');
  await expectSeen(page, covered);
  await minced.setSettings({ coverEditors: false });
  await expectSeen(page, `${LINE}\nshit\nshit\n${LINE}`);
});

test('a masked text that becomes an editor is covered instead, and masked again afterwards', async ({
  minced,
  openHtml,
}) => {
  await minced.setSettings({ coverEditors: true, style: { name: 'phrase', text: 'no' } });
  const page = await openHtml(`${GRID}<p id="field">${LINE}</p>`);
  const shown = () => expect.poll(() => evaluateIsolated(page, 'field.textContent'));
  await shown().toBe('fix the no parser');
  await page.evaluate(`field.contentEditable = 'true'`);
  await expectSeen(page, COVERED);
  await shown().toBe(LINE);
  await page.evaluate(`field.contentEditable = 'false'`);
  await expectSeen(page, 'fix the no parser');
  await shown().toBe('fix the no parser');
});

test('a covered word is counted, and can be uncovered', async ({ minced, openHtml }) => {
  const page = await openHtml(GRID + READ_ONLY['a read-only editor']);
  await expectSeen(page, COVERED);
  const tabId = await minced.tabId(page);
  await expect
    .poll(() => minced.evaluate((api, id) => api.tabs.sendMessage(id, { type: 'frame-status' }), tabId))
    .toMatchObject({ words: [{ word: 'shit', count: 1 }] });
  await page.bringToFront();
  for (const key of ['Alt', 'Shift']) await page.keyboard.down(key);
  await page.mouse.click(250, 25);
  for (const key of ['Alt', 'Shift']) await page.keyboard.up(key);
  await expectSeen(page, LINE);
  await press(page, 'Escape');
  await expectSeen(page, COVERED);
});

test('a PDF that pdf.js shows is covered, and its text layer keeps its text', async ({
  minced,
  server,
  openHtml,
}) => {
  const drawing = `1 0 0 rg BT /F 40 Tf 0 60 Td (${LINE}) Tj ET`;
  const library = (path) => ({ body: readFileSync(`node_modules/pdfjs-dist/${path}`) });
  server.route({
    '/pdf.mjs': library('legacy/build/pdf.mjs'),
    '/worker.mjs': library('legacy/build/pdf.worker.mjs'),
    '/viewer.css': library('web/pdf_viewer.css'),
    '/paper.pdf': `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 600 100]/Contents 4 0 R
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier-Bold>>>>>>>> endobj
4 0 obj <</Length ${drawing.length}>> stream
${drawing}
endstream endobj
trailer <</Root 1 0 R>>`,
  });
  const page = await openHtml(`<link rel="stylesheet" href="/viewer.css">
    <body style="margin: 0; --total-scale-factor: 1; --scale-round-x: 1px; --scale-round-y: 1px">
    <canvas id="picture" width="600" height="100"></canvas><div id="layer" class="textLayer"></div><script type="module">
      import * as pdfjs from '/pdf.mjs';
      pdfjs.GlobalWorkerOptions.workerSrc = '/worker.mjs';
      const sheet = await (await pdfjs.getDocument('/paper.pdf').promise).getPage(1);
      const viewport = sheet.getViewport({ scale: 1 });
      await sheet.render({ canvas: picture, viewport }).promise;
      await new pdfjs.TextLayer({ textContentSource: sheet.streamTextContent(), container: layer, viewport }).render();
    </script>`);
  await poll(page, 'layer.textContent').toBe(LINE);
  await expectSeen(page, COVERED, 24);
  await page.evaluate('getSelection().selectAllChildren(layer)');
  await expect.poll(() => legible(page, '        shit', 24)).toBe('        ____');
  expect(await evaluateIsolated(page, 'layer.textContent')).toBe(LINE);
  await page.evaluate('getSelection().removeAllRanges()');
  await minced.setSettings({ countOnly: true });
  await expectSeen(page, LINE, 24);
  // As in older versions.
  await page.addStyleTag({ content: '.textLayer { opacity: 0.2 }' });
  await minced.setSettings({});
  await expectSeen(page, COVERED, 24);
  await minced.setSettings({ countOnly: true });
  await poll(page, 'getComputedStyle(layer).opacity').toBe('0.2');
});
