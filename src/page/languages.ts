/** Adds the screens of the languages that the frame has come across. */
import { browser } from 'wxt/browser';
import type { ScreenData } from '../engine/screen/screen.ts';
import { mergeSpans } from '../engine/splice.ts';
import { createGuesser } from '../languages/clues.ts';
import { MAX_MET_LANGUAGES, sendToWorker } from '../messages.ts';
import { type PagePlan, type SitePlan, screenKeyOf } from '../page-plan.ts';
import { createScreening, type Screening } from './screening.ts';

export const wantedTags = new Set<string>();
/** Found in text that was not labelled with them, so a comment too short to tell may be in them too. */
export const metTags: string[] = [];

async function readScreen(tag: string): Promise<ScreenData | undefined> {
  return (await browser.storage.local.get<Record<string, ScreenData>>(screenKeyOf(tag)))[screenKeyOf(tag)];
}

/** A text that needs a screen that is not loaded is suspect in every word, and `reload` is called. */
export async function screeningWithLanguages(
  plan: PagePlan,
  site: SitePlan,
  reload: () => void,
): Promise<Screening> {
  const general = createScreening(plan, site);
  const guess = createGuesser(plan.clues);
  const loaded = new Map<string, Screening>();

  function tagsOf(text: string, lang = ''): string[] {
    const { labelled, found, isEnglish } = guess(text, lang);
    for (const tag of found)
      if (metTags.length < MAX_MET_LANGUAGES && !metTags.includes(tag)) metTags.push(tag);
    const tags = found.concat(labelled ?? [], isEnglish ? [] : metTags);
    return tags.filter((tag) => !plan.settled.includes(tag) && wantedTags.add(tag));
  }

  tagsOf('', document.documentElement?.lang);
  await Promise.all(
    [...wantedTags].map(async (tag) => {
      const data =
        (await readScreen(tag)) ??
        (await sendToWorker({ type: 'prepare-frame', tags: [tag] }).then(() => readScreen(tag)));
      const screens = [{ ...(data as ScreenData), allowed: plan.screens[0].allowed }];
      loaded.set(tag, createScreening({ ...plan, screens }, { ...site, screen: undefined }));
    }),
  );

  const screening: Screening = {
    ...general,
    suspects(text, lang) {
      let spans = general.suspects(text);
      for (const tag of new Set(tagsOf(text, lang))) {
        const own = loaded.get(tag);
        if (!own) {
          if (!screening.isWaiting) queueMicrotask(reload);
          screening.isWaiting = true;
          return [...text.matchAll(/\S+/g)].map(({ index, 0: word }) => ({
            start: index,
            end: index + word.length,
          }));
        }
        spans = mergeSpans([...spans, ...own.suspects(text)]);
      }
      return spans;
    },
  };
  return screening;
}
