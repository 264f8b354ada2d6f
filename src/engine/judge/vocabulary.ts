import type { Language } from '../dictionary/entry.ts';

/** The harmless words of a language by which the judge reads a match's neighbours. */
export interface Vocabulary {
  readonly cues: ReadonlySet<string>;
  readonly frequent: ReadonlySet<string>;
  readonly naming: ReadonlySet<string>;
}

export function vocabularyOf(languages: readonly Language[]): Vocabulary {
  const gather = (list: keyof Vocabulary): Set<string> =>
    new Set(languages.flatMap((language) => language[list]));
  return { cues: gather('cues'), frequent: gather('frequent'), naming: gather('naming') };
}
