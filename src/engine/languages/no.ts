import source from '../../../dictionaries/no.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const norwegian: Dictionary = parseDictionary(source);

export default norwegian;
