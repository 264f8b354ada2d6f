/** Tells, synchronously and with no dictionary, which languages a text may be in. Frames and the worker agree by it. */

export interface Clues {
  /** Each `lang` value, in lower case, with its dictionary. */
  readonly labels: readonly (readonly [label: string, tag: string])[];
  /** A pattern for each script but Latin, with the languages written in it. */
  readonly scripts: readonly (readonly [pattern: string, tags: readonly string[]])[];
  /**
   * The languages' commonest words and marked letters, each as " word=tag,tag ", in the bucket that `bucketOf` gives.
   * A spelling after `!` counts once more. Strings are searched as they are; a map would take every page a while to build.
   */
  readonly buckets: readonly string[];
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

export const BUCKET_COUNT = 127;

export function bucketOf(word: string): number {
  return (word.charCodeAt(0) * 31 + word.length * 7) % BUCKET_COUNT;
}

/** The languages that a word is a clue to. */
export function ownersOf({ buckets }: Clues, word: string | undefined): string[] | undefined {
  if (!word) return undefined;
  const bucket = buckets[bucketOf(word)];
  const at = bucket.indexOf(` ${word}=`);
  return at < 0 ? undefined : bucket.slice(at + word.length + 2, bucket.indexOf(' ', at + 1)).split(',');
}

export function createGuesser(clues: Clues): (text: string, lang: string) => Guess {
  const labels = new Map(clues.labels);
  const english = new RegExp(clues.english);
  // Nearly every text of a page has the same label.
  let lastLang = '';
  let labelled: string | undefined;

  function likeliest(text: string): string[] {
    const votes: Record<string, number> = {};
    let most = 0;
    for (const word of new Set(text.slice(0, SAMPLE_CHARACTERS).match(/[a-z\xc0-\u052f]{2,}/gi))) {
      // Failing the word, its first letter outside a to z. For a name, that is its capital, which tells nothing.
      const tags = ownersOf(clues, word.toLowerCase()) ?? ownersOf(clues, word.replace(/^[a-z]+/, '')[0]);
      if (!tags) continue;
      for (const tag of tags.concat(ownersOf(clues, `!${word}`) ?? [])) {
        votes[tag] = (votes[tag] ?? 0) + 1;
        most = Math.max(most, votes[tag]);
      }
    }
    return most < LEAST_VOTES + (votes[labelled as string] ?? 0)
      ? []
      : Object.keys(votes).filter((tag) => votes[tag] === most);
  }

  return (text, lang) => {
    if (lang !== lastLang) {
      const label = lang.toLowerCase();
      labelled = labels.get(label) ?? labels.get(label.split(/[-_]/)[0]);
      lastLang = lang;
    }
    const isEnglish = english.test(text);
    const found = isEnglish || !/\S\s+\S/.test(text) ? [] : likeliest(text);
    if (/[\u0370-\u1fff\u3040-\uffdc]/.test(text)) {
      for (const [pattern, tags] of clues.scripts)
        if (!tags.includes(labelled as string) && text.match(pattern)) found.push(...tags);
    }
    return { labelled, found, isEnglish };
  };
}
