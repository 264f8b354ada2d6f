/**
 * Makes the glance's built-in table, whose layout `src/glance/table.ts` draws. Each form of each dictionary is put to
 * the engine in a neutral sentence, and becomes a key for the letter cases in which the engine hides it. Keys that
 * others cover are dropped, and the innocent words that would then blink get keys of their own.
 */
import { readFileSync } from 'node:fs';
import englishWordsPath from 'word-list';
import { type Dictionary, sectionsOf } from '../../src/engine/dictionary/dictionary.ts';
import type { DictionaryEntry, Language } from '../../src/engine/dictionary/entry.ts';
import { createEngine } from '../../src/engine/engine.ts';
import { packRatings, THRESHOLDS } from '../../src/engine/ratings.ts';
import { fold } from '../../src/glance/fold.ts';
import { Glance, languageOf } from '../../src/glance/glance.ts';
import { valueOfWord } from '../../src/glance/search.ts';
import {
  ANY_CASE,
  CAPITALISED,
  CUE,
  ENDS,
  INFLECTED,
  INNOCENT,
  INSIDE,
  LITERAL,
  LONGEST_ENDING,
  LOWER,
  PHRASE,
  STARTS,
  STEM,
  type Table,
  UPPER,
  WORD,
} from '../../src/glance/table.ts';
import { type Key, keyOf, writeTable } from '../../src/glance/table-writer.ts';

/** A foreign form with fewer letters counts only under its language's label. */
const SHORTEST_DISTINCTIVE = { everyday: 5, word: 7, phrase: 9 };
/** Forms that share this many letters, and differ only in their endings, share a key. */
const SHORTEST_SHARED = 6;
const LONGEST_MASKED = 7;

interface Source {
  readonly language: Language;
  readonly entries: readonly DictionaryEntry[];
  readonly hides: (text: string) => boolean;
}

/** Innocent English, sorted. */
class English {
  readonly words: readonly string[];

  constructor(rude: ReadonlySet<string>) {
    this.words = readFileSync(englishWordsPath, 'utf8')
      .split('\n')
      .filter((word) => !rude.has(word))
      .sort();
  }

  has(word: string): boolean {
    return this.#from(word) === word;
  }

  begins(stem: string): boolean {
    return this.#from(stem).startsWith(stem);
  }

  #from(text: string): string {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.words[middle] < text) low = middle + 1;
      else high = middle;
    }
    return this.words[low] ?? '';
  }
}

function formsOf({ word, forms = [], respellings = [] }: DictionaryEntry): string[] {
  return [...new Set([word, ...forms, ...respellings])];
}

function idOf({ kind, language, text }: Key): string {
  return `${kind} ${language} ${text}`;
}

function keyOfForm(form: string, spelling: 'plain' | 'marked', value: number): Key | undefined {
  const bare = form.replace(/^\*|\*$/g, '');
  return bare.includes('*')
    ? undefined
    : keyOf(fold(bare)[spelling], form.startsWith('*'), form.endsWith('*'), value);
}

/** A word that the form matches: its first letter again stands for each `*`. */
function sampleOf(form: string): string {
  return form.replaceAll('*', /[a-z]/.test(form) ? 'o' : form.replace('*', '')[0]);
}

function casesOf(sample: string, { hides }: Source): number {
  if (!hides(sample)) return 0;
  const upper = sample.toUpperCase();
  if (upper === sample) return ANY_CASE;
  return LOWER | (hides(upper[0] + sample.slice(1)) ? CAPITALISED : 0) | (hides(upper) ? UPPER : 0);
}

function isDistinctive(
  { kind, text }: Key,
  { flags = [] }: DictionaryEntry,
  form: string,
  english: English,
): boolean {
  if (kind === INSIDE || kind === LITERAL) return true;
  if (flags.includes('ambiguous')) return false;
  if (!/[a-z]/.test(text)) return true;
  if (kind >= PHRASE) {
    const words = fold(form).plain.split(/[^a-z]+/);
    return words.join('').length >= SHORTEST_DISTINCTIVE.phrase && !words.every((word) => english.has(word));
  }
  const isEveryday = flags.some((flag) => flag === 'common' || flag === 'borrowed' || flag === 'sure');
  if (text.length < SHORTEST_DISTINCTIVE[isEveryday ? 'everyday' : 'word']) return false;
  return kind === STEM ? !english.begins(text) : !english.has(text);
}

