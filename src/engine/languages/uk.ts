import source from '../../../dictionaries/uk.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const ukrainian: Dictionary = parseDictionary(source);

export default ukrainian;
