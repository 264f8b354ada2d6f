import type { Judge } from '../prose/stretch.ts';

/** With the stars around it, by which the engine tells a bold start or end. */
const STARRED_WORD = /(?<![\p{LC}\d*])(\**)([\p{LC}\d]+(?:\*+[\p{LC}\d]+)+)(\**)/gu;
/** As in "b**lorp**". */
const EMPHASISED_END = /^[^*]+(\*+)[^*]{3,}\1$/;

/**
 * The source with a letter for each star that censors a word, since the parser would pair those of two words as emphasis.
 * Where the word is plainly spelled without them, as in "bl**o**rp", they are emphasis.
 */
export function withStarsAsLetters(source: string, judge: Judge): string {
  return source.replace(STARRED_WORD, (word, before: string, inner: string, after: string) => {
    const isCensored =
      !EMPHASISED_END.test(word) &&
      judge(word).some(({ matches }) => matches.some(({ text }) => text.includes('*'))) &&
      judge(word.replaceAll('*', '')).every(({ matches }) => matches.every(({ disguised }) => disguised));
    return isCensored ? before + inner.replaceAll('*', 'x') + after : word;
  });
}
