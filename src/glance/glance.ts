/** A frame's cheap guess at which words are very likely rude. It decides only what is blank until the engine answers. */
import { primaryOf } from '../engine/language-tags.ts';
import type { Thresholds } from '../engine/ratings.ts';
import type { Span } from '../engine/types.ts';
import { Lookup } from './lookup.ts';
import { Scan } from './scan.ts';
import { SEAM } from './seam.ts';
import { ANY_CASE, hashOf, INNOCENT, ITSELF_ONLY, type Table } from './table.ts';

/** A table's opinion on a stretch of text. A lower rank is an earlier table. */
interface Opinion extends Span {
  readonly value: number;
  readonly rank: number;
}

const MOST_LANGUAGES = 8;
/** A seam that may lie within a word. */
const TIGHT_SEAM = /[^\0- ]\0+[^\0- ]/;

/** What stands for a language in a key. English keys count everywhere, so they have none. */
export function languageOf(lang: string): number {
  const primary = primaryOf(lang);
  return primary === 'en' ? 0 : hashOf(primary);
}

/** The rude stretches that no innocent one of the same or an earlier table covers. */
function rudeIn(text: string, scans: readonly Scan[]): Span[] {
  const opinions: Opinion[] = [];
  scans.forEach((scan, rank) => {
    scan.run(text, (start, end, value) => opinions.push({ start, end, value, rank }));
  });
  opinions.sort((first, second) => first.start - second.start || second.value - first.value);
  let innocent: Opinion[] = [];
  return opinions.filter((opinion) => {
    const { start, end, value, rank } = opinion;
    innocent = innocent.filter((other) => other.end > start);
    if (value & INNOCENT) innocent.push(opinion);
    const clears = (other: Opinion): boolean =>
      other.rank <= rank &&
      (other.value & ITSELF_ONLY ? other.start === start && other.end === end : other.end >= end);
    return value & ANY_CASE && !innocent.some(clears);
  });
}

/** What is rude once the seams are closed up, with offsets into the text that has them. */
function rudeJoinedIn(text: string, scans: readonly Scan[]): Span[] {
  let seams = 0;
  let next = text.indexOf(SEAM);
  return rudeIn(text.replaceAll(SEAM, ''), scans).map(({ start, end }) => {
    for (; next >= 0 && next <= start + seams; seams++) next = text.indexOf(SEAM, next + 1);
    let to = start + seams;
    for (let left = end - start; left > 0; to++) if (text[to] !== SEAM) left--;
    return { start: start + seams, end: to };
  });
}

export class Glance {
  readonly #tables: readonly Table[];
  readonly #thresholds: Thresholds;
  readonly #scans = new Map<string, Scan[]>();

  /** Tables in order of precedence: the site's own, the user's own, then the built-in. The first that has an opinion on a word decides. */
  constructor(tables: readonly Table[], thresholds: Thresholds) {
    this.#tables = tables;
    this.#thresholds = thresholds;
  }

  /** In order and apart. `lang` is a raw lang attribute, maybe ''. */
  spans(text: string, lang: string): Span[] {
    let scans = this.#scans.get(lang);
    if (!scans) {
      if (this.#scans.size >= MOST_LANGUAGES) this.#scans.clear();
      scans = this.#tables.map((table) => new Scan(new Lookup(table, this.#thresholds, languageOf(lang))));
      this.#scans.set(lang, scans);
    }
    const found = rudeIn(text, scans).concat(TIGHT_SEAM.test(text) ? rudeJoinedIn(text, scans) : []);
    const spans: { start: number; end: number }[] = [];
    for (const { start, end } of found.sort((first, second) => first.start - second.start)) {
      const last = spans.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else spans.push({ start, end });
    }
    return spans;
  }
}
