import source from '../../../dictionaries/da.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const danish: Dictionary = parseDictionary(source);

export default danish;
