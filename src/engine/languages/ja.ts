import source from '../../../dictionaries/ja.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const japanese: Dictionary = parseDictionary(source);

export default japanese;
