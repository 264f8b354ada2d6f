import source from '../../../dictionaries/id.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const indonesian: Dictionary = parseDictionary(source);

export default indonesian;
