/** Words and two-word phrases to look for among a match's neighbours. */
export class WordList {
  readonly words: ReadonlySet<string>;
  readonly #pattern: RegExp;

  constructor(words: readonly string[]) {
    this.words = new Set(words);
    const escaped = words.map((word) => word.replace(/[^\w\u0080-\uffff]+/g, '\\W+'));
    this.#pattern = new RegExp(escaped.join('|'), 'i');
  }

  /** Heeds no word edges: a quick first look, and all that a script without spaces allows. */
  occursIn(text: string): boolean {
    return this.#pattern.test(text);
  }
}
