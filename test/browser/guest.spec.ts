import { HOOK_EVENT } from '../../src/page/dom/events.ts';
import { evaluateIsolated, expect, expectText, poll, test } from './page-helpers.ts';

/** Names the members of the DOM's interfaces that are not the browser's own. The page's first script notes those. */
const CENSUS = `<script>
  const census = () => new Map(Object.getOwnPropertyNames(window)
    .filter((name) => /^(Node|Text|CharacterData|Attr|Document|ShadowRoot|(HTML.*)?Element|.*Range|Selection|XML.*|XPath.*|VTTCue)$/.test(name))
    .flatMap((name) => Object.entries(Object.getOwnPropertyDescriptors(window[name].prototype ?? {}))
      .map(([member, { get, value }]) => [name + '.' + member, get ?? value])));
  const before = census();
  const patched = () => [...census()]
    .filter(([name, now]) => now !== before.get(name) || (typeof now === 'function' && !String(now).includes('[native code]')))
    .map(([name]) => name);
</script>`;

test('readers are patched only while a frame has a mask', async ({ minced, server, openHtml }) => {
  const page = await openHtml(
    `${CENSUS}<p id="line">Scunthorpe</p><input readonly value="shit"><iframe srcdoc="shit"></iframe>`,
  );
  await expectText(page.frames()[1], 'body', '****');
  await poll(page, 'patched()').toEqual([]);
  for (const unmask of [
    () => page.evaluate(`line.textContent = 'fine'`),
    () => page.evaluate(`line.firstChild.data = 'fine'`),
    () => minced.setSettings({ sites: { [new URL(server.url()).hostname]: { strictness: 'off' } } }),
  ]) {
    await page.evaluate(`line.textContent = 'shit'`);
    await expectText(page, '#line', '****');
    expect(await page.evaluate('[patched(), line.textContent]')).toEqual([
      expect.arrayContaining(['Node.textContent']),
      'shit',
    ]);
    await unmask();
    await poll(page, 'patched()').toEqual([]);
  }
  await page.reload();
  await page.evaluate(`line.textContent = 'shit'`);
  await expectText(page.frames()[1], 'body', 'shit');
  expect(await page.evaluate('patched()')).toEqual([]);
});

const GLOBALS =
  `length name event Node Text Element Range Selection Proxy Reflect Object Event CustomEvent FocusEvent
  ShadowRoot WeakMap WeakSet Set Map String XMLSerializer VTTCue TextTrack CSS setTimeout getSelection addEventListener dispatchEvent`.split(
    /\s+/,
  );

for (const keyword of ['var', 'let']) {
  test(`a page's own globals do no harm: ${keyword}`, async ({ openHtml }) => {
    const page = await openHtml(`<script>onerror = (message) => { document.title += message; }</script>
      <script>${keyword} ${GLOBALS.map((name) => `${name} = 3`)};</script>
      <p id="line" data-text="x" title="shit">fix the shit parser</p><video></video><input readonly value="shit"><script>
      line.onclick = () => {
        const range = document.createRange();
        range.setStart(line.firstChild, 8);
        range.setEnd(line.firstChild, 12);
        document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
        line.after(document.createElement('output'));
        line.nextSibling.id = 'result';
        line.nextSibling.dataset.reads = [line.textContent, range, line.cloneNode().title, line.dataset.text, line.firstChild.splitText(13).data];
      };</script>`);
    await expectText(page, '#line', 'fix the **** parser');
    await page.mouse.click(20, 20);
    await expect
      .poll(() => evaluateIsolated(page, '[document.title, result.dataset.reads]').catch(String))
      .toEqual(['', 'fix the shit parser,shit,shit,x,parser']);
    await expectText(page, '#line', 'fix the **** parser');
  });
}

const BOT_CHECKS = [
  'https://challenges.cloudflare.com/cdn-cgi/challenge-platform/turnstile',
  'https://www.google.com/recaptcha/api2/anchor',
  'https://www.recaptcha.net/recaptcha/enterprise/bframe',
  'https://newassets.hcaptcha.com/captcha/v1/static/hcaptcha.html',
];
/** Of a frame, and of the empty one within it. */
const HAS_HOOK = `[window, frames[0]].map((each) => !each.dispatchEvent(new Event('${HOOK_EVENT}', { cancelable: true })))`;
const LOOKALIKES = ['https://www.google.com/search/recaptcha/', 'https://nothcaptcha.com/captcha/'];

test('the frames of bot checks are left as they are', async ({ openHtml }) => {
  const page = await openHtml('<p>Start</p>');
  // The test answers every request itself, so none leaves the browser.
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.respond({ contentType: 'text/html', body: '<p>shit</p><iframe></iframe>' }),
  );
  const frames = [];
  for (const address of [...BOT_CHECKS, ...LOOKALIKES]) {
    await page.evaluate(`document.body.appendChild(document.createElement('iframe')).src = '${address}'`);
    frames.push(await page.waitForFrame(address));
  }
  for (const frame of frames.splice(BOT_CHECKS.length)) {
    await expectText(frame, 'p', '****');
    await poll(frame, HAS_HOOK).toEqual([true, true]);
  }
  for (const frame of frames) {
    await poll(frame, HAS_HOOK).toEqual([false, false]);
    await expectText(frame, 'p', 'shit');
  }
});
