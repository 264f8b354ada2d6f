import type { EntryNotes } from '../scan/tables.ts';
import { PhraseSet } from './phrase-set.ts';

/** An entry's notes, ready to look things up in. */
export interface Notes {
  readonly exceptions: PhraseSet | undefined;
  readonly spellings: PhraseSet | undefined;
  readonly when: ReadonlySet<string> | undefined;
  readonly unless: ReadonlySet<string> | undefined;
}

export function prepareNotes({ exceptions, spellings, when, unless }: EntryNotes = {}): Notes {
  return {
    exceptions: exceptions && new PhraseSet(exceptions),
    spellings: spellings && new PhraseSet(spellings),
    when: when && new Set(when),
    unless: unless && new Set(unless),
  };
}
