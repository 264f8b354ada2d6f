import source from '../../../dictionaries/cs.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const czech: Dictionary = parseDictionary(source);

export default czech;
