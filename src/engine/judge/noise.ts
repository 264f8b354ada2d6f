import { isAsciiLetter, kindOf, WORD } from '../fold/kinds.ts';
import { countOf, type FormCandidate } from './form-candidate.ts';

const REACH = 48;
const HEXADECIMAL = /^(?=(?:0x)?[\da-f-]{6,}$).*\d/i;
const CHANGES = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])|[A-Z](?=[A-Z][a-z])/g;

function isInToken(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  return (
    isAsciiLetter(unit) || (unit > 42 && unit < 97 && (kindOf(unit) === WORD || '+/=_-'.includes(text[at])))
  );
}

/** Whether the form is an accident inside a hash, an identifier or base64. */
export function isInNoise(candidate: FormCandidate): boolean {
  const { text, start, end } = candidate;
  let from = start;
  let to = end;
  while (from > start - REACH && from > 0 && isInToken(text, from - 1)) from--;
  while (to < end + REACH && to < text.length && isInToken(text, to)) to++;
  if (to - from === end - start) return false;
  if (HEXADECIMAL.test(text.slice(from, to))) return true;
  const [before, after] = [text.slice(from, start), text.slice(end, to)];
  const rest = `${before} ${after}`;
  if (rest.length <= 10 || !/[A-Z\d]/.test(rest)) return false;
  // Random text keeps changing between lower case, capitals and digits. Words, even run together, do not.
  const changesPerCharacter = countOf(CHANGES, rest) / rest.length;
  const hasLongWord = /[a-z]{7}/.test(rest) && rest.length < 40;
  return !hasLongWord && changesPerCharacter > (/[\d+=]/.test(rest) && /[A-Z]/.test(rest) ? 0.2 : 0.35);
}
