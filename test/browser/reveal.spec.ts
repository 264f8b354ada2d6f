import { pressShortcut } from './fixtures/browser-controls.ts';
import { evaluateIsolated, expect, expectText, pollShown, statusOf, test } from './page-helpers.ts';

/** Runs the code in an animation callback, the last chance before a paint, and gives what that paint shows. */
function paintedAfter(page, code) {
  return evaluateIsolated(
    page,
    `new Promise((resolve) => requestAnimationFrame(() => {
      ${code};
      new ResizeObserver(() => resolve(p.textContent)).observe(document.documentElement);
    }))`,
  );
}

async function reveal(minced, page) {
  await pollShown(page, 'p.textContent').toContain('****');
  await pressShortcut(minced, page, 'toggle-originals');
  await pollShown(page, 'p.textContent').not.toContain('****');
}

test('the originals are hidden again before another page is painted', async ({ minced, openHtml }) => {
  const page = await openHtml('<p id="p">shit</p>');
  for (const change of [
    `pushState(null, '', '/next')`,
    `pushState(null, '', '?page=2')`,
    `replaceState(null, '', '/other')`,
    `pushState(null, '', '#/inbox')`,
    `pushState(null, '', '#!sent')`,
  ]) {
    await reveal(minced, page);
    const painted = await paintedAfter(page, `history.${change}; p.textContent = 'oh fuck'`);
    expect(painted, change).toMatch(/^oh [\u2007*]{4}$/);
    await expectText(page, '#p', 'oh ****');
    expect(await statusOf(minced, page)).toMatchObject({ isRevealed: false });
  }
});

test('going back or forward hides them, in inner frames too', async ({ minced, openHtml, server }) => {
  server.route({ '/inner': '<p>shit</p>' });
  const page = await openHtml(`<p id="p">shit</p><iframe src="${server.otherUrl('/inner')}"></iframe>`);
  const frame = page.frames()[1];
  await page.evaluate(`history.pushState(null, '', '/next')`);
  for (const step of ['back', 'forward']) {
    await reveal(minced, page);
    await expectText(frame, 'p', 'shit');
    await page.evaluate(`history.${step}()`);
    await expectText(page, '#p', '****');
    await expectText(frame, 'p', '****');
  }
});

test('a hidden tab that goes on to another page hides its title', async ({ minced, openHtml }) => {
  const page = await openHtml('<title>shit</title><p id="p">shit</p>');
  await reveal(minced, page);
  await minced.open('about:blank');
  await pollShown(page, 'document.hidden').toBe(true);
  await page.evaluate(`history.pushState(null, '', '/next'); document.title = 'oh fuck'`);
  await pollShown(page, 'document.title').toBe('oh ****');
});

test('the originals stay for as long as the page does', async ({ minced, openHtml, server }) => {
  server.route({ '/inner': '<p>shit</p>' });
  const page = await openHtml('<p id="p">shit</p><iframe src="/inner"></iframe>');
  await reveal(minced, page);
  await expectText(page.frames()[1], 'p', 'shit');
  for (const change of [
    `location.hash = 'p'`,
    `history.replaceState({ scroll: 1 }, '')`,
    `history.pushState(null, '', location.pathname)`,
    `frames[0].history.pushState(null, '', '/next')`,
  ])
    expect(await paintedAfter(page, change), change).toBe('shit');
  expect(await statusOf(minced, page)).toMatchObject({ isRevealed: true });
  await expectText(page.frames()[1], 'p', 'shit');
});
