import {
  ALIASED,
  GAPPED,
  LOOKALIKE,
  MASKED,
  REPEATED,
  RESPELLED,
  SPLIT,
  TRANSLITERATED,
  WEAKLY_MASKED,
} from '../scan/evidence.ts';
import { ENTRY_COMMON, ENTRY_FLEXIBLE, ENTRY_PERSONAL, ENTRY_SURE, FORM_RESPELLED } from '../scan/tables.ts';
import { isLeet } from './leet.ts';
import { isTransliterated } from './scripts.ts';
import type { Sighting } from './sighting.ts';
import { isSplitOnPurpose } from './splits.ts';

const STRETCHED = /(\S)\1\1/iu;
const ONE_ALPHABET = /^(?:[a-z]+|[а-яёіїєґ]+|[ά-ώ]+)$/iu;
const CLAUSE_BREAK = /[,.;:!?]["')]?\s|\n\s*\n|[、。]/;

export function isStretched(written: string): boolean {
  return STRETCHED.test(written);
}

/** One letter doubled or swapped mostly makes another word, so only well-known or long forms may have that. */
function survivesSmallChange({ spelling, entryFlags, embeddedStart, embeddedEnd }: Sighting): boolean {
  if (embeddedStart || embeddedEnd) return (entryFlags & ENTRY_SURE) !== 0 && !embeddedStart;
  return entryFlags & ENTRY_PERSONAL ? spelling.length >= 6 : (entryFlags & ENTRY_COMMON) !== 0;
}

function isSwappedOnPurpose(sighting: Sighting): boolean {
  const { written, spelling, evidence, formFlags } = sighting;
  if (spelling.length < 4 || formFlags & FORM_RESPELLED || !survivesSmallChange(sighting)) return false;
  if (evidence !== RESPELLED || written.length !== spelling.length) return true;
  const swaps = [...written.toLowerCase()].filter((letter, at) => letter !== spelling[at]).length;
  return sighting.vocabulary.isLoose ? swaps * 2 < spelling.length : swaps === 1 && spelling.length > 4;
}

function isRepeatedOnPurpose(sighting: Sighting): boolean {
  const { written, spelling, evidence, entryFlags, formFlags } = sighting;
  if (isStretched(written)) return spelling.length > 2 || (entryFlags & ENTRY_PERSONAL) !== 0;
  if (evidence & (SPLIT | ALIASED | MASKED)) return (entryFlags & ENTRY_FLEXIBLE) !== 0;
  if (!sighting.vocabulary.isLoose && !/(.)\1$/.test(written)) return false;
  return !(evidence & RESPELLED) && !(formFlags & FORM_RESPELLED) && survivesSmallChange(sighting);
}

/** Whether a reader would take the text for the form, given how it had to be bent. */
export function isCredible(sighting: Sighting): boolean {
  const { written, spelling, evidence, entryFlags } = sighting;
  if (evidence === 0) return true;
  if (evidence & GAPPED && !(entryFlags & ENTRY_PERSONAL) && CLAUSE_BREAK.test(written)) return false;
  if (evidence & (LOOKALIKE | TRANSLITERATED)) {
    // A word wholly in one alphabet is a word of that alphabet.
    const isOneAlphabet = ONE_ALPHABET.test(written.replace(/[ -@]/g, ''));
    if (spelling.length < 3 || (isOneAlphabet && !isTransliterated(sighting))) return false;
  }
  return (
    (!(evidence & RESPELLED) || isSwappedOnPurpose(sighting)) &&
    (!(evidence & REPEATED) || isRepeatedOnPurpose(sighting)) &&
    (!(evidence & ALIASED) || isLeet(sighting)) &&
    (!(evidence & SPLIT) || isSplitOnPurpose(sighting)) &&
    (!(evidence & WEAKLY_MASKED) || spelling.length > 3)
  );
}
