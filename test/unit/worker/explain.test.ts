import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/engine/style/splice.ts';
import { ownSiteRule, siteKeyOf } from '../../../src/settings/model/resolve.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { idleOf, isBySiteRule } from '../../../src/ui/options/try-it/site.ts';
import { readSentences, SENTENCE_TAGS } from '../dictionaries/read-sentences.ts';
import { readerWith } from './read-as-worker.ts';

const settings = {
  typos: true,
  blocked: [
    'kale',
    'leek',
    'pâté',
    'sea bean',
    '420',
    '👩',
    '西兰花',
    { word: 'okra', category: 'mean', severity: 'mild' },
    { word: 'x\\d+', match: 'regex' },
  ],
  allowed: ['one', 'two', 'bitch slap', 'leek', 'three'],
  disabledWords: ['crap', 'bullshit'],
  disabledLanguages: ['es'],
  sites: {
    'a.example': { strictness: 'light', blocked: ['yam'], allowed: ['shit*'] },
    'off.example': { strictness: 'off' },
  },
};
const general = readerWith(settings);

test.each([
  ['sh1t', 'builtIn', 'shit', 'en'],
  ['Das ist doch Scheiße', 'builtIn', 'scheiße', 'de'],
  ['Kale', 'blocked', 'kale'],
  ['see x42', 'pattern', 'x\\d+'],
  ['you bastrad', 'typo', 'bastard', 'en'],
  ['a bitch slap', 'allowed', 'bitch slap'],
  ['leek', 'allowed', 'leek'],
  ['crappy', 'switchedOff', 'crap'],
  ['bullshit', 'switchedOff', 'bullshit'],
  ['No sé qué mierda es esto', 'languageOff', 'mierda', 'es'],
  ['he said puta', 'languageOff', 'puta', 'es'],
  ['you idiot', 'tooMild', 'idiot'],
  ['okra', 'tooMild', 'okra'],
  ['pussy willow', 'exception', 'pussy'],
  ['Scunthorpe', 'exception', 'cunt'],
  ['We met Mr Dick today', 'name', 'dick'],
  ['the FAP report', 'abbreviation', 'fap'],
  ['a bald pate', 'otherSpelling', 'pâté'],
  ['by the sea. Bean there', 'twoSentences', 'sea bean'],
  ['1,420', 'otherNumber', '420'],
  ['$4.20', 'otherNumber', '420'],
  ['👩‍🚀', 'otherEmoji', '👩'],
  ['维C西蘭花汤', 'blocked', '西兰花'],
  ['Hoe is het met de rest van het werk', 'ordinary', 'hoe', 'nl'],
  ['a garden hoe', 'innocentCompany', 'hoe'],
  ['a cracker with it', 'ambiguous', 'cracker'],
  ['int ffs(int x);', 'code', 'ffs'],
  ['Det är inte slut och jag vet det', 'ordinary', 'slut', 'sv'],
  ['Das ist doch nicht der jizz', 'otherLanguage', 'jizz', 'de'],
])('%s is decided as %s', async (text, reason, entry, language = undefined) => {
  const { decisions } = await general.explain(text);
  expect(decisions.map((each) => [each.reason, each.allowedBy ?? each.word, each.language])).toEqual([
    [reason, entry, language],
  ]);
});

test('a word that only chance spells has no row', async () => {
  const { decisions } = await general.explain('A classic bass recipe, as is. The pen is here; d[k] = a[55].');
  expect(decisions).toEqual([]);
});

test.each(SENTENCE_TAGS)(
  'in %s, the result is a page’s, and just its masks are called hidden',
  async (tag) => {
    const reader = readerWith({});
    for (const { text } of readSentences(tag)) {
      const [edits] = await reader.edits([text], tag);
      const { result, decisions } = await reader.explain(text, tag);
      expect(result).toBe(applyEdits(text, edits));
      for (const { start, end, isHidden } of decisions)
        expect(
          edits.some((edit) => edit.start < end && edit.end > start),
          text,
        ).toBe(isHidden);
      for (const edit of edits)
        expect(
          decisions.map(({ start }) => start),
          text,
        ).toContain(edit.start);
    }
  },
);

test('a site’s own rules are named, in the order of the text', async () => {
  const { decisions } = await readerWith(settings, 'www.a.example').explain('damn, yam, shitty, kale');
  const rule = parseSettings(settings).sites['a.example'];
  expect(
    decisions.map((each) => [each.reason, each.allowedBy ?? each.word, isBySiteRule(each, rule)]),
  ).toEqual([
    ['tooMild', 'damn', true],
    ['blocked', 'yam', true],
    ['allowed', 'shit*', true],
    ['blocked', 'kale', false],
  ]);
});

test.each([
  ['siteOff', 'off.example', {}],
  ['notListed', 'b.example', { onlyListedSites: true }],
  ['countOnly', '', { countOnly: true }],
])('nothing is hidden when %s', async (idle, host, more) => {
  const all = parseSettings({ ...settings, ...more });
  expect(idleOf(all, ownSiteRule(all, siteKeyOf(all, host)))).toBe(idle);
  expect((await readerWith(all, host).explain('shit')).result).toBe('shit');
});
