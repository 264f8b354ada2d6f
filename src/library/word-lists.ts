import * as check from '../engine/checks.ts';
import type { Lists } from '../word-lists/entries.ts';
import { MOST_COLUMNS } from '../word-lists/layout.ts';
import { openSource, readList } from '../word-lists/read.ts';
import { type LeftOutReason, LIST_NAMES, type ListChoices, SHAPES, SWITCHES } from '../word-lists/reading.ts';

export { WordListError } from '../word-lists/problem.ts';
export type { LeftOutReason, ListChoices };

export interface WordListOptions extends ListChoices {
  /** The file's name, which may tell its format and which list it is. */
  readonly name?: string;
}

export interface WordList extends Lists {
  /** The words that a `site` column keeps to one site. */
  readonly sites: Record<string, Lists>;
  readonly leftOut: Partial<Record<LeftOutReason, string[]>>;
  /** Each choice that the list left open, as it was made. Pass another to read it differently. */
  readonly choices: ListChoices;
}

const checkOptions = check.shape({
  name: check.string,
  shape: check.oneOf(SHAPES),
  list: check.oneOf(LIST_NAMES),
  wordColumn: check.integer(0, MOST_COLUMNS - 1),
  encoding: check.string,
  ...check.each(SWITCHES, check.boolean),
});

/** Reads a list of words as people keep one: plain text, CSV, JSON or YAML. Throws a `WordListError` if it cannot. */
export function readWordList(content: string | Uint8Array, options: WordListOptions = {}): WordList {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    check.refuse('content', 'a string or a Uint8Array', content);
  checkOptions(options, 'options');
  const { name, ...choices } = options;
  const { blocked, allowed, sites, reading } = readList(openSource(content, name, choices), choices);
  const leftOut = Object.fromEntries(
    [...reading.leftOut.items].map(([reason, items]) => [reason, [...items]]),
  );
  return { blocked, allowed, sites: Object.fromEntries(sites), leftOut, choices: reading.made };
}