function keysOfForm(form: string, entry: DictionaryEntry, source: Source, english: English): Key[] {
  const isAmbiguous = entry.flags?.includes('ambiguous');
  const sample = sampleOf(form);
  const cases = isAmbiguous ? 0 : casesOf(sample, source) || casesOf(form.replaceAll('*', ''), source);
  const value = cases | packRatings(entry.severities);
  const [plain, marked] = [keyOfForm(form, 'plain', value), keyOfForm(form, 'marked', value)];
  if (!plain || !marked || (cases === 0 && plain.kind !== WORD && plain.kind !== STEM)) return [];
  // One such key would have every token of a page searched.
  if (plain.kind === LITERAL && plain.text < '\u0e00') return [];
  const language = languageOf(source.language.tag);
  const bare = fold(sample).plain;
  const needsMarks = plain.text !== marked.text && cases !== 0 && !source.hides(bare);
  if (language === 0 || isDistinctive(plain, entry, form, english)) {
    if (!needsMarks || plain.kind === INSIDE) return [plain];
    if (plain.kind < PHRASE) return [marked];
  }
  return (needsMarks || cases === 0 ? [marked] : [marked, plain]).map((key) => ({ ...key, language }));
}

/** "f**k" and "sh**", with one star for several. The frame guesses a single hidden letter by itself. */
function maskedKeysOf(entry: DictionaryEntry, source: Source): Key[] {
  const forms = [entry.word, ...(entry.forms ?? [])].filter(
    (form) => /^[a-z]+$/.test(form) && form.length <= LONGEST_MASKED,
  );
  const value = ANY_CASE | packRatings(entry.severities);
  return forms.flatMap((form) =>
    [
      [1, 3],
      [1, 4],
      [1, 5],
      [2, 4],
    ]
      .filter(
        ([from, to]) =>
          to <= form.length && source.hides(form.slice(0, from).padEnd(to, '*') + form.slice(to)),
      )
      .map(
        ([from, to]): Key => ({
          kind: WORD,
          text: `${form.slice(0, from)}*${form.slice(to)}`,
          language: 0,
          value,
        }),
      ),
  );
}

function rudeKeysOf(source: Source, english: English): Key[] {
  const isEnglish = source.language.tag === 'en';
  return source.entries.flatMap((entry) => {
    const forms = formsOf(entry).flatMap((form) => {
      // A stem alone is hidden in more cases than a longer word, which may be a name.
      if (form.includes('*')) return [form, form.replaceAll('*', '')];
      const glued = form.replace(/[ -]/, '');
      return isEnglish && glued !== form && !glued.includes(' ') && !english.has(glued)
        ? [form, glued]
        : form;
    });
    const keys = forms.flatMap((form) => keysOfForm(form, entry, source, english));
    return isEnglish && entry.flags?.includes('common') ? keys.concat(maskedKeysOf(entry, source)) : keys;
  });
}

/** The higher rating in each category. */
function worstOf(first: number, second: number): number {
  return [3, 3 << 2, 3 << 4, 3 << 6].reduce(
    (worst, bits) => worst | Math.max(first & bits, second & bits),
    0,
  );
}

/** One key for each spelling, hidden wherever any of its entries is. */
function merged(keys: readonly Key[]): Key[] {
  const byId = new Map<string, Key>();
  for (const key of keys) {
    const other = byId.get(idOf(key));
    if (other && !(key.value & ANY_CASE)) continue;
    const [first, second] = [key.value, other && other.value & ANY_CASE ? other.value : key.value];
    const value = worstOf(first, second) | ((first | second) & ANY_CASE) | (first & second & (STARTS | ENDS));
    byId.set(idOf(key), { ...key, value });
  }
  return [...byId.values()];
}

/** Without the keys of one kind that `others` already hide as widely. */
function uncovered(keys: readonly Key[], others: readonly Key[]): Key[] {
  const table = writeTable(others);
  return keys.filter(({ kind, text, language, value }) => {
    const found = valueOfWord(table, fold(text).plain, text, language, () => true);
    if (kind === STEM && found & ENDS) return true;
    return worstOf(found, value) !== (found & 0xff) || (value & ANY_CASE & ~found) !== 0;
  });
}

