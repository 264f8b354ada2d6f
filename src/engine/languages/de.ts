import source from '../../../dictionaries/de.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const german: Dictionary = parseDictionary(source);

export default german;
