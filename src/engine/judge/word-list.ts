/** Words and two-word phrases to look for among a match's neighbours. */
export interface WordList {
  readonly items: ReadonlySet<string>;
  /** The first words of its phrases. */
  readonly heads: ReadonlySet<string>;
}

export function wordListOf(items: readonly string[]): WordList | undefined {
  const heads = items.filter((item) => item.includes(' ')).map((phrase) => phrase.split(' ')[0]);
  return items.length > 0 ? { items: new Set(items), heads: new Set(heads) } : undefined;
}
