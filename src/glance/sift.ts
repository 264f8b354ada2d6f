/**
 * The first look at a text. It runs cold on every letter of a page, so it is one loop that makes no string for a word
 * that it has met. It only passes words on: `scan.ts` reads them.
 */
import { DIGIT, kindAt, LETTER, markedUnits, plainUnits, UNSEEN } from './characters.ts';
import type { Lookup } from './lookup.ts';
import { HEAD_LETTERS, isSet, PHRASE, step } from './table.ts';

/** Is given a word and the one before it. True if it wants the next word too, whatever that is. */
export type Pass = (lastStart: number, lastEnd: number, start: number, end: number) => boolean;

/** Also the bit that puts an ASCII letter in lower case. */
const SPACE = 0x20;
/** These stand for letters only within a word. */
const INNER_SIGNS = '!(|';
/** Between two pieces of one word: "f.u_ck", but not "he'll" or "he/she". Single letters may have spaces too. */
const JOINT = /^[\0.,_~^=:-]{1,3}$/;
const SPACED_JOINT = /^[^\n'’[(]{1,4}$/;
const LONGEST_PIECE = 2;

/** Whether two words with so many letters may be pieces of one that is spelt out. */
export function isJoint(
  text: string,
  from: number,
  to: number,
  lastLetters: number,
  letters: number,
): boolean {
  if (lastLetters === 0 || letters === 0 || to - from > 4) return false;
  if (lastLetters + letters === 2) return SPACED_JOINT.test(text.slice(from, to));
  const isShort = lastLetters <= LONGEST_PIECE || letters <= LONGEST_PIECE;
  return isShort && text.charCodeAt(to - 1) !== SPACE && JOINT.test(text.slice(from, to));
}

/** Whether a phrase may start with two words. `first` and `head` are the hashes of the second one's start. */
function mayBePhrase(
  gates: string,
  lastHead: number,
  first: number,
  head: number,
  language: number,
): boolean {
  const pair = lastHead ^ first ^ language;
  if (!isSet(gates, pair)) return false;
  return (
    isSet(gates, step(lastHead, head) ^ language ^ PHRASE) || (isSet(gates, ~pair) && isSet(gates, ~lastHead))
  );
}

/** Passes on each word that the table may have an opinion on, alone or with the word before. */
export function sift(text: string, lookup: Lookup, pass: Pass): void {
  const { language, dull } = lookup;
  const { gates } = lookup.table;
  let lastStart = 0;
  let lastEnd = 0;
  let lastLetters = 0;
  // A phrase of one language is known with its accents, and one of any language without.
  let lastHead = 0;
  let lastMarkedHead = 0;
  let isWanted = false;
  for (let at = 0; at < text.length; at++) {
    const opener = text.charCodeAt(at);
    if (opener <= SPACE || ((opener < 0x61 || opener > 0x7a) && kindAt(text, at) > UNSEEN)) continue;
    const start = at;
    let hash = 0;
    let head = 0;
    let first = 0;
    let letters = 0;
    let isAscii = true;
    let isPlain = true;
    for (; at < text.length; at++) {
      const written = text.charCodeAt(at);
      let unit = written | SPACE;
      if (unit < 0x61 || unit > 0x7a) {
        if (written <= SPACE) break;
        const kind = kindAt(text, at);
        if (kind > UNSEEN && !(INNER_SIGNS.includes(text[at]) && kindAt(text, at + 1) <= UNSEEN)) break;
        unit = plainUnits[written];
        if (written > 0x7f || kind !== DIGIT) isAscii = false;
        if (kind === DIGIT) letters--;
        else if (kind !== LETTER || unit > 0xffff || unit !== markedUnits[written]) isPlain = false;
      }
      letters++;
      hash = step(hash, unit);
      if (at - start < HEAD_LETTERS) head = hash;
      if (at === start) first = hash;
    }

    let markedHead = head;
    let markedFirst = first;
    const place = hash & (dull.length - 1);
    if (!isPlain || dull[place] !== hash) {
      const word = lookup.read(text.slice(start, at), isAscii);
      if (word.value !== 0) isWanted = true;
      else if (isPlain) dull[place] = hash;
      if (!isPlain) {
        ({ head, first, length: letters } = word);
        ({ head: markedHead, first: markedFirst } = word.marked ?? word);
      }
    }
    if (
      isWanted ||
      ((letters === lastLetters || text.charCodeAt(start - 1) !== SPACE) &&
        isJoint(text, lastEnd, start, lastLetters, letters)) ||
      mayBePhrase(gates, lastHead, first, head, 0) ||
      (language !== 0 && mayBePhrase(gates, lastMarkedHead, markedFirst, markedHead, language))
    )
      isWanted = pass(lastStart, lastEnd, start, at);
    lastStart = start;
    lastEnd = at;
    lastLetters = letters;
    lastHead = head;
    lastMarkedHead = markedHead;
  }
}
