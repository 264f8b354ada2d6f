import { bareEmoji, EMOJI, emojiEnd, emojiIn, withoutSkinTones } from '../fold/emoji.ts';
import { isAscii, lowerCase } from '../fold/fold.ts';
import {
  codePointAt,
  isLetterKind,
  kindAfter,
  kindBefore,
  kindOf,
  MARK,
  SPACE,
  WORD,
  widthOf,
} from '../fold/kinds.ts';
import { lazy } from '../lazy.ts';
import { GAP, Trie, WILD } from '../scan/trie.ts';
import type { Span } from '../types.ts';

const ROOT = 1;
const WILDCARD_REACH = 32;
const GAP_REACH = 8;
const LINE_FEED = 0x0a;
const HYPHEN = /[_\u2010-\u2015-]/;
const INNER_GAPS = /(?<=[^\s-])[\s_\u2010-\u2015-]+(?=[^\s-])/g;
const UNSEEN = lazy(() => /\p{Default_Ignorable_Code_Point}|\p{Emoji_Modifier}/u);
const EMOJI_OR_UNSEEN = lazy(() => new RegExp(`(${EMOJI})|${UNSEEN().source}`, 'gu'));
const PLAIN = /^[a-z]+$/;

function visiblePartOf(phrase: string): string {
  if (isAscii(phrase)) return phrase;
  return phrase.replace(EMOJI_OR_UNSEEN(), (_, emoji: string = '') => bareEmoji(emoji));
}

function patternsOf(phrase: string): string[] {
  if (PLAIN.test(phrase)) return [phrase];
  const literal = visiblePartOf(lowerCase(phrase)).trim().replace(INNER_GAPS, ' ');
  const wild = /\p{L}/u.test(literal) ? String.fromCharCode(WILD) : undefined;
  const pattern = literal.replace(/\\\*|\*+/g, (stars) => (stars === '\\*' ? '*' : (wild ?? stars)));
  return [pattern.normalize('NFC'), pattern.normalize('NFD')];
}

/**
 * Words, phrases and `*` wildcards, looked for as written around a match: exceptions and allowed entries.
 * `\*` is an asterisk.
 */
export class PhraseSet {
  readonly #trie = new Trie();
  readonly #ends = new Set<number>();
  /** How far from a match a phrase can start or end, in characters and in gaps. */
  #reach = 0;
  #mostGaps = 0;
  #hasWildcards = false;
  #hasEmoji = false;
  // The live nodes before and after a character. They are kept to spare the garbage collector.
  #nodes: number[] = [];
  #next: number[] = [];
  #count = 0;

  constructor(phrases: readonly string[]) {
    this.#trie.append(0, 0);
    for (const phrase of phrases) {
      this.#hasEmoji ||= !isAscii(phrase) && emojiIn(phrase).length > 0;
      for (const pattern of patternsOf(phrase)) {
        if (pattern !== '') this.#ends.add(this.#trie.insert(ROOT, pattern));
        this.#hasWildcards ||= phrase.includes('*');
        this.#reach = Math.max(
          this.#reach,
          pattern.length + (this.#hasWildcards ? WILDCARD_REACH : GAP_REACH),
        );
        this.#mostGaps = Math.max(this.#mostGaps, pattern.split(' ').length - 1);
      }
    }
  }

  /** With `anywhere`, as in a label, the phrase needs no word edges. */
  covers(text: string, { start, end }: Span, anywhere: boolean): boolean {
    return this.#occurs(text, start, end, anywhere);
  }

  coversAll(text: string): boolean {
    return this.covers(text, { start: 0, end: text.length }, false);
  }

  overlaps(text: string, { start, end }: Span): boolean {
    return this.#occurs(text, end - 1, start + 1, false);
  }

  #occurs(text: string, latestStart: number, earliestEnd: number, anywhere: boolean): boolean {
    const from = this.#earliestStart(text, Math.min(latestStart, earliestEnd - 1));
    const to = Math.min(text.length, Math.max(latestStart, earliestEnd) + this.#reach);
    let lastKind = kindBefore(text, from);
    let lineBreaks = 0;
    this.#count = 0;
    for (
      let at = this.#hasEmoji ? emojiEnd(text, from) : from;
      at < to && (at <= latestStart || this.#count > 0);
    ) {
      const codePoint = codePointAt(text, at);
      const kind = kindOf(codePoint);
      const isEdge = anywhere || lastKind !== WORD || (kind !== WORD && kind < MARK);
      if (isEdge && at <= latestStart) this.#enter(ROOT);
      const next = at + widthOf(codePoint);
      const end = this.#hasEmoji && kind !== SPACE ? emojiEnd(text, next) : next;
      const emoji = end > next ? bareEmoji(text.slice(at, end)) : undefined;
      at = end;
      if (kind < MARK) lastKind = kind;
      // No phrase runs on over a blank line.
      lineBreaks = kind === SPACE ? lineBreaks + Number(codePoint === LINE_FEED) : 0;
      if (lineBreaks > 1) this.#count = 0;
      if (this.#count === 0) continue;
      this.#step(codePoint, kind, emoji);
      if (
        at >= earliestEnd &&
        this.#hasEnded() &&
        (anywhere || lastKind !== WORD || kindAfter(text, at) !== WORD)
      ) {
        return true;
      }
    }
    return false;
  }

  #earliestStart(text: string, from: number): number {
    const limit = Math.max(0, from - this.#reach);
    let gaps = 0;
    for (let at = from; at > limit; at--) {
      const endsGap = kindOf(text.charCodeAt(at - 1)) === SPACE && kindOf(text.charCodeAt(at)) !== SPACE;
      if (endsGap && gaps++ === this.#mostGaps) return at;
    }
    return limit;
  }

  #hasEnded(): boolean {
    for (let index = 0; index < this.#count; index++) if (this.#ends.has(this.#next[index])) return true;
    return false;
  }

  /** An `emoji` of several code points is read in one step. */
  #step(codePoint: number, kind: number, emoji?: string): void {
    const trie = this.#trie;
    const count = this.#count;
    const nodes = this.#next;
    const isPlain = kind === WORD && codePoint < 128 && !emoji;
    const character = isPlain ? '' : lowerCase(emoji ?? String.fromCodePoint(codePoint));
    if (kind >= MARK && UNSEEN().test(character)) return;
    const isGap = kind === SPACE || (!isLetterKind(kind) && HYPHEN.test(character));
    this.#next = this.#nodes;
    this.#nodes = nodes;
    this.#count = 0;
    for (let index = 0; index < count; index++) {
      const node = nodes[index];
      const symbol = trie.symbols[node];
      if (symbol === WILD ? isLetterKind(kind) || kind === MARK : symbol === GAP && isGap) this.#enter(node);
      // Setting this bit lowers an ASCII letter and leaves a digit as it is.
      this.#enter(isPlain ? trie.child(node, codePoint | 0x20) : trie.follow(node, character));
      if (emoji) this.#enter(trie.follow(node, withoutSkinTones(character)));
      if (isGap) this.#enter(trie.child(node, GAP));
    }
  }

  #enter(node: number): void {
    if (node === 0) return;
    for (let index = 0; index < this.#count; index++) if (this.#next[index] === node) return;
    this.#next[this.#count++] = node;
    if (this.#hasWildcards) this.#enter(this.#trie.child(node, WILD));
  }
}
