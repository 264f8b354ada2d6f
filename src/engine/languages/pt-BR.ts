import source from '../../../dictionaries/pt-BR.txt?raw';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { parseDictionary } from '../dictionary/parse.ts';

const brazilianPortuguese: Dictionary = parseDictionary(source);

export default brazilianPortuguese;
