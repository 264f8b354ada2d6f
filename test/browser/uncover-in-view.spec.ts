import { pressShortcut } from './fixtures/browser-controls.ts';
import { evaluateIsolated, expectText, pollShown, test } from './page-helpers.ts';

const GAP = '<div style="height: 3000px"></div>';
const SHOWN = `[...document.querySelectorAll('p')].filter((p) => p.textContent.includes('shit')).map((p) => p.id)`;

/** Presses the shortcut once for each id, which must then be the only paragraph that shows its word. */
async function expectPicks(minced, page, ids, frame = page) {
  for (const id of ids) {
    await pressShortcut(minced, page, 'uncover-word');
    await pollShown(frame, SHOWN).toEqual([id]);
  }
}

const UNSEEN = {
  'scrolled away': `<p>shit</p>${GAP}`,
  'clipped by an ancestor':
    '<div style="height: 20px; overflow: auto"><div style="height: 40px"></div><p>shit</p></div>',
  'clipped by its own element': '<p style="height: 20px; overflow: hidden">one<br>two<br>shit</p>',
  'off to the side':
    '<p style="position: absolute; left: -500px">shit</p><p style="margin-left: 5000px">shit</p>',
  'under a fixed header':
    '<p>shit</p><div style="position: fixed; inset: 0 0 auto; height: 45px; background: red"></div>',
  'under a sticky header':
    '<div style="position: sticky; top: 0; height: 60px; margin-bottom: -60px; background: red"></div><p>shit</p><br>',
};

for (const [where, markup] of Object.entries(UNSEEN)) {
  test(`the shortcut passes over a word that is ${where}`, async ({ minced, openHtml }) => {
    const page = await openHtml(`${markup}<p id="a">shit</p><p id="b">shit</p>`);
    await expectText(page, '#b', '****');
    await page.evaluate(`b.scrollIntoView({ block: 'nearest' })`);
    await expectPicks(minced, page, ['a', 'b', 'a']);
  });
}

test('the shortcut finds words that only seem out of view', async ({ minced, openHtml }) => {
  const page = await openHtml(`<p id="spilt" style="height: 0; margin-bottom: 50px">shit</p>
    <div style="position: relative"><p id="card">shit</p><a href="/" style="position: absolute; inset: 0"></a></div>
    <div style="height: 0; overflow: hidden"><p id="fixed" style="position: fixed; right: 0">shit</p></div>
    <div style="position: fixed; inset: 200px 0 0"></div>
    <p id="caption" style="position: fixed; top: 250px; pointer-events: none">shit</p>`);
  await expectText(page, '#caption', '****');
  await expectPicks(minced, page, ['spilt', 'card', 'fixed', 'caption']);
});

test('the shortcut passes over the part of a frame that is out of view', async ({
  minced,
  openHtml,
  server,
}) => {
  server.route({
    '/inner': '<p>shit</p><div style="height: 400px"></div><p id="a">shit</p><p id="b">shit</p>',
  });
  const page = await openHtml(`<iframe height="600" src="${server.otherUrl('/inner')}"></iframe>${GAP}`);
  const frame = page.frames()[1];
  await expectText(frame, '#b', '****');
  await page.evaluate('scrollTo(0, 200)');
  await page.mouse.click(200, 100);
  await pollShown(frame, 'document.hasFocus()').toBe(true);
  await expectPicks(minced, page, ['a', 'b', 'a'], frame);
});

test('the shortcut starts at the selection, or near a caret or focus that is in view', async ({
  minced,
  openHtml,
}) => {
  const page =
    await openHtml(`<p id="a">shit</p><p id="b">shit, he said</p><p id="c">shit <input id="near"></p>
    ${GAP}<p id="d">shit</p><input id="far">`);
  await expectText(page, '#d', '****');
  for (const [move, picks] of [
    ['getSelection().collapse(b.firstChild, 8)', ['b', 'c', 'a']],
    ['near.focus()', ['c', 'a']],
    ['far.focus({ preventScroll: true })', ['a']],
    ['far.blur(); getSelection().selectAllChildren(d)', ['d']],
  ]) {
    await evaluateIsolated(page, move);
    await expectPicks(minced, page, picks);
    await page.keyboard.press('Escape');
    await pollShown(page, SHOWN).toEqual([]);
  }
});
