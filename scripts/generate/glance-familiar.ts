/** Words that a page in any language may hold: all of English, and what the dictionaries call ordinary. */
export class Familiar {
  readonly words: readonly string[];

  constructor(words: readonly string[]) {
    this.words = [...words].sort();
  }

  has(word: string): boolean {
    return this.#from(word) === word;
  }

  begins(stem: string): boolean {
    return this.#from(stem).startsWith(stem);
  }

  #from(text: string): string {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.words[middle] < text) low = middle + 1;
      else high = middle;
    }
    return this.words[low] ?? '';
  }
}
