import { loadScreen, type Screen, type ScreenData } from '../engine/screen/screen.ts';
import { mergeSpans } from '../engine/splice.ts';
import type { Span } from '../engine/types.ts';
import { createGuesser } from '../languages/clues.ts';
import { MAX_MET_LANGUAGES } from '../messages.ts';
import { type PagePlan, type SitePlan, screenKeyOf, screensOf } from '../page-plan.ts';

/** The plan's screens and those of the frame's languages as one, at this site's thresholds. */
export interface Screening {
  /** Ordered and disjoint. Every word is suspect in a text whose language's screen is not loaded. */
  suspects(text: string, lang?: string): readonly Span[];
  /** Set once a screen is missed. Another screening then takes over, and judges all anew. */
  isWaiting?: boolean;
  /** Whether text without suspects may still hold a match. */
  readonly incomplete: boolean;
  readonly countOnly: boolean;
}

const EVERY_WORD: Pick<Screen, 'suspects'> = {
  suspects: (text: string): Span[] =>
    [...text.matchAll(/\S+/g)].map(({ index, 0: word }) => ({ start: index, end: index + word.length })),
};

/** The languages whose screens this frame needs. */
export const wantedTags: string[] = [];
/** Found in text that was not labelled with them, so a comment too short to tell may be in them too. */
export const metTags: string[] = [];

export function createScreening(
  plan: PagePlan,
  site: SitePlan,
  stored: Readonly<Record<string, unknown>>,
  reload: () => void,
): Screening {
  const { thresholds, countOnly } = site;
  const all = screensOf(plan, site);
  const screens = all.map(loadScreen);
  const guess = createGuesser(plan.clues);
  const loaded: Record<string, Screen | undefined> = {};
  for (const tag of wantedTags) {
    const data = stored[screenKeyOf(tag)] as ScreenData | undefined;
    loaded[tag] = data && loadScreen({ ...data, allowed: all[0].allowed });
  }
  const screening: Screening = {
    countOnly,
    incomplete: screens.some((screen) => screen.incomplete),
    suspects(text, lang = '') {
      const { labelled, found, isEnglish } = guess(text, lang);
      let active: Pick<Screen, 'suspects'>[] = screens;
      for (const tag of found.concat(labelled || [], isEnglish ? [] : metTags)) {
        if (plan.settled.includes(tag)) continue;
        if (found.includes(tag) && !metTags.includes(tag) && metTags.length < MAX_MET_LANGUAGES)
          metTags.push(tag);
        if (!loaded[tag]) {
          if (!wantedTags.includes(tag)) wantedTags.push(tag);
          if (!screening.isWaiting) queueMicrotask(reload);
          screening.isWaiting = true;
        }
        active = [...new Set([...active, loaded[tag] ?? EVERY_WORD])];
      }
      return active.length === 1
        ? active[0].suspects(text, thresholds)
        : mergeSpans(active.flatMap((screen) => screen.suspects(text, thresholds)));
    },
  };
  return screening;
}
