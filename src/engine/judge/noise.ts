import { countOf, type Sighting, textAfter, textBefore } from './sighting.ts';

const REACH = 48;
const TOKEN_CHARACTER = /[\w+/=-]/;
const HEXADECIMAL = /^(?=.*\d)(?:0x)?[\da-f-]{6,}$/i;
const CHANGES = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])|[A-Z](?=[A-Z][a-z])/g;

function tokenPart(side: string, fromEnd: boolean): string {
  let length = 0;
  while (length < side.length && TOKEN_CHARACTER.test(side[fromEnd ? side.length - 1 - length : length]))
    length++;
  return fromEnd ? side.slice(side.length - length) : side.slice(0, length);
}

/** Whether the form is an accident inside a hash, an identifier or base64. */
export function isInNoise(sighting: Sighting): boolean {
  const { text, start, end } = sighting;
  if (!TOKEN_CHARACTER.test((text[start - 1] ?? '') + (text[end] ?? ''))) return false;
  const before = tokenPart(textBefore(sighting, REACH), true);
  const after = tokenPart(textAfter(sighting, REACH), false);
  if (HEXADECIMAL.test(before + sighting.written + after)) return true;
  const rest = `${before} ${after}`;
  if (rest.length <= 10) return false;
  // Random text keeps changing between lower case, capitals and digits. Words, even run together, do not.
  const changesPerCharacter = countOf(CHANGES, rest) / rest.length;
  const hasLongWord = /[a-z]{7}/.test(rest) && rest.length < 40;
  return !hasLongWord && changesPerCharacter > (/[\d+=]/.test(rest) && /[A-Z]/.test(rest) ? 0.2 : 0.35);
}
