/** What `--check` and `--json` print. */
import { categoryOf } from '../engine/ratings.ts';
import { printable } from './io/terminal.ts';
import type { Finding, Stretch } from './prose/stretch.ts';

const LONGEST_SHOWN = 40;

interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type PlacedMatch = Place & Finding['match'];

/** Counts lines and columns through the stretches of one input. */
export class Locator {
  #line = 1;
  #column = 1;
  #previous = '';

  constructor(private readonly file: string) {}

  matchesOf({ source, findings }: Stretch): PlacedMatch[] {
    let done = 0;
    const matches = findings.map(({ offset, match: { text, word, severities, disguised, language } }) => {
      this.#pass(source, done, offset);
      done = offset;
      return {
        file: this.file,
        line: this.#line,
        column: this.#column,
        text,
        word,
        severities,
        disguised,
        language,
      };
    });
    this.#pass(source, done, source.length);
    return matches;
  }

  #pass(source: string, start: number, end: number): void {
    for (let offset = start; offset < end; offset++) {
      const character = source[offset];
      if (character === '\r' || (character === '\n' && this.#previous !== '\r')) this.#line++;
      this.#column = character === '\r' || character === '\n' ? 1 : this.#column + 1;
      this.#previous = character;
    }
  }
}

/** The word is masked, since the log of a build is often public. */
export function lineOf({ file, line, column, text, severities }: PlacedMatch): string {
  const [first, ...rest] = text;
  const masked = rest.length > 0 ? first + '*'.repeat(Math.min(rest.length, LONGEST_SHOWN)) : '*';
  const category = categoryOf(severities);
  const rating = category ? `${category}, ${severities[category]}` : 'blocked';
  return `${printable(`${file}:${line}:${column}: ${masked}`)} (${rating})\n`;
}
