import source from '../../../dictionaries/ro.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const romanian: Dictionary = parseDictionary(source);

export default romanian;
