// Real libraries that take their data from the page's markup, and start after the word is masked.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/common/paths.ts';
import { textsOf } from './fixtures/controls.ts';
import { test as base, expect, textOf } from './fixtures/index.ts';

/** The default style, whose signs are syntax to a parser. */
const GRAWLIX = '[@!#$%^&*]{4}';
const MASKED = new RegExp(`oh\\s${GRAWLIX}`);

const test = base.extend({
  /** Loads files of node_modules, waits for the mask in `#source`, and runs the script on a timer. */
  startLate: async ({ minced, server, openHtml }, use) => {
    await minced.setSettings({ style: 'grawlix' });
    await use(async (files, markup, script) => {
      for (const file of files) {
        server.route({ [`/${file}`]: { body: readFileSync(join(ROOT, 'node_modules', file)) } });
      }
      const tags = files.map((file) =>
        file.endsWith('.css')
          ? `<link rel="stylesheet" href="/${file}">`
          : `<script src="/${file}"></script>`,
      );
      const page = await openHtml(`<script>
        errors = [];
        onerror = console.error = (...causes) => errors.push(causes.join());
        onunhandledrejection = ({ reason }) => errors.push(String(reason));
        </script>${tags.join('')}${markup}`);
      await expect.poll(() => textOf(page, '#source')).toMatch(MASKED);
      expect(await textOf(page, '#source')).not.toContain('shit');
      await page.evaluate(
        `new Promise((resolve) => setTimeout(() => resolve((async () => { ${script}; })())))`,
      );
      expect(await page.evaluate('errors')).toEqual([]);
      return page;
    });
  },
});

const EDITORS = {
  'CKEditor 5': {
    files: ['ckeditor5/dist/browser/ckeditor5.umd.js'],
    markup: '<div id="source"><p>oh shit, <strong>no</strong></p></div>',
    start: `const { ClassicEditor, Essentials, Paragraph, Bold } = CKEDITOR;
      editor = await ClassicEditor.create({ attachTo: source, licenseKey: 'GPL', plugins: [Essentials, Paragraph, Bold] })`,
    read: 'editor.getData()',
    draft: '<p>oh shit, <strong>no</strong></p>',
  },
  Quill: {
    files: ['quill/dist/quill.js'],
    markup: '<div id="source"><p>oh shit, <strong>no</strong></p></div>',
    start: 'editor = new Quill(source)',
    read: 'editor.getText()',
    draft: 'oh shit, no\n',
  },
  Ace: {
    files: ['ace-builds/src-min-noconflict/ace.js'],
    markup: '<div id="source" style="height: 100px">// oh shit\nreturn;</div>',
    start: 'editor = ace.edit(source)',
    read: 'editor.getValue()',
    draft: '// oh shit\nreturn;',
  },
};

for (const [name, { files, markup, start, read, draft }] of Object.entries(EDITORS)) {
  test(`${name} starts with the original of masked markup`, async ({ startLate }) => {
    const page = await startLate(files, markup, start);
    expect(await page.evaluate(read)).toBe(draft);
  });
}

test('DataTables searches and exports the original, and shows the mask', async ({ startLate }) => {
  const page = await startLate(
    ['datatables.net/js/dataTables.js', 'datatables.net-buttons/js/dataTables.buttons.js'],
    `<table id="source"><thead><tr><th>Name<th>Comment</thead>
      <tbody><tr><td>Ann</td><td>oh shit</td></tr><tr><td>Bob</td><td>all calm</td></tr></tbody></table>`,
    'table = new DataTable(source)',
  );
  expect(await page.evaluate('table.buttons.exportData().body')).toEqual([
    ['Ann', 'oh shit'],
    ['Bob', 'all calm'],
  ]);
  await page.type('[type=search]', 'shit');
  await expect.poll(() => textsOf(page, 'tbody td')).toEqual(['Ann', expect.stringMatching(MASKED)]);
  expect(await page.evaluate('table.buttons.exportData().body')).toEqual([['Ann', 'oh shit']]);
});

const FORMULA = String.raw`\text{oh shit} + x^2`;

for (const [how, text, start] of [
  ['auto-render', String.raw`So \(${FORMULA}\) holds`, 'renderMathInElement(source)'],
  ['render', FORMULA, 'katex.render(source.textContent, source)'],
]) {
  test(`KaTeX parses the original, and draws the mask: ${how}`, async ({ startLate }) => {
    const page = await startLate(
      ['katex/dist/katex.css', 'katex/dist/katex.js', 'katex/dist/contrib/auto-render.js'],
      `<p id="source">${text}</p>`,
      start,
    );
    expect(await page.evaluate(`document.querySelector('annotation').textContent`)).toBe(FORMULA);
    await expect.poll(() => textOf(page, '.katex-html')).toMatch(MASKED);
    await expect.poll(() => textOf(page, '#source')).not.toContain('shit');
  });
}

test('Mermaid parses the original, and draws the mask', async ({ startLate }) => {
  const page = await startLate(
    ['mermaid/dist/mermaid.min.js'],
    '<pre id="source">flowchart LR\n  first[oh shit] --> shit</pre>',
    'await mermaid.run({ nodes: [source] })',
  );
  expect(
    await page.evaluate(`[...source.querySelectorAll('.node')].map((node) => node.textContent)`),
  ).toEqual(['oh shit', 'shit']);
  await expect
    .poll(() => textsOf(page, '#source .node'))
    .toEqual([expect.stringMatching(MASKED), expect.stringMatching(`^${GRAWLIX}$`)]);
});
