import { lazy } from '../lazy.ts';
import { ALIASED } from '../scan/evidence.ts';
import { countOf, type FormCandidate, textBefore } from './form-candidate.ts';

/** Abbreviations that are no word, so that their full stop is theirs in any letter case. */
const TITLES =
  'mrs?|mx|drs?|dra|prof|profa|st|ste|mt|jr|sr|sra|srta|lt|sgt|cpl|pvt|capt|cmdr|msgr|supt|insp|mme|mlle|dott|hr|nr|vs?' +
  '|ул|св|проф|тов';
/** These and initials are also words or units, as in "next gen" and "50 ms". */
const WORDLIKE_TITLES =
  'ms|ft|fr|gen|sen|rep|gov|pres|sec|col|maj|adm|brig|lieut|rev|hon|det|amb|atty|asst|dept|univ|sig|ing|av';
/** A letter after one of these names a thing and is no initial: "plan B", "got an A". */
const TAKES_A_LETTER =
  'an?|plan|vitamin|grade|type|class|option|exhibit|appendix|section|part|group|block|gate|series|model|side|point';
const REACH = 16;

/** Not the end of "can't" or "1st". */
const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}]['’]?)`;
/** A mark, any closing quotes and a space; a mark of the scripts that need no space; or a blank line. */
const ENDS = lazy(() => /[\p{Sentence_Terminal}…][^\s\p{L}\p{N}]{0,6}\s+|[。｡！？]+\s*|\n\s*\n|\u2029/gu);
/** An ellipsis before a small letter, or amid capitals, which cannot show a new sentence. */
const PAUSES = lazy(() => /(?:…|\.(?: ?\.)+)(?=[^\p{L}\p{N}]{0,16}(?:\p{Ll}|\p{Lu}{2}))/gu);
const SHORT_WORDS_WITH_STOPS = lazy(
  () => new RegExp(String.raw`${WORD_START}((?:\p{L}\p{M}*){1,5})\.`, 'gu'),
);
const TITLE = new RegExp(`^(?:${TITLES})$`, 'i');
const WORDLIKE_TITLE = new RegExp(`^(?:${WORDLIKE_TITLES})$`, 'i');
const BEFORE_A_LETTER = new RegExp(String.raw`\b(?:${TAKES_A_LETTER})\s$`, 'i');
/** One letter in either case, or of Arabic or Hindi. Not "I", which often ends a sentence. */
const INITIAL = lazy(() => /^(?!I)[\p{Lu}\p{sc=Arabic}\p{sc=Devanagari}]\p{M}*$/iu);
const TWO_LETTERS = lazy(() => /[\p{L}\p{N}]\p{M}*[\p{L}\p{N}]/u);

/**
 * Whether a gap hides the words beyond it from the judging of a built-in word. Unlike a personal phrase, that stops at any
 * line break, since the next line is often another item, and reads on over "…", as in "you… blorp".
 */
export function endsContext(gap: string, wordBefore = ''): boolean {
  return /[.!?]["')]?\s|[\n。]/.test(gap) && !/^(?:[A-Z]|Mrs?|Ms|Dr|St|Mt)$/.test(wordBefore);
}

export function countSentenceEnds(text: string): number {
  return countOf(ENDS(), text);
}

/** The phrase with a full stop after each title and capital initial within it. */
export function withFullStops(phrase: string): string {
  return phrase.replace(/(?<!\S)\S+(?= )/g, (word) => {
    const isCapital = word[0] !== word[0].toLowerCase();
    const takesStop = TITLE.test(word) || (isCapital && (WORDLIKE_TITLE.test(word) || INITIAL().test(word)));
    return takesStop ? `${word}.` : word;
  });
}

/** Whether the full stop between `word` and `after` shortens the word, and so ends no sentence. */
function isAbbreviation(before: string, word: string, after: string): boolean {
  if (TITLE.test(word)) return true;
  // As in "Inc. said" and "No. 10": a writer who uses capitals would start a sentence with one.
  if (/^\p{Lu}\p{Ll}{1,3}$/u.test(word) && /^\s[\p{Ll}\d]/u.test(after)) return true;
  const mayBeOne = INITIAL().test(word) ? !BEFORE_A_LETTER.test(before) : WORDLIKE_TITLE.test(word);
  return mayBeOne && (/^\p{Lu}/u.test(word) || !/^\s+\p{Lu}/u.test(after));
}

/** Whether more sentences end within the candidate than within the entry as it was typed. */
export function crossesSentences(candidate: FormCandidate, typed: string): boolean {
  const { written, spelling, evidence } = candidate;
  if (countSentenceEnds(written) === 0) return false;
  // A word that is spelled out may have a full stop after each letter.
  if (spelling.length > 2 && !TWO_LETTERS().test(written)) return false;
  const startsWithArticle = /^a \S\S/.test(typed);
  const marks = (evidence & ALIASED ? written.replace(/(?<=\w)!/g, 'i') : written).replace(PAUSES(), '_');
  const ends = marks.replace(SHORT_WORDS_WITH_STOPS(), (whole, word: string, at: number) => {
    const before =
      at < REACH ? textBefore(candidate, REACH) + marks.slice(0, at) : marks.slice(at - REACH, at);
    const after = marks.slice(at + whole.length, at + whole.length + REACH);
    return !(at === 0 && startsWithArticle) && isAbbreviation(before, word, after) ? '_' : whole;
  });
  return countSentenceEnds(ends) > countSentenceEnds(typed);
}
