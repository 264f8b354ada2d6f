import source from '../../../dictionaries/hu.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const hungarian: Dictionary = parseDictionary(source);

export default hungarian;
