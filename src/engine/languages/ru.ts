import source from '../../../dictionaries/ru.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const russian: Dictionary = parseDictionary(source);

export default russian;
