import { isInWord } from '../../shared/seams.ts';
import { flowOf } from '../dom/elements.ts';
import { languageIn, tagOn } from '../dom/lang.ts';
import { firstChildOf, matches, nameOf, nextSiblingOf, typeOf } from '../dom/natives.ts';
import { ELEMENT_NODE, isTextType, parentOf, textsIn } from '../dom/slots.ts';
import { standsAt } from '../dom/strings.ts';
import type { Attributes } from './attributes.ts';
import { surroundingsOf } from './neighbours.ts';
import type { Originals, RunChecker } from './ports.ts';
import { LONGEST_RUN, lengthOf, REACH_CHARACTERS } from './runs.ts';

/** Adjoining siblings, or one root. */
export type Stretch = readonly Node[];

/** A node that the walk is within. */
interface Opened {
  readonly node: Node;
  readonly isBlock: boolean;
  readonly lang: string;
}

const NOT_BLANK = /\S/;

/** Walks a stretch of the page once, and shows the checker each run of text in it. */
export class Reader {
  readonly #checker: RunChecker;
  readonly #originals: Originals;
  readonly #attributes: Attributes;
  readonly #onElement: (element: Element, localName: string) => void;
  /** What each long text held when it was last read. */
  readonly #longTexts = new WeakMap<Node, string>();
  // The run so far.
  #slots: Text[] = [];
  #texts: string[] = [];
  /** Undefined while it is all white space, as most runs are: the indentation between two tags. */
  #lang: string | undefined;
  #isMixed = false;
  #from = 0;

  constructor(
    checker: RunChecker,
    originals: Originals,
    attributes: Attributes,
    onElement: (element: Element, localName: string) => void,
  ) {
    this.#checker = checker;
    this.#originals = originals;
    this.#attributes = attributes;
    this.#onElement = onElement;
  }

  /** `isInPlace` tells that the first node is a text that has not moved since it was last read. */
  read(stretch: Stretch, isInPlace = false): void {
    const lang = languageIn(parentOf(stretch[0]) ?? (stretch[0] as ShadowRoot).host ?? null);
    const asides: Element[] = [];
    for (const node of surroundingsOf(stretch[0], false).reverse())
      this.#add(node, languageIn(parentOf(node)));
    const lastText = isInPlace ? this.#longTexts.get(stretch[0]) : undefined;
    this.#from = Math.max(0, lengthOf(this.#texts) - REACH_CHARACTERS);
    for (const top of stretch) {
      this.#walk(top, lang, asides);
      // Of a long text that has only grown, as a log does, the old part need not be read again.
      const text = top === stretch[0] && lastText && this.#longTexts.get(top);
      if (text && standsAt(text, lastText))
        this.#from = lengthOf(this.#texts) - text.length + lastText.length - REACH_CHARACTERS;
    }
    const after = surroundingsOf(stretch[stretch.length - 1], true);
    const beyondReach = Math.max(0, after.reduce((sum, node) => sum + node.length, 0) - REACH_CHARACTERS);
    for (const node of after) this.#add(node, languageIn(parentOf(node)));
    this.#endRun(beyondReach);
    for (const aside of asides) if (aside.firstChild) this.read(Array.from(aside.childNodes));
  }

  /** With a stack of its own, as a page may nest its elements deeper than calls can go. */
  #walk(top: Node, lang: string, asides: Element[]): void {
    const open: Opened[] = [];
    let node: Node | null = top;
    do {
      const parent = open.at(-1);
      if (node === null) {
        if (parent?.isBlock) this.#endRun();
        node = nextSiblingOf((open.pop() as Opened).node);
      } else {
        const opened = this.#enter(node, parent?.lang ?? lang, asides);
        if (opened) open.push(opened);
        node = opened ? firstChildOf(node) : nextSiblingOf(node);
      }
    } while (open.length > 0);
  }

  /** Undefined if the walk is not to go into the node. */
  #enter(node: Node, outerLang: string, asides: Element[]): Opened | undefined {
    const type = typeOf(node);
    if (isTextType(type)) {
      const text = this.#add(node as Text, outerLang);
      if (text.length > LONGEST_RUN) this.#longTexts.set(node, text);
      else this.#longTexts.delete(node);
      return undefined;
    }
    // A root, or a comment.
    if (type !== ELEMENT_NODE) return { node, isBlock: false, lang: outerLang };
    const element = node as Element;
    const name = nameOf(element);
    const flow = flowOf(name);
    let lang = outerLang;
    if (matches(element, this.#attributes.selector)) {
      lang = tagOn(element) ?? lang;
      this.#attributes.readAll(element, lang);
    }
    this.#onElement(element, name);
    if (flow === 'block' || flow === 'field') this.#endRun();
    if (flow === 'block' || flow === 'inline') return { node, isBlock: flow === 'block', lang };
    if (flow === 'aside') asides.push(element);
    else for (const text of textsIn(element)) this.#originals.release(text);
    return undefined;
  }

  #add(node: Text, lang: string): string {
    const text = this.#originals.originalOf(node, node.data);
    if (lang !== this.#lang && (NOT_BLANK.test(text) || this.#originals.knows(node))) {
      if (this.#lang !== undefined) {
        if (isInWord(this.#texts.at(-1) as string, text)) this.#isMixed = true;
        else this.#endRun();
      }
      this.#lang ??= lang;
    }
    this.#slots.push(node);
    this.#texts.push(text);
    return text;
  }

  /** The last `beyondReach` characters are only context. */
  #endRun(beyondReach = 0): void {
    const from = this.#from;
    this.#from = 0;
    if (this.#slots.length === 0) return;
    const texts = this.#texts;
    if (this.#lang !== undefined) {
      const to = lengthOf(texts) - beyondReach;
      this.#checker.check({
        slots: this.#slots,
        texts,
        lang: this.#lang,
        isMixed: this.#isMixed,
        offset: 0,
        from,
        to,
      });
    }
    this.#slots = [];
    this.#texts = [];
    this.#lang = undefined;
    this.#isMixed = false;
  }
}
