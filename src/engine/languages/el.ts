import source from '../../../dictionaries/el.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const greek: Dictionary = parseDictionary(source);

export default greek;
