import { expect, expectText, statusOf, test } from './page-helpers.ts';

test('a substitute follows its own neighbours, and its article agrees across nodes', async ({
  minced,
  openHtml,
}) => {
  await minced.setSettings({ style: { name: 'substitute' } });
  const page = await openHtml(
    '<p id="p">He is an <a id="a" href="#">asshole</a>. Oh shit.</p><p id="q"></p>',
  );
  await expectText(page, '#p', 'He is a jerk. Oh shoot.');
  await expectText(page, '#a', 'jerk');
  await page.evaluate(`q.textContent = 'That asshole has good shit'`);
  await expectText(page, '#q', 'That jerk has good stuff');
  expect(await page.evaluate('p.textContent')).toBe('He is an asshole. Oh shit.');
  expect(await statusOf(minced, page)).toMatchObject({ hiddenCount: 4 });
});
