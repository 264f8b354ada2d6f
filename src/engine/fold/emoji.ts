/** An emoji is one character, however many code points it has. */
import { lazy } from '../lazy.ts';
import { codePointAt, kindOf, MARK } from './kinds.ts';

const PICTURE = String.raw`\p{Extended_Pictographic}[\p{Mn}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]*`;
/** The source of a pattern for a flag, a keycap, or pictures with joiners between them. */
export const EMOJI = String.raw`\p{RI}{2}|[#*\d]\ufe0f?\u20e3|${PICTURE}(?:\u200d${PICTURE})*`;

const EVERY_EMOJI = lazy(() => new RegExp(EMOJI, 'gu'));
const SKIN_TONES = /[\u{1f3fb}-\u{1f3ff}]/gu;
/** In code units. It is more than the longest emoji has. */
const REACH = 32;

/** The row of flags that was measured last. Without it, each flag of a row would read back to the row's start. */
let lastRow = { text: '', start: 0, end: 0 };

/** Without variation selectors, which choose only how it is drawn. */
export function bareEmoji(emoji: string): string {
  return emoji.replace(/\p{Mn}/gu, '');
}

export function withoutSkinTones(emoji: string): string {
  return emoji.replace(SKIN_TONES, '');
}

export function emojiIn(text: string): string[] {
  return text.match(EVERY_EMOJI())?.map(bareEmoji) ?? [];
}

function isFlagLetter(text: string, at: number): boolean {
  const second = text.charCodeAt(at + 1);
  return second >= 0xdde6 && second <= 0xddff && text.charCodeAt(at) === 0xd83c;
}

/** A flag is a pair of letters, so a row of flags holds other flags between the pairs. */
export function splitsFlag(text: string, at: number): boolean {
  if (!isFlagLetter(text, at)) return false;
  let { start, end } = lastRow;
  if (at < start || at >= end || text !== lastRow.text) {
    for (start = at; isFlagLetter(text, start - 2); ) start -= 2;
    for (end = at; isFlagLetter(text, end); ) end += 2;
  }
  // Also when nothing changed: an equal copy of the text would otherwise be compared in full each time.
  lastRow = { text, start, end };
  return (at - start) % 4 !== 0;
}

/** Where the emoji ends that `at` lies within; `at` itself if it lies within none. */
export function emojiEnd(text: string, at: number): number {
  if (isFlagLetter(text, at)) return splitsFlag(text, at) ? at + 2 : at;
  const mayGoOn = at < text.length && (kindOf(codePointAt(text, at)) >= MARK || text[at - 1] === '\u200d');
  if (!mayGoOn) return at;
  const from = Math.max(0, at - REACH);
  for (const { 0: emoji, index } of text.slice(from, at + REACH).matchAll(EVERY_EMOJI())) {
    const end = from + index + emoji.length;
    if (end > at) return from + index < at ? end : at;
  }
  return at;
}
