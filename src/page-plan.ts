/** What the worker leaves in storage, so that a page can be screened without waking it. */
import type { Thresholds } from './engine/ratings.ts';
import type { ScreenData } from './engine/screen/screen.ts';
import type { Clues } from './languages/clues.ts';

export const PAGE_PLAN_KEY = 'pagePlan';
/** While there is a pause, holds the time at which it ends, in milliseconds. */
export const PAUSE_KEY = 'pausedUntil';
/** While an optional feature is on, says which. Kept apart from the plan, which is large. */
export const EXTRAS_KEY = 'extras';

export interface Extras {
  readonly muteVideos: boolean;
  readonly blurHostile: boolean;
}

export interface SitePlan {
  readonly enabled: boolean;
  readonly countOnly: boolean;
  readonly thresholds: Thresholds;
  /** The site's own blocked words. What is left out is the same as in the plan's first screen. */
  readonly screen?: Omit<ScreenData, 'languages' | 'allowed' | 'rules'> & {
    readonly rules: Pick<ScreenData['rules'], 'aliases'>;
  };
  /** The site's own allowed words. */
  readonly allowed?: readonly string[];
}

export interface PagePlan {
  readonly format: number;
  /** Differs whenever a verdict could. */
  readonly stamp: string;
  readonly screens: readonly ScreenData[];
  readonly clues: Clues;
  /** The languages that need no screen of their own: they are off, or always on and so in the first screen. */
  readonly settled: readonly string[];
  readonly general: SitePlan;
  /** Pairs, as Firefox's storage drops keys such as `constructor`. */
  readonly sites: readonly (readonly [key: string, site: SitePlan])[];
}

/** Where a language's screen is stored. */
export function screenKeyOf(tag: string): string {
  return `screen:${tag}`;
}

/** The host of an address or origin; empty if it has none. A `blob:` address has its maker's. */
export function hostOf(address: string | undefined): string {
  try {
    return new URL(address?.replace(/^blob:/, '') ?? '').hostname;
  } catch {
    return '';
  }
}

/** The general screens, and one for the site's own words. All of them spare what the site allows. */
export function screensOf({ screens }: PagePlan, { screen, allowed = [] }: SitePlan): ScreenData[] {
  const [first] = screens;
  return screens
    .concat(screen ? { ...first, ...screen, rules: { ...first.rules, ...screen.rules } } : [])
    .map((data) => ({ ...data, allowed: data.allowed.concat(allowed) }));
}
