import * as preact from 'preact';
import * as preactHooks from 'preact/hooks';
import { render } from 'preact-render-to-string';
import * as react from 'react';
import { renderToString } from 'react-dom/server';
import * as vue from 'vue';
import * as vueServer from 'vue/server-renderer';
import { componentOf, vueComponentOf } from './apps/comments.js';
import { svelteComponent } from './apps/svelte.ts';
import { bundle, runOnServer } from './bundle.ts';
import { evaluateIsolated, expect, expectText, poll, pollShown, statusOf, test } from './page-helpers.ts';

const FRAMEWORKS = {
  React: {
    markup: () => renderToString(react.createElement(componentOf(react.createElement, react.useState))),
    client: `import { createElement as h, useState, useEffect } from 'react';
      import { hydrateRoot } from 'react-dom/client';
      const Comments = componentOf(h, useState);
      const App = () => { useEffect(() => { window.ready = true; }); return h(Comments); };
      window.start = () => { hydrateRoot(root, h(App)); };`,
  },
  Preact: {
    markup: () => render(preact.h(componentOf(preact.h, preactHooks.useState), null)),
    client: `import { h, hydrate } from 'preact';
      import { useState } from 'preact/hooks';
      window.start = () => { hydrate(h(componentOf(h, useState)), root); window.ready = true; };`,
  },
  Vue: {
    markup: () => vueServer.renderToString(vue.createSSRApp(vueComponentOf(vue.h, vue.ref))),
    client: `import { createSSRApp, h, ref } from 'vue';
      window.start = () => { createSSRApp(vueComponentOf(h, ref)).mount(root); window.ready = true; };`,
  },
  'Vue, loading its component late': {
    markup: () => vueServer.renderToString(vue.createSSRApp(vueComponentOf(vue.h, vue.ref))),
    client: `import { createSSRApp, defineAsyncComponent, h, ref } from 'vue';
      const Late = defineAsyncComponent(() => new Promise((resolve) => setTimeout(() => {
        resolve(vueComponentOf(h, ref));
        setTimeout(() => { window.ready = true; });
      })));
      window.start = () => { createSSRApp(() => h(Late)).mount(root); };`,
  },
  Svelte: {
    markup: () =>
      runOnServer(
        `${svelteComponent('server')}; import { render } from 'svelte/server'; export const markup = render(Comments).body;`,
      ),
    client: `${svelteComponent('client')}; import { hydrate } from 'svelte';
      window.start = () => { hydrate(Comments, { target: window.root }); window.ready = true; };`,
  },
  Lit: {
    markup: () =>
      runOnServer(`import { render } from '@lit-labs/ssr'; import { html } from 'lit'; import { litView } from './apps/comments.js';
        export const markup = [...render(litView(html, 0))].join('');`),
    client: `import { hydrate } from '@lit-labs/ssr-client'; import { html, render } from 'lit'; import { litView } from './apps/comments.js';
      let count = 0;
      const onClick = () => render(litView(html, ++count, onClick), root);
      window.start = () => { hydrate(litView(html, 0, onClick), root); window.ready = true; };`,
  },
};

/** Frameworks say more in development, but check and repair differently in production. */
const BUILDS = Object.entries(FRAMEWORKS).flatMap(([name, framework]) =>
  ['production', 'development'].map((mode) => ({ ...framework, name, mode })),
);

for (const { name, mode, markup, client } of BUILDS) {
  test(`${name} quietly hydrates censored markup, and updates it, in ${mode}`, async ({
    minced,
    server,
    openHtml,
  }) => {
    server.route({
      '/app.js': bundle(`import { componentOf, vueComponentOf } from './apps/comments.js';${client}`, mode),
    });
    const page = await openHtml(`<div id="root">${await markup()}</div><script src="/app.js"></script>
      <script>errors = []; onerror = console.error = console.warn = (message) => errors.push(String(message)); served = whole;</script>`);
    const shown = '[whole.textContent, whole.title, mixed.textContent].join()';
    await pollShown(page, shown).toBe('oh ****,oh ****,**** 0 ****');
    await page.evaluate('start()');
    await poll(page, 'window.ready').toBe(true);
    expect(await page.evaluate('[errors, served === whole]')).toEqual([[], true]);
    expect(await evaluateIsolated(page, shown)).not.toMatch(/shit|fuck/);
    await pollShown(page, shown).toBe('oh ****,oh ****,**** 0 ****');
    await page.click('button');
    await pollShown(page, shown).toBe('**** off,**** off,**** 1');
    await page.click('button');
    await pollShown(page, shown).toBe('all calm,all calm,**** 2 ****');
    expect(await page.evaluate('errors')).toEqual([]);
    expect(await statusOf(minced, page)).toMatchObject({ hiddenCount: 2 });
    await minced.setSettings({ sites: { '127.0.0.1': { strictness: 'off' } } });
    await pollShown(page, shown).toBe('all calm,all calm,shit 2 fuck');
  });
}

