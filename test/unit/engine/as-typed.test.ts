import { describe, expect, test } from 'vitest';
import { createFuzzyFilter } from '../../../src/library/fuzzy.ts';
import { createFilter, type TextOptions } from '../../../src/library/index.ts';
import { filterOf, found } from './helpers.ts';

type Row = readonly [word: string, goes: readonly string[], stays: readonly string[]];

const ENGLAND = '🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}';
const WALES = '🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}';
const MODES: readonly TextOptions[] = [{ mode: 'text' }, { mode: 'mixed' }];

/** Each text that goes is hidden whole. */
const ROWS: Readonly<Record<string, readonly Row[]>> = {
  phrases: [
    [
      'shut up',
      [
        'shut.up',
        'shut!!!up',
        'shut, up',
        'shut-up',
        'shut\nup',
        'shut\r\nup',
        'shut…up',
        'shut... up',
        'shut… up',
        'shut.. up',
        'shut . . . up',
        'SHUT... UP',
        's. h. u. t. u. p',
      ],
      [
        ...[
          'The door was shut. Up the stairs',
          'shut. up',
          'shut! Up',
          'shut?! Up',
          'shut?... up',
          'shut...\n\nup',
          'shut ? Up',
          'shut… Up',
        ],
        ...[
          'shut... Up',
          'shut." Up',
          'shut.” “Up',
          'shut.) Up',
          '**shut.** Up',
          'shut.\nUp',
          'shut.\u00a0Up',
        ],
        ...['shut。up', 'shut！up', 'shut？up', 'shut\n\nup', 'shut\r\n \r\nup', 'shut\u2029up', '5hut. Up'],
      ],
    ],
    ['Mr. Bean', ['Mr. Bean', 'mr.  bean', 'Mr.Bean', 'Mr.\nBean'], ['Mr. Beans']],
    ['St Louis', ['St. Louis'], ['St! Louis']],
    ['John F Kennedy', ['John F. Kennedy'], ['John. F Kennedy']],
    [
      "can't stop",
      ["can't, stop"],
      ["I can't. Stop asking", 'I can’t. Stop', "I CAN'T. STOP", "i can't. stop"],
    ],
    ["won't work", [], ["No, I won't. Work is over"]],
    ["it's over", [], ["Yes it's. Over there"]],
    ["I'm done", [], ["Yes I'm. Done"]],
    ['1st place', ['1st-place'], ['He came 1st. Place your bets', '1ST. PLACE', '1st. place']],
    ['a lot', ['A lot'], ['Plan A. Lot 5', 'Building A. Lot 5']],
    ['b team', ['B-team'], ['We chose plan B. Team spirit is high', 'It was b. Team spirit']],
    ['vitamin c rocks', [], ['vitamin C. Rocks are hard']],
    ['next gen games', [], ['It is next gen. Games are dear']],
    ['John Smith', [], ['I saw John. Smith left']],
    ['Prof Snape', ['Prof. Snape', 'prof. Snape', 'PROF. SNAPE'], []],
    ['sen cruz', ['Sen. Cruz', 'sen. cruz'], []],
    ['Gov Newsom', ['Gov. Newsom'], []],
    ['Lt Col Dan', ['Lt. Col. Dan'], []],
    ['Trump Jr said', ['Trump Jr. said'], []],
    ['Acme Inc said', ['Acme Inc. said'], ['Acme Inc. Said']],
    ['no 10', ['No. 10'], ['I said no. 10 people left']],
    ['Roe v Wade', ['Roe v. Wade'], []],
    ['ул Ленина', ['ул. Ленина'], []],
    ['j k rowling', ['J. K. Rowling', 'J.K. Rowling', 'j. k. rowling'], []],
    ['A Lincoln', ['A. Lincoln'], []],
    ['А С Пушкин', ['А. С. Пушкин', 'А.С. Пушкин'], []],
    ['É Zola', ['É. Zola', 'E\u0301. Zola'], []],
    ['د محمد', ['د. محمد'], []],
    ['डॉ शर्मा', ['डॉ. शर्मा'], []],
    ['İ Kaya', ['İ. Kaya'], []],
    ['wait... what', ['Wait... what', 'wait...  what'], ['wait what']],
    ['no! not now', ['No!  Not now'], ['No! Not. Now']],
    ['I think', ['I, think'], ['So do I. Think again']],
    ['broccoli soup', ['broccol! soup'], ['broccoli! Soup']],
    ['चुप रहो', ['चुप, रहो'], ['चुप। रहो']],
    ['西兰花', ['西.兰.花', '西 兰 花'], ['东西。兰花', '东西！兰花', '东西？”兰花', '东西，兰花']],
  ],
  numbers: [
    [
      '420',
      ['420', '４２０', '4\u200b20', '4️⃣2️⃣0️⃣'],
      [
        ...['$4.20', '4:20', '1,420', '420.5', '420,000', '3.420', '4/20', '4 20', '4-20', '4 2 0', '42.0'],
        ...[
          '4420',
          '4200',
          '#4200',
          '#1420',
          '@user14200',
          '#4.20',
          'a2o',
          '42o',
          '4*0',
          '４．２０',
          '１４２０',
        ],
        ...['hit .420', '1\u202f420', "1'420", '555-420-1234', '10.0.420.1', '12:420'],
      ],
    ],
    ['4:20', ['4:20', '４：２０'], ['420', '4.20', '14:20', '4:200', '4: 20', '1:4:20']],
    ['4 20', ['4 20', '4-20'], ['420', '$4.20']],
    ['9/11', ['9/11'], ['911', '9.11', '19/11']],
    ['3.14', ['3.14'], ['314', '3.141', '3.14.1']],
    [
      'area 51',
      ['Area51', 'area-51', '4rea 51'],
      ['area 5.1', 'area 5 1', 'area 51.5', 'area 510', 'area si'],
    ],
    ['b2b', ['B2B', 'b.2.b'], ['b22b', 'bzb', '828']],
    ['n00b', ['n.0.0.b', 'N 0 0 B', 'n0-0b'], []],
    ['b00bs', ['b 0 0 b s'], []],
    ['r34', ['r.3.4'], ['R 3.4']],
    ['ps5', ['PS5', 'p$5'], ['ps55', 'p55']],
    ['5550123', ['555-0123', '555.0123'], ['15550123']],
    ['1', ['1'], ['1️⃣', '1.5']],
  ],
  letters: [
    ['kır', ['kır', 'Kır', 'KIR', 'k1r', 'k.ı.r', 'kııır'], ['kir', 'Kir', 'KİR', 'k i r']],
    ['ışık', ['Işık', 'IŞIK'], ['işik', 'ışik', 'isik']],
    ['sıkı', ['SIKI'], ['sıki', 'sikı']],
    ['kir', ['kır', 'KİR', 'kír'], []],
    ['łaska', ['ŁASKA'], ['laska']],
    ['đi', ['Đi'], ['di']],
    ['søt', ['SØT'], ['sot', 'söt']],
    ['Fußball', ['Fussball', 'FUSSBALL', 'FUẞBALL'], []],
    ['Füße', ['Füsse'], ['Fusse']],
    ['masse', ['Maße'], []],
    ['œuf', ['oeuf'], []],
    ['sábia', ['SÁBIA', 'sa\u0301bia'], ['sabiá', 'sabia']],
    ['мой', ['МОЙ', 'мои\u0306', 'мoй'], ['мои']],
    ['їсти', ['Їсти'], ['істи']],
    ['ёлка', ['елка'], []],
    ['πότε', ['Πότε', 'ΠΟΤΕ', 'ποτε'], ['ποτέ']],
    ['πού', ['ΠΟΥ'], ['που']],
    ['сор', ['СОР', 'сoр'], ['cop', 'COP', 'cöp', 'c_o_p']],
    ['cop', ['cоp'], ['сор']],
    ['かき', ['カキ', 'ｶｷ'], ['かぎ', 'かき\u3099', 'ｶｷﾞ']],
    ['かぎ', ['カギ', 'ｶｷﾞ'], ['かき']],
    ['ปู', ['ปู'], ['ปู่']],
  ],
  Chinese: [
    ['西兰花', ['西兰花', '西蘭花', '西*蘭*花'], []],
    ['西蘭花', ['西兰花'], []],
    ['电脑游戏', ['電腦遊戲', '電脑游戲'], []],
    ['台湾', ['台灣', '臺灣'], []],
    ['里面', ['裡面', '裏面'], []],
    ['这个周末我们去台湾吃面条', ['這個週末我們去台灣吃麵條'], []],
    ['這個週末我們去臺灣吃麵條', ['这个周末我们去台湾吃面条'], []],
    ['发', ['發', '髮'], []],
    ['發', ['发'], ['髮']],
    ['乾', ['干'], ['幹']],
    ['机', ['機'], ['飛行機に乗る']],
    ['机の上', ['机の上'], ['機の上']],
  ],
  emoji: [
    ['👩', ['👩', '👩🏽', '👩\ufe0f'], ['👩‍🚀', '👩🏽‍🚀', '🧑‍🤝‍👩', '👨‍👩‍👧', '👩‍👩‍👧']],
    ['🚀', ['🚀'], ['👩‍🚀', '👩🏽‍🚀']],
    ['👩‍🚀', ['👩‍🚀', '👩🏽‍🚀'], ['👩', '👩🚀', '👩 🚀', '👨‍🚀']],
    ['👩🚀', ['👩🚀', '👩🏽 🚀'], ['👩‍🚀']],
    ['👨‍👩‍👧', ['👨‍👩‍👧'], ['👨‍👩‍👧‍👦']],
    ['👍🏽', ['👍🏽'], ['👍', '👍🏿']],
    ['❤️', ['❤', '❤️'], ['❤️‍🔥']],
    ['♀', ['♀️'], ['🤷‍♀️']],
    ['🏳️‍🌈', ['🏳️‍🌈', '🏳‍🌈'], ['🏳️🌈']],
    ['🇺🇸', ['🇺🇸'], ['🇦🇺🇸🇪', '🇺 🇸', 'us', `${'🇫🇷'.repeat(100)}🇦🇺🇸🇪`]],
    ['🏴', ['🏴'], [ENGLAND, '🏴‍☠️']],
    [ENGLAND, [ENGLAND], ['🏴', WALES]],
    ['1️⃣', ['1️⃣', '1\u20e3'], ['1']],
    ['#', ['#'], ['#️⃣']],
    ['ℹ️', ['ℹ️'], ['i']],
    ['go 👩', ['go 👩🏽'], ['go 👩‍🚀']],
  ],
};