/** Replaces the forms of a word that differ only in their endings with one stem. */
function withSharedStems(words: readonly Key[], parts: readonly Key[], english: English): Key[] {
  const taken = new Set(parts.map(idOf));
  const groups = new Map<string, { stem: Key; members: Key[] }>();
  for (const word of words.filter(({ value }) => value & LOWER)) {
    const { text, value } = word;
    for (
      let length = text.length;
      length >= Math.max(SHORTEST_SHARED, text.length - LONGEST_ENDING);
      length--
    ) {
      const stem = { ...word, kind: STEM, text: text.slice(0, length), value: value | INFLECTED };
      const id = `${idOf(stem)} ${value}`;
      const group = groups.get(id) ?? { stem, members: [] };
      groups.set(id, group);
      group.members.push(word);
    }
  }
  const left = new Set(words);
  const stems: Key[] = [];
  const ranked = [...groups.values()]
    .filter(({ members }) => members.length > 1)
    .sort(
      (first, second) =>
        second.members.length - first.members.length || second.stem.text.length - first.stem.text.length,
    );
  for (const { stem, members } of ranked) {
    if (members.filter((word) => left.has(word)).length < 2 || taken.has(idOf(stem))) continue;
    if (stem.language === 0 && english.begins(stem.text)) continue;
    for (const word of members) left.delete(word);
    taken.add(idOf(stem));
    stems.push(stem);
  }
  return [...left, ...stems];
}

function innocentKeysOf(rude: readonly Key[], sources: readonly Source[], english: English): Key[] {
  const table = writeTable(rude);
  const glance = new Glance([table], THRESHOLDS.strict);
  const keys: (Key | undefined)[] = [];
  for (const { language, entries, hides } of sources) {
    const own = languageOf(language.tag);
    const blinks = (form: string): boolean => {
      const samples = form.includes('*') ? [form.replaceAll('*', ''), sampleOf(form)] : [form];
      return samples.some((sample) => glance.spans(sample, language.tag).length > 0 && !hides(sample));
    };
    const labelled = (key?: Key): Key | undefined =>
      key && (key.kind === INSIDE || key.kind === LITERAL ? key : { ...key, language: own });
    for (const form of [...language.ordinary, ...language.frequent].filter(blinks))
      keys.push(labelled(keyOfForm(form, 'marked', INNOCENT)));
    for (const form of entries.flatMap(({ exceptions = [] }) => exceptions).filter(blinks)) {
      const key = keyOfForm(form, 'plain', INNOCENT);
      const isLatin = /[a-z]/.test(form) && key?.kind !== INSIDE;
      keys.push(own && isLatin ? labelled(keyOfForm(form, 'marked', INNOCENT)) : key);
    }
    if (own !== 0) continue;
    for (const word of english.words) {
      if (valueOfWord(table, word, word, 0, () => true) & ANY_CASE && !hides(word))
        keys.push(keyOfForm(word, 'plain', INNOCENT));
    }
  }
  const taken = new Set(rude.filter(({ value }) => value & ANY_CASE).map(idOf));
  return keys.filter((key): key is Key => key !== undefined && !taken.has(idOf(key)));
}

export function builtInTable(dictionaries: readonly Dictionary[]): Table {
  const sources = dictionaries.flatMap((dictionary) => {
    const engine = createEngine({ dictionaries: [dictionary], strictness: 'strict' });
    return sectionsOf(dictionary).map(
      ({ language, entries }): Source => ({
        language,
        entries,
        hides: (text) => engine.test(`${text} zz zz`, { lang: language.tag }),
      }),
    );
  });
  const englishEntries = sources.flatMap(({ language, entries }) => (language.tag === 'en' ? entries : []));
  const english = new English(new Set(englishEntries.flatMap(formsOf)));
  const keys = merged(sources.flatMap((source) => rudeKeysOf(source, english)));
  const ofKind = (wanted: number): Key[] => keys.filter(({ kind }) => kind === wanted);

  const parts = ofKind(INSIDE).concat(uncovered(ofKind(STEM), ofKind(INSIDE)));
  const words = withSharedStems(uncovered(ofKind(WORD), parts), parts, english);
  const rude = [...parts, ...words, ...keys.filter(({ kind }) => kind === LITERAL || kind >= PHRASE)];
  const cues = sources.flatMap(({ language }) =>
    language.cues.map(
      (cue): Key => ({
        kind: CUE,
        text: fold(cue).marked,
        language: languageOf(language.tag),
        value: INNOCENT,
      }),
    ),
  );
  const all = [...rude, ...cues, ...innocentKeysOf(rude, sources, english)];
  return writeTable(all);
}
