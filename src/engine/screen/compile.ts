import { compileLexicon } from '../compile/lexicon.ts';
import { checkOptions } from '../options.ts';
import type { FilterOptions } from '../types.ts';
import { pack } from './packing.ts';
import { SCREEN_FORMAT, type ScreenData } from './screen.ts';

export { SCREEN_FORMAT, type ScreenData };

const LONGEST_DISTANCE = 0xff;

/** One screen serves every strictness and style. */
export function compileScreen(options: FilterOptions): ScreenData {
  checkOptions(options);
  const { tables, regexEntries } = compileLexicon(options);
  const { rules, notes, languages, allowed, trie } = tables;
  const parents = trie.parents.subarray(0, trie.size);
  const distances = parents.map((parent, node) => (node - parent > LONGEST_DISTANCE ? 0 : node - parent));
  return {
    format: SCREEN_FORMAT,
    incomplete: regexEntries.length > 0 || options.transformer !== undefined,
    rules,
    notes,
    languages,
    allowed,
    columns: [
      distances,
      parents.filter((_, node) => distances[node] === 0),
      trie.symbols.subarray(0, trie.size),
      tables.nodeFlags,
      tables.formNodes,
      tables.formEntries,
      tables.formFlags,
      tables.formLetters,
      tables.entryFlags,
      tables.entryRatings,
      tables.entryLanguages,
    ].map(pack),
  };
}
