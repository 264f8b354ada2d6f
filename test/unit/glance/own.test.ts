import { describe, expect, it } from 'vitest';
import { fnv1a } from '../../../src/engine/hash.ts';
import { THRESHOLDS } from '../../../src/engine/ratings.ts';
import { compileOwnTable, type OwnWords } from '../../../src/glance/compile-own.ts';
import { Glance } from '../../../src/glance/glance.ts';
import { PLAN_FORMAT } from '../../../src/shared/page-plan.ts';

function blanked(owns: OwnWords[], text: string, thresholds = THRESHOLDS.standard) {
  const tables = owns.map((own) => JSON.parse(JSON.stringify(compileOwnTable(own))));
  return new Glance(tables, thresholds).spans(text, '').map(({ start, end }) => text.slice(start, end));
}

describe("the user's own words", () => {
  it.each([
    ['broccoli', 'Broccoli, BROCCOLI, broccolis', ['Broccoli', 'BROCCOLI']],
    [
      'broccoli',
      'br0cc0l1 brooooccoli bróccoli br*ccoli',
      ['br0cc0l1', 'brooooccoli', 'bróccoli', 'br*ccoli'],
    ],
    ['kale', 'eat k a l e or k.a_le', ['k a l e', 'k.a_le']],
    [{ word: 'kale', match: 'prefix' }, 'kales seakale', ['kales']],
    [{ word: 'ka', match: 'prefix' }, 'kales seakale', ['kales']],
    [{ word: 'kale', match: 'inside' }, 'seakales kal', ['seakales']],
    [{ word: 'ка', match: 'inside' }, 'рукав рук', ['рукав']],
    ['*kale', 'seakale kales', ['seakale']],
    ['br*li', 'broccoli broccolis', ['broccoli']],
    ['420', '420 1420 4200', ['420']],
    ['c++', 'C++ and c', ['C++']],
    ['a.b', 'a.b', ['a.b']],
    ['🥦', 'a🥦b 🥕', ['🥦']],
    ['菜', '白菜汤', ['菜']],
    ['あほ', 'このアホが', ['アホ']],
    ['배추', '배추를 먹다', ['배추를']],
    ['ёж', 'Ёж и ёжик', ['Ёж']],
    ['schön', 'schön, schon', ['schön']],
    ['straße', 'STRASSE', ['STRASSE']],
    ['shut up', 'Shut  up! It was shut. Up we go, shut\nup', ['Shut  up']],
    ['Mr. Bean', 'Mr. Bean, Mr. Beans, a bean', ['Mr. Bean']],
    ['St Louis', 'St. Louis, St Louis', ['St. Louis', 'St Louis']],
    ['prof snape', 'Prof. Snape', ['Prof. Snape']],
    ['А С Пушкин', 'А. С. Пушкин', ['А. С. Пушкин']],
    ['Fußball', 'Fussball', ['Fussball']],
    ['wait... what', 'Wait... what?', ['Wait... what']],
    ['4:20', 'at 4:20 or 420', ['4:20']],
    ['ışık', 'ışık Işık IŞIK', ['ışık', 'Işık', 'IŞIK']],
    ['西兰花', '维C西兰花汤，西蘭花', ['西兰花', '西蘭花']],
    ['頭髮', '头发，頭髮，頭發', ['头发', '頭髮']],
    ['👩‍🚀', '👩‍🚀 👩🏽‍🚀 👩', ['👩‍🚀', '👩🏽‍🚀']],
    ['👍', '👍🏽', ['👍🏽']],
    ['area 51', 'area 51, area 52', ['area 51']],
    ['eat ka*', 'eat kale, eat peas', ['eat kale']],
    ['one two three four five', 'one two three four five', ['one two three four five']],
  ] as const)('%j in %j', (entry, text, expected) => {
    expect(blanked([{ blocked: [entry] }], text)).toEqual(expected);
  });

  it('points at a seam within a word or phrase', () => {
    expect(blanked([{ blocked: ['shut up'] }], 'a\0 \0S\0hut up\0!')).toEqual(['S\0']);
    expect(blanked([{ blocked: ['西兰花'] }], '吃西\0兰花')).toEqual(['西\0']);
  });

  it('goes by ratings', () => {
    const own = { blocked: [{ word: 'kale', category: 'mean', severity: 'mild' }] } as const;
    expect(blanked([own], 'kale')).toEqual([]);
    expect(blanked([own], 'kale', THRESHOLDS.strict)).toEqual(['kale']);
  });

  it('lets the first table with an opinion decide', () => {
    expect(blanked([{ allowed: ['kale'] }, { blocked: ['kale', 'pea'] }], 'kale pea')).toEqual(['pea']);
    expect(blanked([{ blocked: ['kale'] }, { allowed: ['kale'] }], 'kale')).toEqual(['kale']);
    expect(blanked([{ blocked: ['兰花'], allowed: ['西兰花'] }], '西蘭花，蘭花')).toEqual(['蘭花']);
    expect(blanked([{ blocked: ['kale'], allowed: ['kale soup'] }], 'kale soup, kale')).toEqual(['kale']);
  });

  it('keeps a whole word apart from a stem that is spelt alike, however small the table', () => {
    const words = Array.from({ length: 300 }, (_, index) => `kale${index}x`);
    const mistaken = words.filter(
      (word) => blanked([{ blocked: [word, 'kale soup*'] }], `${word}s`).length > 0,
    );
    expect(mistaken).toEqual([]);
  });

  it('makes no table of nothing', () => {
    expect(compileOwnTable({})).toBeUndefined();
    expect(compileOwnTable({ blocked: [{ word: 'k.le', match: 'regex' }, ' ', ''] })).toBeUndefined();
  });

  it('makes a small table of ASCII, the same each time', () => {
    expect(JSON.stringify(compileOwnTable({ blocked: ['broccoli'] })).length).toBeLessThan(100);
    const own = { blocked: ['白菜', 'ё*ж', 'kale'] };
    expect(JSON.stringify(compileOwnTable(own))).toMatch(/^[ -~]+$/);
    expect(compileOwnTable(own)).toEqual(compileOwnTable(own));
  });

  it('changes its layout only with the format of the stored plan', () => {
    const table = compileOwnTable({
      blocked: ['kale', 'pea*', '*bean*', 'green leek', 'red on*', '菜'],
      allowed: ['peach'],
    });
    // A frame would misread the tables that an earlier build stored. Raise PLAN_FORMAT before you change this.
    expect([PLAN_FORMAT, fnv1a(JSON.stringify(table))]).toEqual([6, 287480217]);
  });

  it.each([2, 3, 7, 50, 5000])('holds every one of %i words', (count) => {
    const blocked = Array.from({ length: count }, (_, index) => `w${(index * 7919).toString(36)}x`);
    expect(blanked([{ blocked }], blocked.join(' '))).toEqual(blocked);
  });
});
