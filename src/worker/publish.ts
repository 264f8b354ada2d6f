import browser from 'webextension-polyfill';
import { THRESHOLDS } from '../engine/ratings.ts';
import { SCREEN_FORMAT } from '../engine/screen/compile.ts';
import { pinnedTags } from '../languages/choose.ts';
import { loadCatalogue, loadDictionaries } from '../languages/files.ts';
import { PAGE_PLAN_KEY, type PagePlan, type SitePlan } from '../page-plan.ts';
import type { Settings, SiteRule } from '../settings/index.ts';
import { languageStateOf } from '../settings/languages.ts';
import { resolveStrictness } from '../settings/resolve.ts';
import type { Filters } from './filters.ts';
import { dropStaleScreens } from './language-screens.ts';
import { planSiteWords } from './site-words.ts';

/** Brings the stored plan up to date, which open pages then follow. `isForced` distrusts its stamp. */
export async function publishPlan(filters: Filters, isForced: boolean): Promise<void> {
  const { settings } = filters;
  const stamp = await stampOf(settings);
  const { [PAGE_PLAN_KEY]: stored } = await browser.storage.local.get(PAGE_PLAN_KEY);
  if (!isForced && (stored as PagePlan | undefined)?.stamp === stamp) return;
  await dropStaleScreens();
  const catalogue = await loadCatalogue();
  const plan: PagePlan = {
    format: SCREEN_FORMAT,
    stamp,
    screens: filters.compileScreens(await loadDictionaries(pinnedTags(catalogue, settings))),
    clues: catalogue.clues,
    settled: catalogue.languages
      .map(({ tag }) => tag)
      .filter((tag) => languageStateOf(settings, tag) !== 'auto'),
    general: sitePlanOf(settings, undefined),
    sites: Object.entries(settings.sites).map(([key, rule]) => [
      key,
      { ...sitePlanOf(settings, rule), ...planSiteWords(rule) },
    ]),
  };
  await browser.storage.local.set({ [PAGE_PLAN_KEY]: plan });
}

function sitePlanOf(settings: Settings, rule: SiteRule | undefined): SitePlan {
  const { enabled, strictness } = resolveStrictness(settings, rule);
  return {
    enabled,
    countOnly: settings.countOnly,
    thresholds: typeof strictness === 'string' ? THRESHOLDS[strictness] : strictness,
  };
}

async function stampOf(settings: Settings): Promise<string> {
  const source = JSON.stringify([browser.runtime.getManifest().version, SCREEN_FORMAT, settings]);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(source));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
