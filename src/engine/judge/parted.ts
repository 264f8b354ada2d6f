import type { Language } from '../dictionary/entry.ts';
import { lowerCase } from '../fold/fold.ts';
import { PARTING } from '../fold/markup.ts';
import { lazy } from '../lazy.ts';
import type { Span } from '../types.ts';

const LONGEST_PIECE = 32;
const PIECE_BEFORE = lazy(() => new RegExp(String.raw`(\p{L}+)${PARTING}$`, 'u'));
const PIECE_AFTER = lazy(() => new RegExp(String.raw`^${PARTING}(\p{L}+)`, 'u'));
const NAME = lazy(() => /^\p{Lu}\p{Ll}{2}|^\p{Lu}{5}/u);

/** Whether what markup parts a span from is a word of its own, as in "**blorp**you", and no rest of one, as in "**Blorp**ington". */
export function isBesideWords(
  partedText: string,
  { start, end }: Span,
  languages: readonly Language[],
): boolean {
  const pieces = [
    PIECE_BEFORE().exec(partedText.substring(start - LONGEST_PIECE, start))?.[1],
    PIECE_AFTER().exec(partedText.slice(end, end + LONGEST_PIECE))?.[1],
  ];
  return pieces.every(
    (piece) =>
      !piece || NAME().test(piece) || languages.some(({ frequent }) => frequent.includes(lowerCase(piece))),
  );
}
