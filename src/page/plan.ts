import { browser } from 'wxt/browser';
import { SCREEN_FORMAT } from '../engine/screen/screen.ts';
import { sendToWorker } from '../messages.ts';
import { hostOf, PAGE_PLAN_KEY, PAUSE_KEY, type PagePlan, type SitePlan, screenKeyOf } from '../page-plan.ts';
import { findSiteKey } from '../settings/site-key.ts';
import { isDataDocument } from './protected-text.ts';
import { createScreening, type Screening, wantedTags } from './screening.ts';

/** Only once, or a worker that writes bad plans would be kept writing them. */
let mayDiscard = true;

/**
 * Undefined where nothing is to be hidden. Wakes the worker only if the stored plan is unusable, a screen is missing, or this
 * frame cannot tell which site's rule is its own.
 */
export async function loadScreening(reload: () => void): Promise<Screening | undefined> {
  let stored = await readStored();
  if (Date.now() < (stored[PAUSE_KEY] ?? 0)) return undefined;
  let plan = stored[PAGE_PLAN_KEY] as PagePlan;
  let host = tabHost();
  const lacksScreen = wantedTags.some((tag) => !stored[screenKeyOf(tag)]);
  if (!plan || lacksScreen || (host === undefined && plan.sites?.length !== 0)) {
    const reply = await sendToWorker({ type: 'prepare-frame', tags: wantedTags });
    if (!reply.ok) throw new Error(reply.error);
    host = reply.host;
    stored = await readStored();
    plan = stored[PAGE_PLAN_KEY] as PagePlan;
  }
  try {
    const site = siteIn(plan, host ?? '');
    if (!site.enabled || isDataDocument()) return undefined;
    const screening = createScreening(plan, site, stored, reload);
    // The screen for the page's own language comes before any text is read. The top frame also unpacks the
    // screens at once, and so finds any damage for all frames.
    screening.suspects(window === top ? ' ' : '', document.documentElement?.lang);
    return screening;
  } catch (error) {
    // The worker goes by the stamp, so it replaces a damaged plan only once that is gone.
    if (mayDiscard) browser.storage.local.remove(Object.keys(stored));
    mayDiscard = false;
    throw error;
  }
}

function readStored(): Promise<{
  [PAGE_PLAN_KEY]?: PagePlan;
  [PAUSE_KEY]?: number;
  [screenKey: string]: unknown;
}> {
  return browser.storage.local.get([PAGE_PLAN_KEY, PAUSE_KEY, ...wantedTags.map(screenKeyOf)]);
}

function siteIn(plan: PagePlan, host: string): SitePlan {
  const sites = new Map(plan.sites);
  const site = sites.get(findSiteKey(sites.keys(), host) ?? '') ?? plan.general;
  if (plan.format !== SCREEN_FORMAT || !plan.screens[0] || !site.thresholds) {
    throw new Error('Bad page plan');
  }
  return site;
}

function tabHost(): string | undefined {
  try {
    const top = window.top as Window;
    return hostOf(top.location.href) || hostOf(top.origin);
  } catch {
    // The top frame has another origin.
    const origins = location.ancestorOrigins;
    return hostOf(origins?.[origins.length - 1]) || undefined;
  }
}