describe.each(Object.entries(ROWS))('%s', (_, rows) => {
  test.each(rows)('%s means what was typed', (word, goes, stays) => {
    for (const filter of [filterOf([word]), createFuzzyFilter({ dictionaries: [], blocked: [word] })]) {
      for (const mode of MODES) {
        for (const text of goes) expect.soft(found(filter, `« ${text} »`, mode), text).toEqual([text]);
        for (const text of stays) expect.soft(found(filter, text, mode), text).toEqual([]);
      }
    }
  });
});

test.each([
  [
    '420',
    '420. #420 (420) $420, 419, 420, 400-420 419，420',
    '***. #*** (***) $***, 419, ***, 400-*** 419，***',
  ],
  [{ word: '420', match: 'inside' }, '14200 1,420 4.20', '1***0 1,*** 4.20'],
  ['69', 'ages 68,69,70 or 69,70,71 or 1.5,69,3', 'ages 68,**,70 or **,70,71 or 1.5,**,3'],
  ['69', '69,5 or 69,000,000 or 1,69,000 or 1,69.5,3', '69,5 or 69,000,000 or 1,69,000 or 1,69.5,3'],
  ['2.5', '1.5,2.5', '1.5,***'],
  ['9/11', '9/11/2001, 9/11/01, 2001/9/11, 1/9/11', '****/2001, ****/01, 2001/****, 1/9/11'],
  ['4/20', '4/200, 4/20/300, 14/20/2024', '4/200, 4/20/300, 14/20/2024'],
  [
    { word: 'blorp', match: 'inside', spaced: true },
    'xb-l-oo-r-px, bl oorp, b_llorrp',
    'x**********x, *******, ********',
  ],
  [{ word: 'god', spaced: true }, 'good', 'good'],
  ['西兰花', '维C西兰花汤，维C西蘭花汤', '维C***汤，维C***汤'],
  ['👩', '👩👩‍🚀👩🏽', '*👩‍🚀*'],
  ['🇺🇸', '🇦🇺🇺🇸🇺🇸🇸🇪', '🇦🇺**🇸🇪'],
  ['1️⃣', '1️⃣ 1', '* 1'],
  ['👩‍🚀', 'a 👩🏽‍🚀 b', 'a * b'],
  [ENGLAND, `${WALES}${ENGLAND}`, `${WALES}*`],
])('%j in %j', (entry, text, censored) => {
  for (const mode of MODES) expect(filterOf([entry]).censor(text, mode)).toBe(censored);
});

