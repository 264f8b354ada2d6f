import source from '../../../dictionaries/fi.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const finnish: Dictionary = parseDictionary(source);

export default finnish;
