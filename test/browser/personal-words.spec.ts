import { expectGlanceHides, expectText, test } from './page-helpers.ts';

const BLOCKED = [
  'shut up',
  'Mr. Bean',
  '420',
  'kır',
  '西兰花',
  '👩',
  { word: 'kale', match: 'inside', spaced: true },
];
const LINES = {
  'The door was shut. Up the stairs, shut up': 'The door was shut. Up the stairs, *******',
  '$4.20, 4:20, 1,420 and 420': '$4.20, 4:20, 1,420 and ***',
  'kir, kır, KIR': 'kir, ***, ***',
  '维C西兰花汤，西蘭花': '维C***汤，***',
  '👩‍🚀 👩🏽‍🚀 👩 👩🏽': '👩‍🚀 👩🏽‍🚀 * *',
  'seaka-les': 'sea*****s',
};

test('a personal word means what was typed, and what it does not mean comes back whole', async ({
  minced,
  server,
}) => {
  await minced.setSettings({ style: 'asterisk', blocked: BLOCKED });
  const lines = Object.keys(LINES).map((line, index) => `<p id="line${index}">${line}</p>`);
  server.route({ '/': `<!doctype html><meta charset="utf-8">${lines.join('')}` });
  const page = await minced.open(server.url());
  for (const [index, censored] of Object.values(LINES).entries())
    await expectText(page, `#line${index}`, censored);
  for (const word of ['西蘭花', 'Mr. Bean', 'KIR', '👩🏽']) await expectGlanceHides(page, 'window', word);
});
