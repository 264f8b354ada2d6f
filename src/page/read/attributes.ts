import { languageIn } from '../dom/lang.ts';
import { type Run, runOf } from '../dom/slots.ts';
import { GeneratedContent } from './generated.ts';
import type { Originals, RunChecker } from './ports.ts';

const ON_ANY_ELEMENT = ['title', 'alt', 'placeholder', 'aria-label'];
/** On other elements, these hold data. */
const ON_SOME_ELEMENTS = new Map([
  ['label', 'option,optgroup'],
  ['value', 'input[type=button i],input[type=submit i],input[type=reset i],datalist option'],
]);
const ALWAYS_SHOWN = [...ON_ANY_ELEMENT, ...ON_SOME_ELEMENTS.keys()];

/** Reads the attributes that hold text for the reader, and the style sheets that may show more of them. */
export class Attributes {
  /** Those that may hold text. */
  names: string[] = [];
  /** A selector for the elements that have one of them, or a `lang`. */
  selector = '';
  readonly #generated: GeneratedContent;
  readonly #checker: RunChecker;
  readonly #originals: Originals;

  constructor(checker: RunChecker, originals: Originals) {
    this.#checker = checker;
    this.#originals = originals;
    this.#generated = new GeneratedContent(checker, originals);
    this.#listNames();
  }

  readAll(element: Element, lang: string): void {
    const names = element.getAttributeNames();
    for (let index = 0; index < names.length; index++)
      if (this.names.includes(names[index])) this.read(element, names[index], lang);
  }

  read(element: Element, name: string, lang: string): void {
    const text = element.getAttribute(name);
    const selector = ON_SOME_ELEMENTS.get(name);
    if (text === null || (selector && !element.matches(selector))) return;
    const originals = this.#originals;
    // The browser makes an attribute's node only when asked, so ask only where it may be needed.
    const runs = (): Run[] => {
      const slot = element.getAttributeNode(name);
      if (!slot) return [];
      const isShown =
        ALWAYS_SHOWN.includes(name) || originals.knows(slot) || this.#generated.isShown([element, name]);
      return isShown ? [runOf(slot, originals.originalOf(slot, slot.value), lang)] : [];
    };
    if (originals.hasAttributes && originals.knows(element.getAttributeNode(name) as Attr))
      this.#checker.check(runs()[0]);
    else if (text)
      this.#checker.checkPassage({ text, lang, mayBeLate: name !== 'value', holder: () => element, runs });
  }

  /** Call when a style sheet has come or changed. True if it shows attributes that were not among the names. */
  readSheet(sheet: Element): boolean {
    const names = sheet.localName === 'style' ? this.#generated.readStyle(sheet) : [];
    const attributes = this.#generated.takeUnshown();
    for (const name of names) {
      for (const holder of (sheet.getRootNode() as ParentNode).querySelectorAll(`[${name}]`))
        attributes.push([holder, name]);
    }
    for (const [element, name] of attributes) this.read(element, name, languageIn(element));
    if (names.length > 0) this.#listNames();
    return names.length > 0;
  }

  #listNames(): void {
    this.names = ALWAYS_SHOWN.concat(this.#generated.names);
    this.selector = `[lang],[${this.names.join('],[')}]`;
  }
}
