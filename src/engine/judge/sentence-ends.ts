import { lazy } from '../lazy.ts';
import { ALIASED } from '../scan/evidence.ts';
import { countOf, type FormCandidate } from './form-candidate.ts';

/** The source of a pattern for what takes a full stop within a sentence. */
export const INITIAL_OR_TITLE = '[A-Z]|Mrs?|Ms|Dr|St|Mt';

/** A mark, any closing quotes and a space; a mark of the scripts that need no space; or a blank line. */
const ENDS = lazy(() => /[\p{Sentence_Terminal}…][^\s\p{L}\p{N}]{0,6}\s+|[。｡！？]+\s*|\n\s*\n|\u2029/gu);
// "I" is no initial, and often ends a sentence.
const ABBREVIATIONS = lazy(() => new RegExp(`(?<!\\p{L})(?!I\\.)(?:${INITIAL_OR_TITLE}|vs)\\.`, 'giu'));
const TWO_LETTERS = lazy(() => /[\p{L}\p{N}]\p{M}*[\p{L}\p{N}]/u);

export function countSentenceEnds(text: string): number {
  return countOf(ENDS(), text);
}

/** Whether more sentences end within the candidate than within the entry as it was typed. */
export function crossesSentences({ written, spelling, evidence }: FormCandidate, typed: string): boolean {
  const ends = countSentenceEnds(written);
  // A word that is spelled out may have a full stop after each letter.
  if (ends === 0 || (spelling.length > 2 && !TWO_LETTERS().test(written))) return false;
  const marks = evidence & ALIASED ? written.replace(/(?<=\w)!/g, 'i') : written;
  return countSentenceEnds(marks.replace(ABBREVIATIONS(), '_')) > countSentenceEnds(typed);
}
