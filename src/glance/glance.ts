/** A frame's cheap guess at which words are very likely rude. It decides only what is blank until the engine answers. */
import { primaryOf } from '../engine/language-tags.ts';
import type { Thresholds } from '../engine/ratings.ts';
import type { Span } from '../engine/types.ts';
import { type Mark, Reader } from './reader.ts';
import { SEAM } from './seam.ts';
import { Sentence } from './sentence.ts';
import { ANY_CASE, hashOf, INNOCENT, ITSELF_ONLY, type Table } from './table.ts';

/** Not U+FEFF, which is white space to a pattern but cannot be seen. */
const SPACE = /[\t-\r \xa0\u2000-\u200a\u2028\u2029\u202f\u3000]/;
/** A seam that may lie within a word. */
const TIGHT_SEAM = /[^\0-"(),.:;[\]]\0+[^\0- "),:;[\]]/;
const MOST_LANGUAGES = 8;
const MOST_PIECES = 8;
/** How many tokens on each side of a seam may be in a phrase with it. */
const PHRASE_REACH = 3;

/** What stands for a language in a key. English keys count everywhere, so they have none. */
export function languageOf(lang: string): number {
  const primary = primaryOf(lang);
  return primary === 'en' ? 0 : hashOf(primary, 0);
}

function marksIn(tokens: readonly string[], text: string, reader: Reader): Mark[] {
  const sentence = new Sentence(reader);
  for (let index = 0, offset = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { words, marks, endsSentence } = reader.read(token);
    for (let at = 0; at < words.length; at++) sentence.add(words[at], offset);
    for (let at = 0; at < marks.length; at++) {
      const { start, end, value, rank } = marks[at];
      sentence.marks.push({ start: offset + start, end: offset + end, value, rank });
    }
    if (token.includes(SEAM) && TIGHT_SEAM.test(token) && isRudeJoined(tokens, index, reader))
      sentence.marks.push({ start: offset, end: offset + token.length, value: ANY_CASE, rank: -1 });
    offset += token.length + 1;
    if (endsSentence || text.charCodeAt(offset - 1) === 10) sentence.end();
  }
  sentence.end();
  return sentence.marks;
}

/** Whether a token is rude with all its seams closed, or with only some in a row. */
function isRudeJoined(tokens: readonly string[], index: number, reader: Reader): boolean {
  const pieces = tokens[index].split(SEAM);
  const joined = pieces.join('');
  const close = (some: string[]): string => some.join(' ').replaceAll(SEAM, '');
  const before = `${close(tokens.slice(Math.max(0, index - PHRASE_REACH), index))} `;
  const around = `${before}${joined} ${close(tokens.slice(index + 1, index + 1 + PHRASE_REACH))}`;
  const overlaps = ({ start, end }: Span): boolean =>
    end > before.length && start < before.length + joined.length;
  if (spansIn(around, reader).some(overlaps)) return true;
  if (pieces.length < 3 || pieces.length > MOST_PIECES) return false;
  const runs = pieces.flatMap((_, from) =>
    pieces.slice(from + 1).map((_, more) => pieces.slice(from, from + more + 2).join('')),
  );
  return spansIn(runs.join('\n'), reader).length > 0;
}

function spansIn(text: string, reader: Reader): Span[] {
  const marks = marksIn(text.split(SPACE), text, reader);
  marks.sort(
    (first, second) => first.start - second.start || (second.value & INNOCENT) - (first.value & INNOCENT),
  );
  const spans: { start: number; end: number }[] = [];
  let innocent: Mark[] = [];
  for (const mark of marks) {
    const { start, end, value, rank } = mark;
    innocent = innocent.filter((other) => other.end > start);
    if (value & INNOCENT) innocent.push(mark);
    const clears = (other: Mark): boolean =>
      other.rank <= rank &&
      (other.value & ITSELF_ONLY ? other.start === start && other.end === end : other.end >= end);
    if (!(value & ANY_CASE) || innocent.some(clears)) continue;
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else spans.push({ start, end });
  }
  return spans;
}

export class Glance {
  readonly #tables: readonly Table[];
  readonly #thresholds: Thresholds;
  readonly #readers = new Map<string, Reader>();

  /** Tables in order of precedence: the site's own, the user's own, then the built-in. The first that has an opinion on a word decides. */
  constructor(tables: readonly Table[], thresholds: Thresholds) {
    this.#tables = tables;
    this.#thresholds = thresholds;
  }

  /** In order and apart. `lang` is a raw lang attribute, maybe ''. */
  spans(text: string, lang: string): Span[] {
    let reader = this.#readers.get(lang);
    if (!reader) {
      if (this.#readers.size >= MOST_LANGUAGES) this.#readers.clear();
      reader = new Reader(this.#tables, this.#thresholds, languageOf(lang));
      this.#readers.set(lang, reader);
    }
    return spansIn(text, reader);
  }
}
