import { browser } from 'wxt/browser';
import { SCREEN_FORMAT } from '../engine/screen/screen.ts';
import { sendToWorker } from '../messages.ts';
import { hostOf, PAGE_PLAN_KEY, PAUSE_KEY, type PagePlan, screenKeyOf } from '../page-plan.ts';
import { findSiteKey } from '../settings/site-key.ts';
import { screeningWithLanguages, wantedTags } from './languages.ts';
import { isDataDocument } from './protected-text.ts';
import type { Screening } from './screening.ts';

/** Only once, or a worker that writes bad plans would be kept writing them. */
let mayDiscard = true;

/**
 * Undefined where nothing is to be hidden. Wakes the worker only if the stored plan is unusable, or this
 * frame cannot tell which site's rule is its own.
 */
export async function loadScreening(reload: () => void): Promise<Screening | undefined> {
  const stored = await readStored();
  if (Date.now() < (stored[PAUSE_KEY] ?? 0)) return undefined;
  let plan = stored[PAGE_PLAN_KEY];
  let host = tabHost();
  if (!plan || (host === undefined && plan.sites?.length !== 0)) {
    const reply = await sendToWorker({ type: 'prepare-frame' });
    if (!reply.ok) throw new Error(reply.error);
    host = reply.host;
    plan = (await readStored())[PAGE_PLAN_KEY];
    if (!plan) throw new Error('No page plan');
  }
  try {
    return await screeningFor(plan, host ?? '', reload);
  } catch (error) {
    // The worker goes by the stamp, so it replaces a damaged plan only once that is gone.
    if (mayDiscard) browser.storage.local.remove([PAGE_PLAN_KEY, ...[...wantedTags].map(screenKeyOf)]);
    mayDiscard = false;
    throw error;
  }
}

function readStored(): Promise<{ [PAGE_PLAN_KEY]?: PagePlan; [PAUSE_KEY]?: number }> {
  return browser.storage.local.get([PAGE_PLAN_KEY, PAUSE_KEY]);
}

function screeningFor(plan: PagePlan, host: string, reload: () => void): Promise<Screening> | undefined {
  const sites = new Map(plan.sites);
  const site = sites.get(findSiteKey(sites.keys(), host) ?? '') ?? plan.general;
  if (plan.format !== SCREEN_FORMAT || !plan.screens[0] || !site.thresholds) {
    throw new Error('Bad page plan');
  }
  return site.enabled && !isDataDocument() ? screeningWithLanguages(plan, site, reload) : undefined;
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
