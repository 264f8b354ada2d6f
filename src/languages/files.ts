/** Reads the dictionaries, which ship as files of the extension, when they are first needed. */
import type { Dictionary } from '../engine/dictionary/dictionary.ts';
import { parseDictionary } from '../engine/dictionary/parse.ts';
import { readOwnFile } from '../shared/own-files.ts';
import { CATALOGUE_PATH, type Catalogue } from './catalogue.ts';

const loaded = new Map<string, Promise<unknown>>();

function pathOf(tag: string): string {
  return `dictionaries/${tag}.txt`;
}

/** A failure is not remembered. */
function load<Content>(path: string, parse: (source: string) => Content, key = path): Promise<Content> {
  if (!loaded.has(key)) {
    const loading = readOwnFile(path).then(parse);
    loading.catch(() => loaded.delete(key));
    loaded.set(key, loading);
  }
  return loaded.get(key) as Promise<Content>;
}

function baseWordsOf(tag: string): Promise<string[]> {
  return load(pathOf(tag), (source) => source.match(/^[^\s#@|].*?(?= \|)/gm) ?? [], `words of ${tag}`);
}

export function loadCatalogue(): Promise<Catalogue> {
  return load(CATALOGUE_PATH, JSON.parse);
}

export function loadDictionaries(tags: readonly string[]): Promise<Dictionary[]> {
  return Promise.all(tags.map((tag) => load(pathOf(tag), parseDictionary)));
}

/** The dictionaries that have an entry with one of these base words. No other is parsed. */
export async function dictionariesWith(words: readonly string[]): Promise<Dictionary[]> {
  const { languages } = await loadCatalogue();
  const wanted = new Set(words);
  const heads = await Promise.all(languages.map(({ tag }) => baseWordsOf(tag)));
  const owners = languages.filter((_, index) => heads[index].some((word) => wanted.has(word)));
  return loadDictionaries(owners.map(({ tag }) => tag));
}
