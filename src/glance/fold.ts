/** The engine's folding, less exact: its patterns of Unicode properties take a frame milliseconds to compile. */
import { CASE_VARIANTS, KATAKANA_TO_HIRAGANA, PLAIN_LETTERS } from '../engine/fold/letters.ts';

export interface Folded {
  /** In lower case, without accents. */
  readonly plain: string;
  /** As long as `plain`, but with its accents and katakana. */
  readonly marked: string;
  /** Where each code unit came from, and then the text's length. Absent if nothing moved. */
  readonly origins?: readonly number[];
}

const ASCII = /^[\0-~]*$/;
const UNSEEN =
  /\xad|[\u0300-\u036f]|[\u064b-\u065f]|\u0640|\u0670|\u093c|[\u200b-\u200f]|[\u2060-\u2064]|[\ufe00-\ufe0f]|\ufeff/g;
/** Most characters of Chinese and Korean, and "™" and "…", which spell no word. */
const UNCHANGED = /[\u4e00-\ud7a3™…´]/;
/** The letters of scripts that put spaces between words, or a number. */
export const WORDS =
  /[a-z\xdf-\xf6\xf8-\u05ff\u0620-\u06d3\u0900-\u0963\u0970-\u0dff\u10a0-\u177f\u1d00-\u1fff\uac00-\ud7a3]+|\d+/g;
export const UNSPACED = /[\u0e01-\u0eff\u3041-\u30ff\u3400-\u9fff]/;

// A cache of a pure function.
const known = new Map<string, readonly [plain: string, marked: string]>();

function foldCharacter(character: string): readonly [plain: string, marked: string] {
  if (UNCHANGED.test(character)) return [character, character];
  const bare = character.normalize('NFKD').toLowerCase().replace(UNSEEN, '').normalize();
  const plain = (CASE_VARIANTS[bare] ?? PLAIN_LETTERS[bare] ?? bare).replace(/[ァ-ヶ]/, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) - KATAKANA_TO_HIRAGANA),
  );
  const lower = character.normalize('NFKC').toLowerCase();
  return [plain, lower.length === plain.length && !CASE_VARIANTS[lower] ? lower : plain];
}

export function fold(text: string): Folded {
  if (ASCII.test(text)) {
    const plain = text.toLowerCase();
    return { plain, marked: plain, origins: undefined };
  }
  let plain = '';
  let marked = '';
  let at = 0;
  const origins: number[] = [];
  for (const character of text) {
    let pair = known.get(character);
    if (!pair) {
      pair = foldCharacter(character);
      known.set(character, pair);
    }
    plain += pair[0];
    marked += pair[1];
    while (origins.length < plain.length) origins.push(at);
    at += character.length;
  }
  origins.push(at);
  return { plain, marked, origins };
}
