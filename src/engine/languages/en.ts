import source from '../../../dictionaries/en.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const english: Dictionary = parseDictionary(source);

export default english;
