import { ENTRY_FLAGS, type EntryFlag, type Language } from '../dictionary/entry.ts';
import type { FoldRules } from '../fold/fold.ts';
import type { Lookalikes } from '../fold/lookalikes.ts';
import type { Trie } from './trie.ts';

/** Forms are looked for from here where a word starts. */
export const WORD_ROOT = 1;
/** Forms that may start inside a word are also looked for from here, at every letter. */
export const INSIDE_ROOT = 2;

export const NODE_ENDS_FORM = 1;
export const NODE_ENDS_OPEN_FORM = 2;
export const NODE_HAS_GAP = 4;
export const NODE_HAS_WILD = 8;
export const NODE_INSIDE = 16;
/** On the way to a `common` entry. */
export const NODE_COMMON = 32;
/** On the way to a `common` or personal entry. */
export const NODE_FLEXIBLE = 64;
/** On the way to a form that is known even when a space splits it anywhere, not just letter by letter. */
export const NODE_SPLITS_FREELY = 128;

export const FORM_OPEN_START = 1;
export const FORM_OPEN_END = 2;
/** The match takes in the rest of the word on that side. */
export const FORM_GROWS_START = 4;
export const FORM_GROWS_END = 8;
export const FORM_RESPELLED = 16;
/** A personal entry in the Chinese script that it was not typed in. */
export const FORM_CONVERTED = 32;
/** A `spaced` entry, with a gap after each character. */
export const FORM_SPACED = 64;

/** A dictionary flag's bit is its place in ENTRY_FLAGS. */
export function bitOf(flag: EntryFlag): number {
  return 1 << ENTRY_FLAGS.indexOf(flag);
}

export const ENTRY_COMMON = bitOf('common');
export const ENTRY_NAME = bitOf('name');
export const ENTRY_AMBIGUOUS = bitOf('ambiguous');
export const ENTRY_SURE = bitOf('sure');
export const ENTRY_JOINS = bitOf('joins');
export const ENTRY_BORROWED = bitOf('borrowed');
export const ENTRY_MARKED = bitOf('marked');
export const ENTRY_TEMPLATED = bitOf('templated');
/** The first bit that no flag has. */
export const ENTRY_PERSONAL = 1 << ENTRY_FLAGS.length;
/** The entries that readers know through a heavy disguise. */
export const ENTRY_FLEXIBLE = ENTRY_COMMON | ENTRY_PERSONAL;

export const DEFAULT_MAX_SEPARATORS = 3;
export const DEFAULT_MAX_PHRASE_GAP = 7;

export type Alias = readonly [written: string, meaning: string, evidence: number];

export interface ScanRules extends FoldRules {
  readonly repeats: boolean;
  readonly selfCensored: boolean;
  readonly bidi: boolean;
  readonly maxSeparators: number;
  readonly maxPhraseGap: number;
  readonly separators: string;
  readonly lookalikes: Lookalikes;
  readonly aliases: readonly Alias[];
}

export interface EntryNotes {
  readonly exceptions?: readonly string[];
  readonly when?: readonly string[];
  readonly unless?: readonly string[];
  /** The forms of an `exact` entry, with their accents. */
  readonly spellings?: readonly string[];
  /** A personal entry's word. */
  readonly typed?: string;
}

/** Columns of numbers, indexed by node, by form and by entry. */
export interface Columns {
  readonly nodeFlags: ArrayLike<number>;
  /** The forms that end at a node, as a linked list of form numbers plus one. */
  readonly firstForms: ArrayLike<number>;
  readonly nextForms: ArrayLike<number>;
  readonly formNodes: ArrayLike<number>;
  readonly formEntries: ArrayLike<number>;
  readonly formFlags: ArrayLike<number>;
  /** Which of its language's `@letters` a form has, a bit for each. */
  readonly formLetters: ArrayLike<number>;
  readonly entryFlags: ArrayLike<number>;
  /** As `packRatings` gives them. */
  readonly entryRatings: ArrayLike<number>;
  /** An index into `languages`; meaningless for a personal entry. */
  readonly entryLanguages: ArrayLike<number>;
}

/** All that it takes to find matches. */
export interface Tables extends Columns {
  readonly rules: ScanRules;
  readonly trie: Trie;
  readonly notes: Readonly<Record<number, EntryNotes | undefined>>;
  readonly languages: readonly Language[];
  readonly allowed: readonly string[];
}
