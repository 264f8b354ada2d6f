import source from '../../../dictionaries/pl.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const polish: Dictionary = parseDictionary(source);

export default polish;
