import { describe, expect, it } from 'vitest';
import { dictionaryTags, readDictionary } from '../../../scripts/common/dictionary-files.ts';
import { builtInTable } from '../../../scripts/generate/glance-table.ts';
import { pooled, tallyOf } from '../../../scripts/measure/glance.ts';
import { sectionsOf } from '../../../src/engine/dictionary/dictionary.ts';
import { createEngine } from '../../../src/engine/engine.ts';
import { primaryOf } from '../../../src/engine/language-tags.ts';
import { packRatings, reaches, THRESHOLDS } from '../../../src/engine/ratings.ts';
import { GAPS_AND_WORDS, kindAt, UNSEEN } from '../../../src/glance/characters.ts';
import { compileOwnTable, type OwnWords } from '../../../src/glance/compile-own.ts';
import { Glance } from '../../../src/glance/glance.ts';

const dictionaries = dictionaryTags().map(readDictionary);
const english = readDictionary('en');
const table = builtInTable(dictionaries);
const standard = new Glance([table], THRESHOLDS.standard);

/** Such forms come late: to seek them, every letter of a page would have to be tried. */
const LATIN_THEN_HAN = /^[a-z]+\p{sc=Han}/u;

function blanked(text: string, lang = '', glance = standard) {
  return glance.spans(text, lang).map(({ start, end }) => text.slice(start, end));
}

function withOwn(own: OwnWords) {
  return new Glance([compileOwnTable(own) ?? table, table], THRESHOLDS.standard);
}

it('no character that folds to a letter ends a word', () => {
  const characters = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
  expect(characters.filter((one) => kindAt(one, 0) <= UNSEEN && !GAPS_AND_WORDS.test(one))).toEqual([]);
});

describe('the built-in table', () => {
  it('is ASCII', () => {
    expect(JSON.stringify(table)).toMatch(/^[ -~]+$/);
  });

  it.each([
    ...'fuck Shit BULLSHIT aaafuckaaa Arschloch klootzak kurwa пиздец 傻逼 씨발 เหี้ย شرموطة'.split(' '),
    ...'sh1t $#1t 5h1t a$$ b!+ch @$$h073 fu(k fuuuuck shiiittt asssshoooole f*ck f**k sh*t'.split(' '),
    ...['fučk', 'ÄšŚ', 'ｆｕｃｋ', 'sh\u200bit', 'shi\u0301t', 'F u C k', 'f.u_ck', 's.h-i~t', 'a_s_s'],
    ...['f\0u\0ck', 'a\0ss'],
  ])('hides %j under any label', (word) => {
    for (const lang of ['', 'en-GB', 'pl']) expect(blanked(`well, ${word}, then`, lang)).toEqual([word]);
  });

  it('hides a word among other pieces', () => {
    expect(blanked('a f u c k i n g').join()).toContain('f u c k i n g');
    expect(blanked('Home\0shit').join()).toContain('shit');
    expect(blanked('Home\0a\0ss')).not.toEqual([]);
    expect(blanked('you son of a bitch')).toEqual(['son of a bitch']);
  });

  it.each([
    ['Arsch', 'de-AT'],
    ['merde', 'FR'],
    ['porra', 'pt_BR'],
    ['faen', 'nb'],
  ])('hides %s under the label %s', (word, lang) => {
    expect(blanked(word, lang)).toEqual([word]);
  });

  it.each([
    ["Scunthorpe classic Pass he'll he/she assassin cocktail Dickens Galaxy A55 455 $5.55 *** * * *", ''],
    ['Café de la Paix, 5 μm, 2π, naïve résumé', 'en'],
    ['If you want to kill yourself, call 988. Please don’t hang yourself.', 'en'],
    ['a\ns\ns', ''],
    ['slut beslut höra', 'sv'],
    ['plus tard', 'fr'],
    ['hören küssen dritte', 'de'],
  ])('leaves %j', (text, lang) => {
    expect(blanked(text, lang)).toEqual([]);
  });

  it('hides a taunt that is worded like a plea', () => {
    expect(blanked('you need to kill yourself')).toEqual(['kill yourself']);
  });

  it('seldom hides a word by chance', () => {
    // No dictionary is in Armenian letters.
    const letter = (digit) => String.fromCharCode(0x561 + Number.parseInt(digit, 36));
    const words = Array.from({ length: 400_000 }, (_, index) =>
      (36 ** 6 + index * 104_729).toString(36).replace(/./g, letter),
    );
    expect(blanked(words.join('\n'), 'de', new Glance([table], THRESHOLDS.strict)).length).toBeLessThan(20);
  });

  it('serves every strictness', () => {
    expect(blanked('damn idiot', '', new Glance([table], THRESHOLDS.light))).toEqual([]);
    expect(blanked('damn, an idiot')).toEqual(['damn']);
    expect(blanked('damn, an idiot', '', new Glance([table], THRESHOLDS.strict))).toEqual(['damn', 'idiot']);
  });

  it("yields to the user's words", () => {
    expect(blanked('Scunthorpe', '', withOwn({ blocked: ['scunthorpe'] }))).toEqual(['Scunthorpe']);
    expect(blanked('shit sh1t fuck', '', withOwn({ allowed: ['shit'] }))).toEqual(['fuck']);
  });

  it('yields to entries that are switched off, but not for the forms of others', () => {
    const switchedOff = english.entries().filter(({ word }) => word === 'fuck');
    const stillOn = english.entries().filter(({ word }) => word !== 'fuck');
    const glance = withOwn({ switchedOff, stillOn });
    expect(blanked('fucking, then shit, then motherfucker', '', glance)).toEqual(['shit', 'motherfucker']);
    expect(blanked('fucking', '', withOwn({ switchedOff, stillOn: english.entries() }))).toEqual(['fucking']);
  });

  describe.each(dictionaries.map((dictionary) => [dictionary.language, dictionary] as const))(
    '%s',
    (tag, dictionary) => {
      // Both kinds of Portuguese share one label.
      const kin = dictionaries.filter(({ language }) => primaryOf(language) === primaryOf(tag));
      const engine = createEngine({ dictionaries: kin });
      const tally = (texts: string[]) => pooled(texts.map((text) => tallyOf(text, tag, standard, engine)));

      it('hides its plain words', () => {
        const forms = dictionary
          .entries()
          .filter(
            ({ flags, severities }) =>
              !flags?.includes('ambiguous') && reaches(packRatings(severities), THRESHOLDS.standard),
          )
          .flatMap(({ word, forms = [] }) => [word, ...forms])
          .map((form) => form.replaceAll('*', ''))
          .filter((form) => /^[\p{L}\p{M}]+$/u.test(form) && !LATIN_THEN_HAN.test(form));
        const texts = forms.flatMap((form) => [
          form,
          form[0].toUpperCase() + form.slice(1),
          form.toUpperCase(),
        ]);
        const { late } = tally([...new Set(texts)].map((text) => `${text} zz`));
        // Of all the keys, about one shares its hash with another.
        expect(new Set(late.map((word) => word.toLowerCase())).size, late.join()).toBeLessThan(2);
      });

      it('leaves its ordinary and frequent words, unless it also lists them as rude', () => {
        const { ordinary, frequent } = sectionsOf(dictionary)[0].language;
        const rude = new Set(
          kin
            .flatMap((each) => each.entries())
            .flatMap(({ word, forms = [] }) => [word, ...forms].map((form) => form.replaceAll('*', ''))),
        );
        const innocent = [...ordinary, ...frequent].filter((word) => !rude.has(word));
        expect(tally(innocent.map((word) => word.replaceAll('*', ''))).blinks).toEqual([]);
      });
    },
  );
});
