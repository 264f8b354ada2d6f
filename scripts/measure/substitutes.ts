/** Prints real sentences with their substitutes at `strict`, for someone to read: <corpora> [seed] [count]. */

import { createEngine } from '../../src/engine/engine.ts';
import { fnv1a } from '../../src/engine/hash.ts';
import { readDictionary } from '../common/dictionary-files.ts';
import { isSetAside, readCorpus } from './corpora.ts';

const SETS = ['en/wikipedia-comments', 'en/wikipedia-hostile', 'en/news-spans'];
const SENTENCE_END = /(?<=[.!?])\s+|\n/;
const [FEWEST_WORDS, MOST_WORDS] = [3, 30];

const [folder, seed = '1', count = '200'] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of the corpora');

const { test, censor } = createEngine({
  dictionaries: [readDictionary('en')],
  strictness: 'strict',
  style: 'substitute',
});
const sentences = SETS.flatMap((set) => readCorpus(folder, set))
  .filter(({ text }) => isSetAside(text))
  .flatMap(({ text }) => text.split(SENTENCE_END))
  .map((sentence) => sentence.trim())
  .filter((sentence) => {
    const { length } = sentence.split(/\s+/);
    return length >= FEWEST_WORDS && length <= MOST_WORDS && test(sentence);
  });
const drawn = [...new Set(sentences)]
  .sort((first, second) => fnv1a(seed + first) - fnv1a(seed + second))
  .slice(0, Number(count));
for (const sentence of drawn) console.log(`${sentence}\t${censor(sentence)}`);
