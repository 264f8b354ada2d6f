import { browser } from 'wxt/browser';
import { SCREEN_FORMAT } from '../engine/screen/screen.ts';
import { sendToWorker } from '../messages.ts';
import { hostOf, PAGE_PLAN_KEY, type PagePlan, type SitePlan } from '../page-plan.ts';
import { findSiteKey } from '../settings/site-key.ts';

export interface FramePlan {
  readonly plan: PagePlan;
  readonly site: SitePlan;
}

/** Wakes the worker only if the stored plan is unusable, or this frame cannot tell which site's rule is its own. */
export async function loadFramePlan(): Promise<FramePlan> {
  let plan = await readPlan();
  let host = tabHost();
  if (!plan || (host === undefined && plan.sites.length > 0)) {
    const reply = await sendToWorker({ type: 'prepare-frame' });
    if (!reply.ok) throw new Error(reply.error);
    host = reply.host;
    plan = await readPlan();
    if (!plan) throw new Error('The worker left no page plan');
  }
  const sites = new Map(plan.sites);
  return { plan, site: sites.get(findSiteKey(sites.keys(), host ?? '') ?? '') ?? plan.general };
}

async function readPlan(): Promise<PagePlan | undefined> {
  const stored = await browser.storage.local.get(PAGE_PLAN_KEY);
  const plan = stored[PAGE_PLAN_KEY] as PagePlan | undefined;
  return plan?.format === SCREEN_FORMAT ? plan : undefined;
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
