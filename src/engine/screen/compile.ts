import { compileLexicon } from '../compile/lexicon.ts';
import { checkOptions } from '../options.ts';
import type { Columns } from '../scan/tables.ts';
import type { FilterOptions } from '../types.ts';
import { pack } from './packing.ts';
import { SCREEN_FORMAT, type ScreenData } from './screen.ts';

export { SCREEN_FORMAT, type ScreenData };

/** One screen serves every strictness and style. */
export function compileScreen(options: FilterOptions): ScreenData {
  checkOptions(options);
  const { tables, regexEntries } = compileLexicon(options);
  const { rules, notes, languages, allowed, trie, ...columns } = tables;
  const packed = Object.entries(columns).map(([name, column]) => [name, pack(column)]);
  return {
    format: SCREEN_FORMAT,
    incomplete: regexEntries.length > 0 || options.transformer !== undefined,
    rules,
    notes,
    languages,
    allowed,
    columns: Object.fromEntries(packed) as Record<keyof Columns, string>,
    parents: pack(trie.parents.subarray(0, trie.size).map((parent, node) => node - parent)),
    symbols: pack(trie.symbols.subarray(0, trie.size)),
  };
}
