import { loadScreen } from '../engine/screen/screen.ts';
import { mergeSpans } from '../engine/splice.ts';
import type { Span } from '../engine/types.ts';
import { type PagePlan, type SitePlan, screensOf } from '../page-plan.ts';

/** The plan's screens as one, at this site's thresholds. */
export interface Screening {
  /** Ordered and disjoint. */
  suspects(text: string, lang?: string): readonly Span[];
  /** Set once a language's screen is missed. Another screening then takes over, and judges all anew. */
  isWaiting?: boolean;
  /** Whether text without suspects may still hold a match. */
  readonly incomplete: boolean;
  readonly countOnly: boolean;
}

export function createScreening(plan: PagePlan, site: SitePlan): Screening {
  const { thresholds, countOnly } = site;
  const screens = screensOf(plan, site).map((data) => loadScreen(data));
  return {
    countOnly,
    incomplete: screens.some((screen) => screen.incomplete),
    suspects(text: string): readonly Span[] {
      let spans = screens[0].suspects(text, thresholds);
      for (let index = 1; index < screens.length; index++) {
        const more = screens[index].suspects(text, thresholds);
        if (more.length > 0) spans = mergeSpans([...spans, ...more]);
      }
      return spans;
    },
  };
}
