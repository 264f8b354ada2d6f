import source from '../../../dictionaries/tr.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const turkish: Dictionary = parseDictionary(source);

export default turkish;
