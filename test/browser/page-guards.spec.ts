import { evaluateInServiceWorker } from '../../scripts/dev/browser/worker.ts';
import * as events from '../../src/page/dom/events.ts';
import type { Session } from './fixtures/index.ts';
import { expect, expectText, pollShown, test } from './page-helpers.ts';

test("the hook's events tell a page no setting, and cannot stop the filter", async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk', blocked: ['broccoli'] });
  const page = await openHtml(`<script>
    types = ${JSON.stringify(Object.values(events))};
    heard = new Set();
    for (const type of [...types, 'message']) addEventListener(type, (event) => heard.add(event.detail ?? event.data), true);
    </script><p id="p">oh shit</p>`);
  await expectText(page, 'p', 'oh ****');
  expect(await page.evaluate('[...heard].filter(Boolean)')).toEqual(
    minced.name === 'firefox' ? ['oh shit'] : [],
  );
  expect(await page.evaluate('Reflect.ownKeys(window).map(String).join()')).not.toMatch(/minced|wxt/i);
  await page.evaluate(`for (const type of types) for (const target of [window, document, p, p.firstChild])
    target.dispatchEvent(new CustomEvent(type, { detail: { enabled: false } }))`);
  await page.evaluate(`p.append(' broccoli')`);
  await expectText(page, 'p', 'oh **** ********');
});

test('the worker refuses a malformed message, and names the cause', async ({ minced }) => {
  for (const [message, cause] of [
    ['hello', 'message'],
    [{ type: 'unknown' }, 'type'],
    [{ type: 'tab-status', tabId: '1' }, 'tabId'],
    [{ type: 'censor', runs: [] }, 'type'],
  ]) {
    expect(await minced.evaluate((api, sent) => api.runtime.sendMessage(sent), message)).toEqual({
      ok: false,
      error: expect.stringContaining(`Message refused: ${cause}:`),
    });
  }
});

/** Makes the worker's digests fail, and with them each new plan, or work again. */
async function setBroken(session: Session, isBroken: boolean) {
  const change = (scope, broken) => {
    if (broken) scope.crypto.subtle.digest = () => scope.Promise.reject(new scope.Error('Out of order'));
    else delete scope.crypto.subtle.digest;
  };
  if (session.name === 'firefox') {
    await session.evaluate(
      `async (api) => (${change})(await browser.runtime.getBackgroundPage(), ${isBroken})`,
    );
  } else {
    await evaluateInServiceWorker(session.browser, `(${change})(self, ${isBroken})`);
  }
}

test('the toolbar icon shows a fault until it has passed', async ({ launch, server }) => {
  const session = await launch();
  server.route({ '/': '<p id="p">shit</p>' });
  const page = await session.open(server.url());
  await pollShown(page, 'p.textContent').toMatch(/^\P{L}{4}$/u);
  const icon = () =>
    session.evaluate((api) => Promise.all([api.action.getBadgeText({}), api.action.getTitle({})]));
  await setBroken(session, true);
  await session.setSettings({ style: 'asterisk' });
  await expect.poll(icon).toEqual(['!', expect.stringMatching(/^Minced has a problem.*Out of order$/)]);
  await setBroken(session, false);
  await page.evaluate(`p.append(' fuck')`);
  await expect.poll(icon).toEqual(['', 'Minced']);
  await expectText(page, 'p', '**** ****');
});
