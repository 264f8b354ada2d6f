import { getAttribute } from './natives.ts';
import { closest, holderOf, type Slot } from './slots.ts';

/** The longest tag that BCP 47 asks programs to keep whole. */
const LONGEST_LANGUAGE_TAG = 35;

/** The element's own `lang`, if it has one. */
export function tagOn(element: Element | null): string | undefined {
  return element ? getAttribute.call(element, 'lang')?.slice(0, LONGEST_LANGUAGE_TAG) : undefined;
}

/** The nearest `lang` from an element up; empty if there is none. */
export function languageIn(element: Element | null): string {
  return tagOn(closest(element, '[lang]')) ?? '';
}

export function languageOf(slot: Slot): string {
  return (slot as VTTCue).track?.language.slice(0, LONGEST_LANGUAGE_TAG) || languageIn(holderOf(slot));
}
