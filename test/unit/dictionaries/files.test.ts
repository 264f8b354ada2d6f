import { describe, expect, it } from 'vitest';
import { dictionaryTags, readDictionary } from '../../../scripts/common/dictionary-files.ts';
import { type Dictionary, sectionsOf } from '../../../src/engine/dictionary/dictionary.ts';
import type { DictionaryEntry, Language } from '../../../src/engine/dictionary/entry.ts';
import { isTemplate, readSlot } from '../../../src/engine/dictionary/template.ts';
import { createEngine } from '../../../src/engine/engine.ts';

/** Letters to try in place of an exception's `*`. */
const FILLERS = ['', 'a', 's'];

const formsOf = ({ word, forms = [], respellings = [] }: DictionaryEntry) => [word, ...forms, ...respellings];
const repeatsIn = (items: readonly string[]) => {
  const seen = new Set<string>();
  return items.filter((item) => seen.has(item) || !seen.add(item));
};
// UTF-8 bytes sort in code point order; JavaScript's strings do not.
const isBefore = (first: string, second: string) =>
  Buffer.compare(Buffer.from(first), Buffer.from(second)) < 0;
const expectNone = (offenders: string[]) => expect(offenders.length, `\n${offenders.join('\n')}\n`).toBe(0);

function finderOf(dictionary: Dictionary) {
  const { find } = createEngine({ hideOaths: true, dictionaries: [dictionary], strictness: 'strict' });
  return (text: string) => find(text, { lang: dictionary.language });
}

/** The shortest words that fit one side of a template, by the first choice of each slot. */
function exampleOf(side: string, language: Language) {
  const slots = side.split(' ').map((slot) => readSlot(slot, language));
  return slots
    .flatMap(({ choices, isOptional }) => (isOptional ? [] : choices[0].replace('/', ';')))
    .join(' ');
}

function withoutExceptions(dictionary: Dictionary) {
  return dictionary
    .remove(() => true)
    .add(...dictionary.entries().map((entry) => ({ ...entry, exceptions: [] })));
}

describe.each(dictionaryTags())('dictionaries/%s.txt', { timeout: 30_000 }, (tag) => {
  // Read when first needed, so that a broken file fails only its own tests.
  let loaded: { dictionary: Dictionary; find: ReturnType<typeof finderOf> } | undefined;
  const load = () => {
    if (loaded) return loaded;
    const dictionary = readDictionary(tag);
    loaded = { dictionary, find: finderOf(dictionary) };
    return loaded;
  };
  const offenders = (check: (entry: DictionaryEntry) => readonly string[]) =>
    load()
      .dictionary.entries()
      .flatMap((entry) => check(entry).map((item) => `${entry.word}: ${item}`));
  /** What makes an ambiguous or templated entry count, before it and after it. */
  const contextOf = ({ flags, when = [] }: DictionaryEntry) => {
    const { language } = sectionsOf(load().dictionary)[0];
    if (!flags?.includes('ambiguous') && !flags?.includes('templated')) return ['', ''];
    const [first = language.cues[0] ?? ''] = when;
    return isTemplate(first)
      ? first.split('_').map((side) => exampleOf(side, language))
      : [first && `${first} `, ''];
  };
  const matchesIn = (find: ReturnType<typeof finderOf>, text: string, entry: DictionaryEntry) => {
    const [before, after] = contextOf(entry);
    return find(before + text + after).filter(({ end }) => end > before.length);
  };

  it('gives templates to each entry that needs them', () => {
    expectNone(
      offenders(({ flags, aimed, when }) =>
        (aimed || flags?.includes('templated')) && !when?.some(isTemplate) ? ['no template'] : [],
      ),
    );
  });

  it('parses, and names its own language', () => {
    expect(load().dictionary.language).toBe(tag);
    expect(load().dictionary.entries()).not.toHaveLength(0);
  });

  it('is sorted, with each entry once', () => {
    const words = load()
      .dictionary.entries()
      .map(({ word }) => word);
    expectNone(
      words.flatMap((word, at) =>
        at === 0 || isBefore(words[at - 1], word) ? [] : `${word} follows ${words[at - 1]}`,
      ),
    );
  });

  it('lists each form once', () => {
    expectNone(repeatsIn(load().dictionary.entries().flatMap(formsOf)));
  });

  it("lists each of an entry's exceptions and neighbours once", () => {
    expectNone(
      offenders(({ exceptions = [], when = [], unless = [] }) => [
        ...repeatsIn(exceptions),
        ...repeatsIn([...when, ...unless]),
      ]),
    );
  });

  it('matches each form', () => {
    const { find } = load();
    expectNone(
      offenders((entry) =>
        formsOf(entry).filter((form) => matchesIn(find, form.replaceAll('*', ''), entry).length === 0),
      ),
    );
  });

  it('needs each exception', () => {
    const find = finderOf(withoutExceptions(load().dictionary));
    expectNone(
      offenders((entry) =>
        (entry.exceptions ?? []).filter((exception) =>
          FILLERS.every((filler) => matchesIn(find, exception.replaceAll('*', filler), entry).length === 0),
        ),
      ),
    );
  });

  it('leaves each exception alone', () => {
    const { find } = load();
    expectNone(
      offenders((entry) =>
        (entry.exceptions ?? []).filter(
          (exception) => matchesIn(find, exception.replaceAll('*', ''), entry).length > 0,
        ),
      ),
    );
  });

  it('has substitutes that the default strictness leaves alone', () => {
    const { test } = createEngine({ dictionaries: [load().dictionary] });
    expectNone(
      offenders(({ substitute = '', substitutes = {} }) =>
        [substitute, ...Object.values(substitutes)].filter((text) => test(text, { lang: tag })),
      ),
    );
  });
});
