import type { LexiconEntry } from '../compile/lexicon.ts';
import { addEnding, type Ending, endingOf } from './endings.ts';
import { plainLetters } from './hints.ts';

function withCapitalsOf(written: string, word: string): string {
  if (/\p{Lu}.*\p{Lu}/u.test(written) && !/\p{Ll}/u.test(written)) return word.toUpperCase();
  return /^\p{Lu}/u.test(written) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

/** Follows a related form that has its own substitute: "crummy" gives "crummier", and "pooping" "pooped". */
function fromRelatedForm({ word, substitutes = {} }: LexiconEntry, ending: Ending): string | undefined {
  const ownFor = (wanted: Ending): string | undefined =>
    Object.entries(substitutes).find(([form]) => endingOf(form, word) === wanted)?.[1];
  const same = ownFor(ending);
  if (same !== undefined || ending === 's') return same;
  if (ending === 'y' || ending.startsWith('ie')) {
    const adjective = ownFor('y');
    return adjective && addEnding(adjective, ending);
  }
  const stem = ownFor('ing')?.match(/^(.+)ing$/)?.[1];
  return stem && (ending[0] === 'e' ? stem.replace(/e$/, '') : stem) + ending;
}

function mildWordFor(spelling: string, entry: LexiconEntry, isEnglish: boolean): string | undefined {
  const { word, substitute, substitutes } = entry;
  if (substitutes && Object.hasOwn(substitutes, spelling)) return substitutes[spelling];
  const ending = isEnglish ? endingOf(spelling, word) : '';
  if (ending === '') return substitute;
  return fromRelatedForm(entry, ending) ?? (substitute && addEnding(substitute, ending));
}

/** The form that was meant. A self-censored word that fits the base word is taken for it. */
function spellingOf(written: string, form: string, word: string): string {
  const letters = plainLetters(written);
  const fitsWord =
    letters.length === word.length &&
    [...letters].every((letter, at) => letter === '*' || letter === word[at]);
  if (fitsWord && letters.includes('*')) return word;
  if (!form.includes('*')) return form;
  return /^[\p{L}\p{M}]+$/u.test(written) && /\P{ASCII}/u.test(form) ? written.toLowerCase() : letters;
}

/** The entry's mild word, with the ending and capitals of what was written; undefined if it has none. */
export function substituteFor(
  written: string,
  form: string,
  entry: LexiconEntry,
  language: string | undefined,
): string | undefined {
  const spelling = spellingOf(written, form, entry.word);
  const word = mildWordFor(spelling, entry, /^en\b/.test(language ?? ''));
  return word && withCapitalsOf(written, word);
}