test('React hydrates a late part of a censored page', async ({ server, openHtml }) => {
  const { createElement: h, Suspense } = react;
  server.route({
    '/app.js': bundle(`import { createElement as h, lazy, Suspense, useEffect } from 'react';
      import { hydrateRoot } from 'react-dom/client';
      const Part = () => { useEffect(() => { window.ready = true; }); return ['oh shit', h('b', null, 'fuck')]; };
      const Late = lazy(() => new Promise((resolve) => { window.start = () => resolve({ default: Part }); }));
      window.errors = [];
      hydrateRoot(root, h('p', null, h(Suspense, null, h(Late))), { onRecoverableError: (error) => errors.push(error.message) });`),
  });
  const markup = renderToString(h('p', null, h(Suspense, null, 'oh shit', h('b', null, 'fuck'))));
  const page = await openHtml(`<div id="root">${markup}</div><script src="/app.js"></script>`);
  await pollShown(page, 'root.innerText').toMatch(/^oh \*+$/);
  await poll(page, 'typeof start').toBe('function');
  await page.evaluate('start()');
  await poll(page, 'window.ready').toBe(true);
  expect(await page.evaluate('errors')).toEqual([]);
  await pollShown(page, 'root.innerText').toMatch(/^oh \*+$/);
});

const EDITORS = {
  ProseMirror: `import { schema } from 'prosemirror-schema-basic';
    import { EditorState } from 'prosemirror-state';
    import { EditorView } from 'prosemirror-view';
    window.start = () => {
      const doc = schema.node('doc', null, schema.node('paragraph', null, schema.text('oh shit')));
      const view = new EditorView(root, { state: EditorState.create({ doc }) });
      window.draft = () => view.state.doc.textContent;
    };`,
  CodeMirror: `import { EditorView } from '@codemirror/view';
    window.start = () => {
      const view = new EditorView({ doc: 'oh shit', parent: root });
      window.draft = () => view.state.doc.toString();
    };`,
};

for (const [name, client] of Object.entries(EDITORS)) {
  test(`leaves a draft in ${name} as it is typed`, async ({ server, openHtml }) => {
    server.route({ '/app.js': bundle(client) });
    const page = await openHtml('<h1 id="h">shit</h1><div id="root"></div><script src="/app.js"></script>');
    await expectText(page, 'h1', '****');
    await page.evaluate('start()');
    await page.click('[contenteditable]');
    await page.keyboard.press('End');
    await page.keyboard.type(' fuck');
    await poll(page, 'draft()').toBe('oh shit fuck');
    await page.evaluate('h.textContent = draft()');
    await expectText(page, 'h1', 'oh **** ****');
    await expectText(page, '[contenteditable]', 'oh shit fuck');
    expect(await page.evaluate('draft()')).toBe('oh shit fuck');
  });
}

test('leaves what is typed into a terminal as it is', async ({ server, openHtml }) => {
  server.route({
    '/app.js': bundle(`import { Terminal } from '@xterm/xterm';
      const terminal = new Terminal(); terminal.open(root); terminal.onData((data) => terminal.write(data)); terminal.focus();`),
  });
  const page = await openHtml('<h1 id="h">shit</h1><div id="root"></div><script src="/app.js"></script>');
  await page.keyboard.type('echo shit now');
  const row = `document.querySelector('.xterm-rows > div').textContent.replace(/\\s/g, ' ').trim()`;
  await pollShown(page, row).toBe('echo shit now');
  await page.evaluate(`h.textContent = 'oh shit'`);
  await expectText(page, 'h1', 'oh ****');
  expect(await evaluateIsolated(page, row)).toBe('echo shit now');
});
