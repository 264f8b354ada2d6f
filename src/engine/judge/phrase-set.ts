import { lowerCase } from '../fold/fold.ts';
import { codePointAt, isLetterKind, kindAfter, kindBefore, kindOf, MARK, WORD } from '../fold/kinds.ts';
import { GAP, Trie, WILD } from '../scan/trie.ts';
import type { Span } from '../types.ts';

const ROOT = 1;
const WILDCARD_REACH = 32;
const GAP_CHARACTER = /[\s_\u2010-\u2015-]/;
const INNER_GAPS = /(?<=[^\s-])[\s_\u2010-\u2015-]+(?=[^\s-])/g;
const UNSEEN = /\p{Default_Ignorable_Code_Point}|\p{Emoji_Modifier}/u;

/** Words, phrases and `*` wildcards, looked for as written around a match: exceptions and allowed entries. */
export class PhraseSet {
  private readonly trie = new Trie();
  private readonly ends = new Set<number>();
  /** How far from a match a phrase can start or end. */
  private reach = 0;

  constructor(phrases: readonly string[]) {
    this.trie.append(0, 0);
    for (const phrase of phrases) {
      let pattern = lowerCase(phrase).split(UNSEEN).join('').trim().replace(INNER_GAPS, ' ');
      if (/\p{L}/u.test(pattern)) pattern = pattern.replace(/\*+/g, String.fromCharCode(WILD));
      for (const form of ['NFC', 'NFD']) this.ends.add(this.trie.insert(ROOT, pattern.normalize(form)));
      const slack = phrase.includes('*') ? WILDCARD_REACH : 0;
      this.reach = Math.max(this.reach, pattern.length + 8 + slack);
    }
    this.ends.delete(ROOT);
  }

  /** With `anywhere`, as in a label, the phrase needs no word edges. */
  covers(text: string, { start, end }: Span, anywhere: boolean): boolean {
    return this.occurs(text, start, end, anywhere);
  }

  overlaps(text: string, { start, end }: Span): boolean {
    return this.occurs(text, end - 1, start + 1, false);
  }

  private occurs(text: string, latestStart: number, earliestEnd: number, anywhere: boolean): boolean {
    const isEdge = (at: number): boolean =>
      anywhere || kindBefore(text, at) !== WORD || kindAfter(text, at) !== WORD;
    const from = Math.max(0, Math.min(latestStart, earliestEnd) - this.reach);
    const to = Math.min(text.length, Math.max(latestStart, earliestEnd) + this.reach);
    let nodes: number[] = [];
    for (let at = from; at < to && (at <= latestStart || nodes.length > 0); ) {
      const codePoint = codePointAt(text, at);
      const character = String.fromCodePoint(codePoint);
      const kind = kindOf(codePoint);
      if (at <= latestStart && isEdge(at)) this.enter(ROOT, nodes);
      at += character.length;
      if (nodes.length === 0) continue;
      if (kind < MARK || !UNSEEN.test(character)) nodes = this.step(nodes, lowerCase(character), kind);
      if (at >= earliestEnd && nodes.some((node) => this.ends.has(node)) && isEdge(at)) return true;
    }
    return false;
  }

  private step(nodes: readonly number[], character: string, kind: number): number[] {
    const { trie } = this;
    const next: number[] = [];
    const isGap = !isLetterKind(kind) && GAP_CHARACTER.test(character);
    for (const node of nodes) {
      const symbol = trie.symbols[node];
      const stays = symbol === WILD ? isLetterKind(kind) || kind === MARK : symbol === GAP && isGap;
      if (stays) this.enter(node, next);
      this.enter(trie.follow(node, character), next);
      if (isGap) this.enter(trie.child(node, GAP), next);
    }
    return next;
  }

  private enter(node: number, nodes: number[]): void {
    if (node === 0 || nodes.includes(node)) return;
    nodes.push(node);
    this.enter(this.trie.child(node, WILD), nodes);
  }
}
