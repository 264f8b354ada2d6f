const GRAPHEMES = new Intl.Segmenter();

/** The first letter and the shape of a hidden word. Every word is masked, the reader's own too. */
export function maskedName(word: string): string {
  const characters = Array.from(GRAPHEMES.segment(word), ({ segment }) => segment);
  const kept = characters.length > 2 ? 1 : 0;
  return characters.map((character, index) => (index < kept || character === ' ' ? character : '*')).join('');
}
