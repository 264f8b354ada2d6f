import source from '../../../dictionaries/it.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const italian: Dictionary = parseDictionary(source);

export default italian;
