import { expect, expectText, poll, test } from './page-helpers.ts';

const LINE = 'fix the shit parser, Scunthorpe';
const MASKED = 'fix the **** parser, Scunthorpe';

/** Accepts each dialog, and gives their texts. */
function dialogsOf(page) {
  const texts = [];
  page.on('dialog', (dialog) => {
    texts.push(dialog.message());
    dialog.accept(dialog.defaultValue());
  });
  return texts;
}

test('dialogs are masked by the rule, and a prompt keeps its answer', async ({
  minced,
  server,
  openHtml,
}) => {
  const page = await openHtml('<p id="line">shit kale</p>');
  const texts = dialogsOf(page);
  const show = () =>
    page.evaluate(`[alert('${LINE}'), confirm('kale'), prompt('${LINE}', '${LINE}'), alert()]`);
  await expectText(page, '#line', '**** kale');
  expect((await show()).slice(1, 3)).toEqual([true, LINE]);
  expect(texts.splice(0)).toEqual([MASKED, 'kale', MASKED, '']);

  await page.evaluate(`alert(Object.assign(new Error('Not found'), { body: 'x' }))`);
  expect(texts.splice(0)).toEqual(['Error: Not found']);

  await minced.setSettings({ style: 'asterisk', blocked: ['kale'], allowed: ['shit'] });
  await expectText(page, '#line', 'shit ****');
  await show();
  expect(texts.splice(0)).toEqual([LINE, '****', LINE, '']);

  await minced.setSettings({ sites: { [new URL(server.url()).hostname]: { strictness: 'off' } } });
  await expectText(page, '#line', 'shit kale');
  await show();
  expect(texts).toEqual([LINE, 'kale', LINE, '']);
});

test("a dialog is masked in a page's first script", async ({ server, openHtml }) => {
  server.route({ '/first': `<script>alert('${LINE}')</script>` });
  const page = await openHtml('<p>Start</p>');
  const texts = dialogsOf(page);
  await page.goto(server.url('/first'));
  expect(texts).toEqual([MASKED]);
});

test('a notification is masked, and the page reads its own text', async ({ server, openHtml }) => {
  server.route({ '/worker.js': '' });
  const page = await openHtml('<p>Start</p>');
  await page.browserContext().overridePermissions(server.url(), ['notifications']);
  await page.evaluate(`note = new (class extends Notification {})('${LINE}', { body: 'oh shit', tag: 'shit' });
    shown = (notification) => ['title', 'body', 'tag'].map((name) => Reflect.get(Notification.prototype, name, notification))`);
  expect(await page.evaluate('shown(note)')).toEqual([MASKED, 'oh ****', 'shit']);
  expect(
    await page.evaluate('[note.title, note.body, note instanceof Notification, Notification.permission]'),
  ).toEqual([LINE, 'oh shit', true, 'granted']);
  // Without a desktop, Firefox cannot show a notification of a service worker's.
  if (test.info().project.name === 'firefox') return;
  await page.evaluate(`note.close(); navigator.serviceWorker.register('/worker.js');
    navigator.serviceWorker.ready.then((ready) => (window.registration = ready).showNotification('${LINE}', { body: 'oh shit' }))`);
  await poll(page, 'registration.getNotifications().then((all) => all.map(shown))').toEqual([
    [MASKED, 'oh ****', ''],
  ]);
});
