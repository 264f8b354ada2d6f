/** One pass over a text with one table: its words, and then phrases, spelt-out words and doubtful words in rude company. */
import { WIDE } from './characters.ts';
import { type Mark, markLiterals } from './literals.ts';
import type { Lookup, Spelling } from './lookup.ts';
import { isJoint, sift } from './sift.ts';
import { ANY_CASE, CUE, HEAD_LETTERS, hashOf, INNOCENT, isSet, OPEN_PHRASE, PHRASE, step } from './table.ts';

/** How many pieces a spelt-out word may have, and how far into a run of pieces it is sought. */
const MOST_PIECES = 16;
const LONGEST_RUN = 64;
const LONGEST_PHRASE_GAP = 7;
const SENTENCE_END = /\n|[.!?]\s/;

/** A phrase that may go on. */
interface Phrase {
  readonly hash: number;
  readonly start: number;
  readonly language: number;
}

function isInSentence(gap: string): boolean {
  return gap === ' ' || (gap.length <= LONGEST_PHRASE_GAP && !SENTENCE_END.test(gap));
}

export function scan(text: string, lookup: Lookup, mark: Mark): void {
  const { language, table } = lookup;
  const { gates } = table;
  const starts = table.hasNarrowLiterals ? /[^\0- ]/g : WIDE;
  starts.lastIndex = 0;
  while (starts.test(text)) markLiterals(text, starts.lastIndex - 1, lookup, mark);

  let phrases: Phrase[] | undefined;
  /** Where each piece starts of what may be one spelt-out word, and where the last of them ends. */
  let pieces: number[] = [];
  let piecesEnd = 0;
  sift(text, lookup, (lastStart, lastEnd, start, end) => {
    const last = lookup.read(text.slice(lastStart, lastEnd));
    const gap = text.slice(lastEnd, start);
    const word = lookup.read(text.slice(start, end));

    if (word.value !== 0) {
      if (word.isRude || word.value & INNOCENT) mark(start, end, word.value);
      // A word that is often innocent is rude after a cue, or beside a rude one.
      if (!((word.value | last.value) & INNOCENT) && isInSentence(gap)) {
        if (last.isRude || lookup.valueFor((last.marked ?? last).whole, CUE, language))
          mark(start, end, ANY_CASE);
        if (word.isRude && last.value) mark(lastStart, lastEnd, ANY_CASE);
      }
    }

    if (isJoint(text, lastEnd, start, last.length, word.length)) {
      if (piecesEnd !== lastEnd) pieces = [];
      piecesEnd = end;
      if (pieces.push(lastStart) <= LONGEST_RUN) markJoined(text, pieces, end, lookup, mark);
    }

    let open = phrases;
    if (isSet(gates, last.head ^ word.first))
      open = [{ hash: last.head, start: lastStart, language: 0 }, ...(open ?? [])];
    if (language !== 0) {
      const { head } = last.marked ?? last;
      if (isSet(gates, head ^ (word.marked ?? word).first ^ language))
        open = [{ hash: head, start: lastStart, language }, ...(open ?? [])];
    }
    phrases = open && isInSentence(gap) ? extend(open, word, end, lookup, mark) : undefined;
    return phrases !== undefined || word.value !== 0;
  });
}

/** A run of pieces may hold several words, so each stretch that ends with the last piece is tried. */
function markJoined(text: string, pieces: readonly number[], end: number, lookup: Lookup, mark: Mark): void {
  for (let first = Math.max(0, pieces.length - MOST_PIECES); first < pieces.length; first++) {
    const { value, length } = lookup.readPlainly(text.slice(pieces[first], end));
    // Three letters from the middle of a run spell something by chance.
    if (value & (ANY_CASE | INNOCENT) && length > (first > 1 ? 3 : 2)) mark(pieces[first], end, value);
  }
}

/** Marks the phrases that `word` ends, and gives those that may go on after it. */
function extend(
  open: readonly Phrase[],
  word: Spelling,
  end: number,
  lookup: Lookup,
  mark: Mark,
): Phrase[] | undefined {
  const { gates } = lookup.table;
  let longer: Phrase[] | undefined;
  for (let index = 0; index < open.length; index++) {
    const { hash: before, start, language } = open[index];
    const { head, first, letters } = (language && word.marked) || word;
    const hash = step(before, head);
    const goesOn = isSet(gates, hash ^ language ^ PHRASE);
    let value = goesOn ? lookup.valueFor(hash, PHRASE, language) : 0;
    if (isSet(gates, ~(before ^ first ^ language)) && isSet(gates, ~before)) {
      for (let length = 1; length <= Math.min(letters.length, HEAD_LETTERS) && !value; length++)
        value = lookup.valueFor(step(before, hashOf(letters.slice(0, length))), OPEN_PHRASE, language);
    }
    if (value) mark(start, end, value);
    if (value || goesOn) longer = [{ hash, start, language }, ...(longer ?? [])];
  }
  return longer;
}
