import type { Judge } from '../prose/stretch.ts';

const STARRED_WORD = /(?<![\p{LC}\d])[\p{LC}\d]+(?:\*+[\p{LC}\d]+)+/gu;

/**
 * The source with a letter for each star that censors a word, since the parser would pair those of two words as emphasis.
 * Where the word is plainly spelled without them, as in "bl**o**rp", they are emphasis.
 */
export function withStarsAsLetters(source: string, judge: Judge): string {
  return source.replace(STARRED_WORD, (word) => {
    const isCensored =
      judge(word).some(({ matches }) => matches.some(({ text }) => text.includes('*'))) &&
      judge(word.replaceAll('*', '')).every(({ matches }) => matches.every(({ disguised }) => disguised));
    return isCensored ? word.replaceAll('*', 'x') : word;
  });
}
