import source from '../../../dictionaries/fr.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const french: Dictionary = parseDictionary(source);

export default french;
