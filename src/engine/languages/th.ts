import source from '../../../dictionaries/th.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const thai: Dictionary = parseDictionary(source);

export default thai;
