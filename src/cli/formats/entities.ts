import { DecodingMode, decodeHTML } from 'entities/decode';
import type { Passage, Syntax } from '../prose/passage.ts';

/** An entity, or white space that is shown as one space. */
const SPECIAL = /&(?:#x[\da-f]+|#\d+|[a-z][a-z\d]*)[;=]?|[ \t\f\r\n]{2,}|[\r\n]/gi;
const NAMES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

export function entityOf(character: string): string {
  return `&${NAMES[character] ?? `#${character.codePointAt(0)}`};`;
}

/** Text between tags, in HTML and in WebVTT. */
export const BETWEEN_TAGS: Syntax = {
  escape: (text) => text.replace(/[&<>]/g, entityOf),
  unsafeBefore: '&<',
};

/** Adds text in which each match of `specials` stands for what `decode` makes of it. A line break is never rewritten. */
export function addDecoded(
  passage: Passage,
  start: number,
  written: string,
  syntax: Syntax,
  specials: RegExp,
  decode: (special: string) => string,
): void {
  let done = 0;
  for (const { 0: special, index } of written.matchAll(specials)) {
    const text = decode(special);
    if (text === special && text !== '\n') continue;
    passage.addText(start + done, written.slice(done, index), syntax);
    // An entity without its semicolon runs into the text after it.
    const rest = /(?<!^)[\w;=]*$/.exec(text)?.[0] ?? '';
    const kept = special.endsWith(rest) ? rest.length : 0;
    done = index + special.length - kept;
    const span = { start: start + index, end: start + done };
    if (text === '\n') passage.addFixed(span.start, text);
    else passage.addEncoded(span, text.slice(0, text.length - kept), syntax);
  }
  passage.addText(start + done, written.slice(done), syntax);
}

/** Adds text that may hold entities and line breaks. */
export function addWithEntities(
  passage: Passage,
  start: number,
  written: string,
  syntax: Syntax,
  mode = DecodingMode.Legacy,
): void {
  addDecoded(passage, start, written, syntax, SPECIAL, (special) => {
    if (special[0] === '&') return decodeHTML(special, mode);
    return /[\r\n]/.test(special) ? '\n' : ' ';
  });
}
