import source from '../../../dictionaries/ko.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const korean: Dictionary = parseDictionary(source);

export default korean;
