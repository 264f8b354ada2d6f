import type { EntryNotes } from '../scan/tables.ts';
import { PhraseSet } from './phrase-set.ts';
import { WordList } from './word-list.ts';

/** An entry's notes, ready to look things up in. */
export interface Notes {
  readonly exceptions: PhraseSet | undefined;
  /** The exceptions of several words: the only ones that can hold a form written plainly, as a word of its own. */
  readonly phrases: PhraseSet | undefined;
  readonly spellings: PhraseSet | undefined;
  readonly when: WordList | undefined;
  readonly unless: WordList | undefined;
}

export function prepareNotes({ exceptions, spellings, when, unless }: EntryNotes = {}): Notes {
  const phrases = exceptions?.filter((exception) => /[^a-z*]/.test(exception)) ?? [];
  return {
    phrases: phrases.length > 0 ? new PhraseSet(phrases) : undefined,
    exceptions: exceptions && new PhraseSet(exceptions),
    spellings: spellings && new PhraseSet(spellings),
    when: when && new WordList(when),
    unless: unless && new WordList(unless),
  };
}
