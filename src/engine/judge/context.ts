import { isAscii, lowerCase } from '../fold/fold.ts';
import { ALIASED, LOOKALIKE, MASKED, OWN_ALIAS, REPEATED, RESPELLED, SPLIT } from '../scan/evidence.ts';
import {
  ENTRY_AMBIGUOUS,
  ENTRY_COMMON,
  ENTRY_NAME,
  ENTRY_SURE,
  type EntryNotes,
  FORM_RESPELLED,
} from '../scan/tables.ts';
import type { Span } from '../types.ts';
import { isStretched } from './disguises.ts';
import { Neighbours } from './neighbours.ts';
import { isCapitalised, type Sighting } from './sighting.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A `doubtful` word is rude only beside one that surely is. */
export type Verdict = 'rude' | 'doubtful' | 'innocent';

const WHEN_DISTANCE = 3;
const UNLESS_DISTANCE = 6;
const LONGEST_CHANCE_NAME = 7;
/** Nobody takes this much trouble over an innocent word. */
const DELIBERATE = LOOKALIKE | OWN_ALIAS | ALIASED | SPLIT | MASKED;

function followsCue({ before }: Neighbours, { cues, frequent }: Vocabulary, mayStandOff: boolean): boolean {
  const [last = '', secondLast = ''] = before.slice(0, 2).map(lowerCase);
  if (cues.has(last) || cues.has(`${secondLast} ${last}`)) return true;
  return mayStandOff && cues.has(secondLast) && !frequent.has(last);
}

function isInHeadline({ before, after }: Neighbours): boolean {
  const words = [...before.slice(0, 4), ...after.slice(0, 4)];
  return words.length > 1 && !words.some((word) => /^\p{Ll}.{3}/u.test(word));
}

/** Whether the word after or before is capitalised, other than by starting the sentence. */
function isInLongerName(
  { before, after, textBefore, textAfter }: Neighbours,
  { frequent }: Vocabulary,
): boolean {
  const isNamePart = (word: string | undefined): boolean =>
    word !== undefined && (isCapitalised(word) || /^[B-HJ-Z]$/.test(word)) && !frequent.has(lowerCase(word));
  return (
    (isNamePart(after[0]) && /^[\s-]\p{L}/u.test(textAfter)) ||
    (isNamePart(before[0]) && /[\p{L}.][\s-]$/u.test(textBefore))
  );
}

/** Capitalised, and matched only by a stretch that names also make: more letters, an accent, another spelling. */
function looksLikeName({ written, spelling, evidence, entryFlags, formFlags, ...edges }: Sighting): boolean {
  if (entryFlags & ENTRY_NAME || edges.embeddedStart || edges.embeddedEnd) return true;
  if (evidence & RESPELLED || formFlags & FORM_RESPELLED) return true;
  if (evidence & REPEATED) return !isStretched(written);
  return !(entryFlags & ENTRY_COMMON) && isAscii(spelling) && !isAscii(written);
}

function judgeLabel({ entryFlags, text }: Sighting, word: Span): Verdict {
  const isAlone = !/\p{L}/u.test((text[word.start - 1] ?? '') + (text[word.end] ?? ''));
  if (entryFlags & ENTRY_AMBIGUOUS) return 'doubtful';
  return entryFlags & ENTRY_NAME && (!isAlone || isCapitalised(text.slice(word.start, word.end)))
    ? 'doubtful'
    : 'rude';
}

/** Judges a dictionary word by its capitals and neighbours. `word` is the whole word that the form is in. */
export function judgeContext(sighting: Sighting, word: Span, notes: EntryNotes | undefined): Verdict {
  const { text, entryFlags, evidence, vocabulary } = sighting;
  const isAmbiguous = (entryFlags & ENTRY_AMBIGUOUS) !== 0;
  const isDeliberate = (evidence & DELIBERATE) !== 0 && !(isAmbiguous && evidence & SPLIT);
  if (isDeliberate && !(evidence & ALIASED && notes?.unless)) return 'rude';
  if (sighting.inLabel && !isDeliberate) return judgeLabel(sighting, word);
  const mayBeName = !(entryFlags & ENTRY_SURE) && isCapitalised(text.slice(word.start, word.end));
  if (!mayBeName && !isAmbiguous && !notes?.unless) return 'rude';

  const neighbours = new Neighbours(text, word);
  if (neighbours.include(notes?.unless, UNLESS_DISTANCE)) return 'innocent';
  if (isDeliberate || neighbours.include(notes?.when, WHEN_DISTANCE)) return 'rude';
  if (mayBeName) {
    const isNamed =
      vocabulary.naming.has(lowerCase(neighbours.before[0] ?? '')) || isInLongerName(neighbours, vocabulary);
    if (looksLikeName(sighting) || (isAmbiguous && isNamed)) {
      if (isNamed && !isInHeadline(neighbours)) return 'innocent';
      return !isNamed && followsCue(neighbours, vocabulary, false) ? 'rude' : 'doubtful';
    }
    const mayBeChance = !(entryFlags & ENTRY_COMMON) && sighting.spelling.length <= LONGEST_CHANCE_NAME;
    if (mayBeChance && isNamed && !isInHeadline(neighbours)) {
      return followsCue(neighbours, vocabulary, true) ? 'rude' : 'doubtful';
    }
  }
  if (!isAmbiguous || followsCue(neighbours, vocabulary, true)) return 'rude';
  const isAlone = !/[\p{L}\p{N}]/u.test(neighbours.textBefore + neighbours.textAfter);
  return isAlone && !mayBeName ? 'rude' : 'doubtful';
}
