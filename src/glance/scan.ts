/** One pass over a text with one table. Each distinct word is looked up once. */
import { WIDE, WORDS } from './characters.ts';
import { type Mark, markLiterals } from './literals.ts';
import { LONGEST_WORD, type Lookup, type Spelling } from './lookup.ts';
import { Trail } from './trail.ts';

const MOST_REMEMBERED = 20_000;

export class Scan {
  readonly #lookup: Lookup;
  readonly #known = new Map<string, Spelling>();

  constructor(lookup: Lookup) {
    this.#lookup = lookup;
  }

  run(text: string, mark: Mark): void {
    const lookup = this.#lookup;
    const known = this.#known;
    const trail = new Trail(text, lookup, mark);
    const starts = lookup.table.hasNarrowLiterals ? /[^\0- ]/g : WIDE;
    starts.lastIndex = 0;
    while (starts.test(text)) markLiterals(text, starts.lastIndex - 1, lookup, mark);
    let end = 0;
    const words = text.match(WORDS) ?? [];
    for (let index = 0; index < words.length; index++) {
      const written = words[index];
      const start = text.indexOf(written, end);
      end = start + written.length;
      let word = known.get(written);
      if (!word) {
        if (known.size >= MOST_REMEMBERED) known.clear();
        word = lookup.read(text, start, end);
        if (written.length <= LONGEST_WORD) known.set(written, word);
      }
      trail.add(word, start, end);
    }
  }
}