test('flags are paired from the start of a row of any length', () => {
  const filter = filterOf(['🇺🇸']);
  const row = '🇸🇺'.repeat(2000);
  expect(filter.censor(`${row}🇺🇸 ${row}`)).toBe(`${row}* ${row}`);
  expect(filter.test(`🇺${row}`)).toBe(true);
  expect(filter.test(`ab${row}`)).toBe(false);
});

test.each([
  ['ja', '機能一覧，*', '*能一覧'],
  ['ja-JP', '機能一覧，*', '*能一覧'],
  ['zh-TW', '*能一覧，*', '機能一覧'],
  [undefined, '*能一覧，*', '機能一覧'],
])('only a text that is not Japanese has both Chinese scripts: %s', (lang, blocked, allowed) => {
  expect(filterOf(['机']).censor('機能一覧，机', { lang })).toBe(blocked);
  expect(filterOf(['機'], { allowed: ['机'] }).censor('機能一覧', { lang })).toBe(allowed);
});

test('a last character that is repeated without end makes one match', () => {
  const word = `西蘭${'花'.repeat(50_000)}`;
  expect(found(filterOf(['西兰花']), `吃${word}汤`)).toEqual([word]);
});

test('a match names the entry that was typed, or else its twin in the other script', () => {
  const wordsIn = (blocked: string[], text: string): string[] =>
    filterOf(blocked)
      .find(text)
      .map(({ word }) => word);
  expect(wordsIn(['西兰花'], '维C西兰花汤，西蘭花')).toEqual(['西兰花', '西兰花']);
  expect(wordsIn(['西兰花', '西蘭花'], '西蘭花，西兰花')).toEqual(['西蘭花', '西兰花']);
});

