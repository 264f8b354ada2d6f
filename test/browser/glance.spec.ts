// The engine reads more than the glance does. What each hides at first may differ, but the page must end right.
import { evaluateIsolated, expect, expectText, pollShown, test } from './page-helpers.ts';

const ENDS = {
  '***fuck*** off': '********** off',
  '**sh**ell': '**sh**ell',
  '§4damn': '§4****',
  'sh💩t': '****',
  傻逼Windows又更新了: '**Windows又更新了',
  '🇫 🇺 🇨 🇰': '*******',
  '/c/rap-music': '/c/rap-music',
  'she is a hoe': 'she is a ***',
  'oh my god': 'oh my god',
};
const SHOWN = `[...document.querySelectorAll('li')].map((item) => item.textContent)`;

test('markup, scripts and context end as the engine reads them', async ({ openHtml }) => {
  const items = Object.keys(ENDS).map((text) => `<li>${text}</li>`);
  const page = await openHtml(`<ul>${items.join('')}</ul>`);
  await pollShown(page, SHOWN).toEqual(Object.values(ENDS));
});

test('a plea for help never blinks', async ({ openHtml }) => {
  const plea = 'If you want to kill yourself, call 988';
  const page = await openHtml('<p>shit</p><ul></ul>');
  await expectText(page, 'p', '****');
  const beforePaint = await evaluateIsolated(
    page,
    `(async () => {
      document.querySelector('ul').innerHTML = '<li>${plea}</li><li>go kill yourself</li>';
      for (let turn = 0; turn < 5; turn++) await null;
      return ${SHOWN};
    })()`,
  );
  expect(beforePaint).toEqual([plea, expect.not.stringContaining('kill')]);
  await pollShown(page, SHOWN).toEqual([plea, expect.stringMatching(/^[* ]+$/)]);
});

test('an oath is masked on request', async ({ minced, openHtml }) => {
  await minced.setSettings({ style: 'asterisk', hideOaths: true });
  await expectText(await openHtml('<p>oh my god</p>'), 'p', '*********');
});
