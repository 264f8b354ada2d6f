import type { Language } from '../dictionary/entry.ts';

/** The harmless words of a language by which the judge reads a match's neighbours. */
export interface Vocabulary {
  readonly cues: ReadonlySet<string>;
  readonly frequent: ReadonlySet<string>;
  readonly naming: ReadonlySet<string>;
  /** Undefined for the words of a personal entry, which has no language. */
  readonly language: Language | undefined;
  /** Whether a swapped or doubled letter, or a space, seldom turns its words into innocent ones. */
  readonly isLoose: boolean;
}

/** With no language, the words of all of them. */
export function vocabularyOf(all: readonly Language[], language: Language | undefined): Vocabulary {
  const gather = (list: 'cues' | 'frequent' | 'naming'): Set<string> =>
    new Set((language ? [language] : all).flatMap((each) => each[list]));
  const isLoose = language?.traits.includes('loosely-spelt') ?? true;
  return { isLoose, cues: gather('cues'), frequent: gather('frequent'), naming: gather('naming'), language };
}