test.each(['asterisk', 'grawlix', 'unicode', 'underscore'] as const)(
  'a Latin letter beside a Chinese word spells nothing with its mask of %s',
  (style) => {
    const blocked = ['兰花', '西兰花', '西红柿汤', '西红柿炒蛋'];
    const filter = createFilter({ style, blocked, strictness: 'strict' });
    for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcds') {
      for (const word of blocked) {
        for (const text of [`维${letter}${word}汤`, `维${letter}${word}`, `${letter}${word}汤`]) {
          expect.soft(filter.find(text), text).toMatchObject([{ text: word, word }]);
          expect.soft(filter.test(filter.censor(text)), text).toBe(false);
        }
      }
    }
    expect(found(filter, '真是f***啊，真是sh*t')).toEqual(['f***', 'sh*t']);
  },
);

test('a letter that would spell a word with the mask goes under the name of the entry', () => {
  expect(createFilter({ style: 'asterisk', blocked: ['西兰花'] }).find('C西兰花')).toMatchObject([
    { text: 'C西兰花', word: '西兰花' },
  ]);
});

test('a mask keeps a whole emoji as its first character', () => {
  expect(filterOf(['👩‍🚀🇫🇷'], { style: { name: 'asterisk', keepFirst: true } }).censor('👩‍🚀🇫🇷')).toBe(
    '👩‍🚀*',
  );
});

test.each([
  ['kale', 'sea kale', 'sea. Kale, sea\n\nkale, sea\nkale', 'sea. ****, sea\n\n****, sea\nkale'],
  ['kale', 'Mr. Kale', 'Mr. Kale, kale', 'Mr. Kale, ****'],
  ['兰花', '西兰花', '西蘭花，蘭花', '西蘭花，**'],
  ['兰花', '西蘭花', '西兰花，兰花', '西兰花，**'],
  ['👩‍🚀', '👩', '👩‍🚀', '*'],
  ['👩‍🚀', '🚀', '👩‍🚀', '*'],
  ['👩‍🚀', '👩‍🚀', '👩🏽‍🚀', '👩🏽‍🚀'],
  ['👩🚀', '👩‍🚀', '👩🚀', '**'],
  ['👍', '👍🏽', '👍🏽👍🏿👍', '👍🏽**'],
  ['❤', '❤️', '❤ ❤️', '❤ ❤️'],
  ['🇸🇪', '🇺🇸', '🇦🇺🇸🇪', '🇦🇺*'],
  ['kale', '🥬 kale', '🥬 kale, kale', '🥬 kale, ****'],
])('with %j blocked and %j allowed', (blocked, allowed, text, censored) => {
  expect(filterOf([blocked], { allowed: [allowed] }).censor(text)).toBe(censored);
});
