/** Tells, synchronously and with no dictionary, which languages a text may be in. Frames and the worker agree by it. */

export interface Clues {
  /** Each `lang` value, in lower case, with its dictionary. */
  readonly labels: readonly (readonly [label: string, tag: string])[];
  /** A pattern for each script but Latin, with the languages written in it. */
  readonly scripts: readonly (readonly [pattern: string, tags: readonly string[]])[];
  /** Each language's commonest words and its marked letters, with spaces between. A spelling after `!` counts once more. */
  readonly words: readonly (readonly [tag: string, words: string])[];
  /** A pattern for words that only English has. In lower case, as "The Who" is a name in any language. */
  readonly english: string;
}

export interface Guess {
  /** The dictionary for the `lang` attribute. */
  readonly labelled: string | undefined;
  /** Other languages that the text itself points to; those that its words point to come first. */
  readonly found: string[];
  readonly isEnglish: boolean;
}

const SAMPLE_CHARACTERS = 300;
/** One word may be a name or a loan. */
const LEAST_VOTES = 2;

export function createGuesser(clues: Clues): (text: string, lang: string) => Guess {
  const labels = new Map(clues.labels);
  const english = new RegExp(clues.english);
  let owners: Map<string, string[]> | undefined;

  function likeliest(text: string, labelled: string | undefined): string[] {
    if (!owners) {
      owners = new Map();
      for (const [tag, words] of clues.words)
        for (const word of words.split(' ')) owners.set(word, [...(owners.get(word) ?? []), tag]);
    }
    const votes: Record<string, number> = {};
    let most = 0;
    for (const word of new Set(text.slice(0, SAMPLE_CHARACTERS).match(/[a-z\xc0-\u052f]{2,}/gi))) {
      // Failing the word, its first letter outside a to z. For a name, that is its capital, which tells nothing.
      const tags = owners.get(word.toLowerCase()) ?? owners.get(word.replace(/^[a-z]+/, '')[0]) ?? [];
      for (const tag of tags.concat(owners.get(`!${word}`) ?? [])) {
        votes[tag] = (votes[tag] ?? 0) + 1;
        most = Math.max(most, votes[tag]);
      }
    }
    return most < LEAST_VOTES + (votes[labelled as string] ?? 0)
      ? []
      : Object.keys(votes).filter((tag) => votes[tag] === most);
  }

  return (text, lang) => {
    const label = lang.toLowerCase();
    const labelled = labels.get(label) ?? labels.get(label.split(/[-_]/)[0]);
    const isEnglish = english.test(text);
    const found = isEnglish || !/\S\s+\S/.test(text) ? [] : likeliest(text, labelled);
    if (/[\u0370-\u1fff\u3040-\uffdc]/.test(text)) {
      for (const [pattern, tags] of clues.scripts)
        if (!tags.includes(labelled as string) && text.match(pattern)) found.push(...tags);
    }
    return { labelled, found, isEnglish };
  };
}
