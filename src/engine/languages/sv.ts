import source from '../../../dictionaries/sv.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const swedish: Dictionary = parseDictionary(source);

export default swedish;
