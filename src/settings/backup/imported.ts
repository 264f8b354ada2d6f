/** What every reader of a file gives, or throws. Codes become sentences in the UI. */
import type { ReadList } from '../../word-lists/read.ts';
import { type LeftOutReason, Notes as NotesOf } from '../../word-lists/reading.ts';
import type { Settings } from '../model/schema.ts';

/** A fault of a settings file. A word list's is a `WordListError`. */
export class ImportProblem extends Error {
  readonly details: readonly string[];

  constructor(
    readonly code: 'notSettings' | 'newer' | 'invalid',
    ...details: string[]
  ) {
    super([code, ...details].join(': '));
    this.details = details;
  }
}

export type NoteCode =
  | LeftOutReason
  | 'unknownKeys'
  | 'unreadable'
  | 'inactiveWords'
  | 'listNames'
  | 'siteLists'
  | 'unusedSubstitutes'
  | 'alternatives'
  | 'captures'
  | 'capitals'
  | 'caseSensitive'
  | 'frames'
  | 'audio'
  | 'password';

/** What cannot carry over: each reason, with the words or sites that it concerns. */
export class Notes extends NotesOf<NoteCode> {}

export interface Imported {
  readonly source: 'minced' | 'apf' | 'words';
  readonly settings: Settings;
  readonly notes: Notes;
  /** For a word list: how it was read. */
  readonly list?: ReadList;
  /** For a file that does not say how it is encoded: the code page that it was read in. */
  readonly encoding?: string;
}
