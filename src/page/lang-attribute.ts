import { closest, holderOf, type Slot } from './slots.ts';

/** The longest tag that BCP 47 asks programs to keep whole. */
const LONGEST_LANGUAGE_TAG = 35;

/** Until an element below the root has a `lang`, no text need search its ancestors for one. */
let isMixed = false;
/** As of the latest walk, which every change of it causes. */
let rootLanguage = '';

function tagOn(element: Element | null): string {
  return element?.getAttribute('lang') ?? '';
}

export function noteLang(element: Element, localName: string): void {
  if (localName === 'html') rootLanguage = tagOn(document.documentElement);
  else isMixed ||= element.hasAttribute('lang');
}

/** The nearest `lang`; empty if there is none. */
export function languageOf(slot: Slot | Element): string {
  const own = (slot as VTTCue).track?.language;
  const tag =
    own || (isMixed ? tagOn(closest('matches' in slot ? slot : holderOf(slot), '[lang]')) : rootLanguage);
  return tag.slice(0, LONGEST_LANGUAGE_TAG);
}

export function languagesOf(slots: readonly Slot[]): string[] {
  return isMixed ? [...new Set(slots.map(languageOf))] : [languageOf(slots[0])];
}
