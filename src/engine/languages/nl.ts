import source from '../../../dictionaries/nl.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const dutch: Dictionary = parseDictionary(source);

export default dutch;
