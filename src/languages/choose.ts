/** Decides which language a text is in, and which dictionaries judge it. */
import { primaryOf, scriptOfLanguage } from '../engine/language-tags.ts';
import { languageStateOf, type Pins } from '../settings/model/languages.ts';
import type { RunText } from '../shared/messages.ts';
import { type Catalogue, ENGLISH } from './catalogue.ts';
import { guesserOf } from './clues.ts';

export interface LanguageChoice {
  /** What the engine is told. Empty leaves it to the words around each match. */
  readonly lang: string;
  /** The dictionaries besides English, in order of their tags. */
  readonly tags: readonly string[];
}

/** Resolves to the text's language, if the browser is sure of it. */
export type Detector = (text: string) => Promise<string | undefined>;
/** `met` holds the languages that were found, unlabelled, elsewhere in the frame. */
export type Chooser = (run: RunText, met?: readonly string[]) => Promise<LanguageChoice>;

/** Browsers are never sure of a shorter text. */
const SHORTEST_DETECTED = 20;
const LONGEST_DETECTED = 1000;
/** Values of `lang` that name no language. */
const NO_LANGUAGE = /^(?![a-z]{2,3}(?:[-_]|$))|^(?:und|mul|zxx|mis)\b/i;

export function pinnedTags({ languages }: Catalogue, pins: Pins): string[] {
  return languages.map(({ tag }) => tag).filter((tag) => languageStateOf(pins, tag) === 'on');
}

export function createChooser(catalogue: Catalogue, pins: Pins, detect: Detector): Chooser {
  const guesser = guesserOf(catalogue.clues);
  const pinned = pinnedTags(catalogue, pins);
  const usable = catalogue.languages
    .map(({ tag }) => tag)
    .filter((tag) => languageStateOf(pins, tag) !== 'off');

  /** One is enough for a language that the frame has met. */
  function hasClue(text: string, tag: string): boolean {
    const words = text
      .slice(0, LONGEST_DETECTED)
      .toLowerCase()
      .match(/\p{L}{2,}/gu);
    return words?.some((word) => guesser.isClueTo(word, tag)) ?? false;
  }

  return async ({ text, lang: attribute }, met = []) => {
    const stated = NO_LANGUAGE.test(attribute) ? '' : attribute;
    const { labelled, found, isEnglish } = guesser.guess(text, stated);
    const choice = (lang: string, tags: readonly string[]): LanguageChoice => {
      // A language that is off is not judged by its kin's dictionary either.
      const others =
        languageStateOf(pins, lang) === 'off' && lang !== ENGLISH ? pinned : [...pinned, ...tags];
      return { lang, tags: usable.filter((tag) => tag === labelled || others.includes(tag)) };
    };
    const asStated = labelled ?? stated;
    if (isEnglish) return choice(asStated || ENGLISH, found);
    // Templates say "en" whatever they hold; another label was chosen by someone.
    const isDeliberate = stated !== '' && primaryOf(stated) !== ENGLISH;
    if (isDeliberate && found.length === 0) return choice(asStated, met);

    const detected =
      text.length < SHORTEST_DETECTED ? undefined : await detect(text.slice(0, LONGEST_DETECTED));
    const isDetected = (tag: string): boolean =>
      detected !== undefined && primaryOf(tag) === primaryOf(detected);
    const confirmed = found.find(isDetected);
    if (confirmed) return choice(confirmed, found);
    if (isDetected(stated || ENGLISH)) return choice(asStated || ENGLISH, found);
    const other = detected && guesser.labelled(detected);
    if (other) return choice(other, [other, ...found]);
    if (found.length === 0) return choice(met.find((tag) => hasClue(text, tag)) ?? asStated, met);
    // Slovak has many of the clues of Czech, and Bulgarian of Russian.
    const isKin = isDeliberate && !labelled && scriptOfLanguage(stated) === scriptOfLanguage(found[0]);
    return choice(isKin ? stated : found[0], found);
  };
}
