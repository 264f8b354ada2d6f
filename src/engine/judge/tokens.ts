import { lowerCase } from '../fold/fold.ts';
import { kindOf, SPACE, SYMBOL, UNSPACED } from '../fold/kinds.ts';
import { REACH } from './neighbours.ts';

export const FULL_STOP = '.';
/** A comma, a colon, a dash or a bracket. */
export const PAUSE = ';';
/** A line break, a quotation mark, an emoji or a mask. A clause may end there, or run on. */
export const SOFT_EDGE = '\n';
export const EDGES: readonly string[] = ['?', '!', FULL_STOP, PAUSE, SOFT_EDGE];

/** The first that fits a gap between words tells what it is. A mask may hold any mark. */
const GAPS: readonly (readonly [RegExp, string])[] = [
  [/[#$%&@]/, SOFT_EDGE],
  [/[?？¿؟]/, '?'],
  [/[!！¡]/, '!'],
  [/\.\.|…/, PAUSE],
  [/[.。।]|\n\s*\n/, FULL_STOP],
  [/[,;:()–—、，،]|\s-|--/, PAUSE],
  [/[\n\t]|[^\s'‘’_-]/, SOFT_EDGE],
];
const APOSTROPHES = /['’]/g;

/** The words and marks on one side of a place, nearest first. In a script without spaces, each character is a word. */
export class Tokens {
  readonly #text: string;
  readonly #step: 1 | -1;
  readonly #limit: number;
  readonly #isLimitAnEdge: boolean;
  readonly #tokens: string[] = [];
  #at: number;
  #isRead = false;

  constructor(text: string, from: number, step: 1 | -1, reach = REACH) {
    const room = step > 0 ? text.length - from : from;
    this.#text = text;
    this.#step = step;
    this.#at = from;
    this.#limit = from + step * Math.min(room, reach);
    this.#isLimitAnEdge = room < reach;
  }

  /** In lower case and without apostrophes. Undefined where it is out of reach. */
  at(index: number): string | undefined {
    while (this.#tokens.length <= index && !this.#isRead) this.#readOn();
    return this.#tokens[index];
  }

  #readOn(): void {
    const from = this.#at;
    while (this.#at !== this.#limit && this.#isInGap()) this.#at += this.#step;
    const start = this.#at;
    const gap = this.#text.substring(from, start);
    const mark = gap === ' ' || gap === '' ? undefined : GAPS.find(([pattern]) => pattern.test(gap))?.[1];
    if (mark) this.#tokens.push(mark);
    if (start === this.#limit) {
      this.#isRead = true;
      if (this.#isLimitAnEdge && (!mark || mark === SOFT_EDGE)) this.#tokens.push(FULL_STOP);
      return;
    }
    let hasApostrophe = false;
    const isUnspaced = kindOf(this.#unit()) === UNSPACED;
    for (this.#at += this.#step; !isUnspaced && this.#at !== this.#limit; this.#at += this.#step) {
      const unit = this.#unit();
      if (unit === 0x27 || unit === 0x2019) hasApostrophe = true;
      else if (this.#isInGap() || kindOf(unit) === UNSPACED) break;
    }
    // The limit may have cut the word.
    if (this.#at === this.#limit && !this.#isLimitAnEdge) return;
    const word = lowerCase(this.#text.substring(start, this.#at));
    this.#tokens.push(hasApostrophe ? word.replace(APOSTROPHES, '') : word);
  }

  #unit(): number {
    return this.#text.charCodeAt(this.#step > 0 ? this.#at : this.#at - 1);
  }

  #isInGap(): boolean {
    const unit = this.#unit();
    const kind = kindOf(unit);
    // Half of an emoji, or the selector that follows one.
    return kind === SPACE || kind === SYMBOL || (unit & 0xf800) === 0xd800 || unit === 0xfe0f;
  }
}

/** The words of a phrase, in the order in which that side reads them. */
export function wordsOf(phrase: string, step: 1 | -1): string[] {
  const tokens = new Tokens(phrase, step > 0 ? 0 : phrase.length, step, Number.POSITIVE_INFINITY);
  const words: string[] = [];
  for (let token = tokens.at(0); token !== undefined; token = tokens.at(words.length)) words.push(token);
  return words.slice(0, -1);
}
