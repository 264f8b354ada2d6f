import type { Censor } from './censor.ts';
import { languageOf } from './lang-attribute.ts';
import type { Ledger } from './ledger.ts';
import { runOf } from './slots.ts';

const BUTTON_INPUTS = 'input[type=button i],input[type=submit i],input[type=reset i]';
const ON_ANY_ELEMENT = ['title', 'alt', 'placeholder', 'aria-label'];
/** On other elements, these hold data. */
const ON_SOME_ELEMENTS = new Map([
  ['label', 'option[label],optgroup[label]'],
  ['value', BUTTON_INPUTS],
]);

export const TEXT_ATTRIBUTES = [...ON_ANY_ELEMENT, ...ON_SOME_ELEMENTS.keys()];
export const WITH_TEXT_ATTRIBUTES = [
  ...ON_ANY_ELEMENT.map((name) => `[${name}]`),
  ...ON_SOME_ELEMENTS.values(),
].join();

export function screenAttribute(element: Element, name: string, censor: Censor, ledger: Ledger): void {
  const value = element.getAttribute(name);
  if (value === null) return;
  const selector = ON_SOME_ELEMENTS.get(name);
  if (selector && !element.matches(selector)) return;
  // The browser makes an attribute's node only when asked, so ask only where it may be needed.
  if (ledger.isEmpty && !censor.doubts(value, languageOf(element))) return;
  const slot = element.getAttributeNode(name) as Attr;
  censor.screen(runOf(slot, ledger.originalOf(slot, value)));
}
