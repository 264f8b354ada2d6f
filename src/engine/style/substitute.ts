import type { LexiconEntry } from '../compile/lexicon.ts';

const ENGLISH_ENDING = /(?:ings?|in|iest|ier|ers?|ed|ies|e?s|y)$/;

function addEnding(word: string, ending: string): string {
  if (/^(?:e?s|ies)$/.test(ending)) {
    if (/(?:s|x|z|ch|sh)$/.test(word)) return `${word}es`;
    return /[^aeiou]y$/.test(word) ? `${word.slice(0, -1)}ies` : `${word}s`;
  }
  if (/[^aeiou]y$/.test(word) && !ending.startsWith('in'))
    return word.slice(0, -1) + ending.replace(/^e/, 'ie');
  if (/[^e]e$/.test(word)) return word.slice(0, -1) + ending;
  const doublesLast = /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(word);
  return word + (doublesLast ? word.slice(-1) : '') + ending;
}

/** The ending that `form` adds to `base`, or the empty string. */
function endingOf(form: string, base: string): string {
  const at = form.lastIndexOf(base.replace(/[ey]$/, ''));
  const tail = at < 0 ? form : form.slice(at + base.length - 1);
  const ending = ENGLISH_ENDING.exec(tail)?.[0] ?? '';
  return form.endsWith(base) || (at < 0 && base.endsWith(ending)) ? '' : ending;
}

function withCapitalsOf(written: string, word: string): string {
  if (/\p{Lu}.*\p{Lu}/u.test(written) && !/\p{Ll}/u.test(written)) return word.toUpperCase();
  return /^\p{Lu}/u.test(written) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

/** The entry's mild word, with the ending and capitals of what was written; undefined if it has none. */
export function substituteFor(
  written: string,
  form: string,
  entry: LexiconEntry,
  language: string | undefined,
): string | undefined {
  const spelling = form.includes('*') ? written.toLowerCase() : form;
  const own =
    entry.substitutes && Object.hasOwn(entry.substitutes, spelling) ? entry.substitutes[spelling] : undefined;
  if (own !== undefined) return withCapitalsOf(written, own);
  if (entry.substitute === undefined) return undefined;
  const ending = /^en\b/.test(language ?? '') ? endingOf(spelling, entry.word) : '';
  return withCapitalsOf(written, ending ? addEnding(entry.substitute, ending) : entry.substitute);
}
