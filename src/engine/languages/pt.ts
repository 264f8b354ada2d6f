import source from '../../../dictionaries/pt.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const portuguese: Dictionary = parseDictionary(source);

export default portuguese;
