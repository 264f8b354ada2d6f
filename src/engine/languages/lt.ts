import source from '../../../dictionaries/lt.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const lithuanian: Dictionary = parseDictionary(source);

export default lithuanian;
