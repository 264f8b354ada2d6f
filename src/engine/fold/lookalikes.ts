import { LOOKALIKES } from './lookalikes.generated.ts';

/** The Latin letters that a reader may take `character` for. */
export function latinLookalikes(character: string): string[] {
  const base = String.fromCodePoint(character.normalize('NFD').codePointAt(0) as number);
  // A lone surrogate would be found inside a pair.
  if (base < '\x80' || /\p{Cs}/u.test(base)) return [];
  // Lower-case Cyrillic is mostly small capitals.
  const capital = /[а-я]/.test(base) ? base.toUpperCase() : base;
  return Object.keys(LOOKALIKES).filter(
    (letter) => LOOKALIKES[letter].includes(base) || LOOKALIKES[letter].includes(capital),
  );
}
