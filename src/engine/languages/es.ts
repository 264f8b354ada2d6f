import source from '../../../dictionaries/es.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const spanish: Dictionary = parseDictionary(source);

export default spanish;
