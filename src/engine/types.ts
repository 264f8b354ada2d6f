import type { Dictionary } from './dictionary/dictionary.ts';
import type { Category, Severities, Severity, StrictnessLevel, Thresholds } from './ratings.ts';
import type { StyleName } from './style/styles.ts';

/** UTF-16 offsets into the original text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Span {
  /** The text as it was written. */
  readonly text: string;
  /** The entry's base word. */
  readonly word: string;
  /** Empty for a blocked entry that has no category. */
  readonly severities: Severities;
  readonly disguised: boolean;
  /** The dictionary's language tag; undefined for a blocked entry. */
  readonly language: string | undefined;
  /** Whatever the caller put on the entry. */
  readonly metadata: unknown;
}

/** The highest severity per category, whatever the strictness. A clean category is absent. */
export interface Analysis extends Severities {
  /** Whether any word was disguised. */
  readonly evasive: boolean;
  /** How much of the text is shouting, repetition or keyboard mashing. */
  readonly spam?: Severity;
}

export interface StyleOptions {
  readonly name: StyleName;
  /** What the `phrase` style inserts, as typed. */
  readonly text?: string;
  readonly keepFirst?: boolean;
  readonly keepLast?: boolean;
  /** Keep the first letter only of words below this severity. */
  readonly keepFirstBelow?: Severity;
  /** A fixed length in characters, kept letters included. */
  readonly length?: number;
  /** Replaces the style's own characters: a single character, or a set. */
  readonly characters?: string;
  readonly addCharacters?: string;
  readonly removeCharacters?: string;
  /** Swaps single characters of the set, old to new. */
  readonly replaceCharacters?: Readonly<Record<string, string>>;
  /** Draws from the set afresh each time, instead of the same mask for the same word. */
  readonly random?: boolean;
  /** A fixed string per base word. */
  readonly replacements?: Readonly<Record<string, string>>;
  /** Whether an entry's own replacement or style wins over this one. Default: true. */
  readonly allowOverrides?: boolean;
}

/** Returns what stands in for `match` and for `overlaps`, the other matches that share its text. */
export type StyleFunction = (match: Match, input: string, overlaps: readonly Match[]) => string;
export type Style = StyleName | StyleOptions | StyleFunction;

export const MATCH_MODES = ['word', 'prefix', 'inside', 'wildcard', 'regex'] as const;
export type MatchMode = (typeof MATCH_MODES)[number];

export interface BlockedEntry {
  readonly word: string;
  /** Default: `wildcard` when the word has a letter and a `*`, else `word`. */
  readonly match?: MatchMode;
  /** Also matches with spaces, hyphens or underscores between its characters, even across innocent words. Not for `regex`. */
  readonly spaced?: boolean;
  /** With neither category nor severity, the entry is hidden at every strictness. */
  readonly category?: Category;
  readonly severity?: Severity;
  readonly replacement?: string;
  readonly style?: Style;
  readonly metadata?: unknown;
}

export const DISGUISES = [
  'leet',
  'drawn',
  'repeats',
  'separators',
  'accents',
  'confusables',
  'invisible',
  'bidi',
  'selfCensored',
  'respellings',
] as const;
export type Disguise = (typeof DISGUISES)[number];

/** Maps one character to what should be matched in its place; the empty string skips it. */
export type CharacterTransform = (character: string) => string;

/** A plain transform, or a factory that makes a fresh, stateful one for each text. */
export type Transformer = CharacterTransform | { readonly create: () => CharacterTransform };

export interface FilterOptions {
  readonly dictionaries?: readonly Dictionary[];
  readonly strictness?: StrictnessLevel | Thresholds;
  /** Also hides religious oaths, at every strictness, where they are sworn and not prayed or preached. Default: false. */
  readonly hideOaths?: boolean;
  /** Leaves the plain words for the body and for reproduction, which `strict` hides. Default: false. */
  readonly allowBiology?: boolean;
  readonly style?: Style;
  readonly blocked?: readonly (string | BlockedEntry)[];
  /** Words, phrases or `*` wildcards that are never hidden. */
  readonly allowed?: readonly string[];
  /** Every disguise is seen through unless it is set to false; `false` switches all off. */
  readonly disguises?: boolean | Readonly<Partial<Record<Disguise, boolean>>>;
  /** The longest run of separators between two letters. Default: 3. */
  readonly maxSeparators?: number;
  /** The longest run of separators between two words of a phrase. Default: 7. */
  readonly maxPhraseGap?: number;
  /** Extra ways to write letters: what is written, to what it stands for. */
  readonly aliases?: Readonly<Record<string, string | readonly string[]>>;
  /** Extra characters that may stand between letters, besides spaces and symbols. */
  readonly separators?: string | readonly string[];
  readonly transformer?: Transformer;
}

export interface TextOptions {
  /**
   * The text's language, as a BCP 47 tag. It loads no dictionary: a language's swearing is found only if the filter's
   * `dictionaries` hold it, from `minced/languages/<tag>` or `minced/languages/all`.
   */
  readonly lang?: string;
  /**
   * `text` (default) is prose. `label` is a user name or address, where words run together.
   * `mixed` is prose in which @handles, hashtags and email addresses are read as labels.
   */
  readonly mode?: 'text' | 'label' | 'mixed';
}

export interface Filter {
  test(text: string, options?: TextOptions): boolean;
  /** Matches in order of their start. They may overlap, but none lies within another. */
  find(text: string, options?: TextOptions): Match[];
  censor(text: string, options?: TextOptions): string;
  analyze(text: string, options?: TextOptions): Analysis;
}

/** One replacement that `censor` makes. Edits are in order and never overlap. */
export interface Edit extends Span {
  readonly replacement: string;
  readonly matches: readonly Match[];
}
