import browser from 'webextension-polyfill';
import type { Settings } from '../../settings/model/schema.ts';
import type { TabStatus } from '../../shared/messages.ts';
import { readSlowPatterns } from '../../shared/slow-patterns.ts';
import { readPauseEndMs } from '../lock/pause.ts';
import { readAndSpread } from '../tabs/reveal.ts';
import { tabStatus } from '../tabs/tab-status.ts';
import { isFaultShown } from './fault.ts';

const BADGE_COLOUR = '#0b6b5d';
/** A badge has room for about four characters. */
const LARGEST_COUNT = 999;
/** The frames of a page report at about the same time. */
const GATHER_MS = 50;

const dueTabs = new Map<number, Settings>();

/** Null leaves the tab with the badge that all tabs share, which tells of a pause, a fault or a slow pattern. */
function textOf({ hiddenCount, isRevealed }: TabStatus, showsCount: boolean): string | null {
  if (isFaultShown()) return null;
  if (isRevealed) return browser.i18n.getMessage('offBadge');
  if (!showsCount || hiddenCount === 0) return null;
  return hiddenCount > LARGEST_COUNT ? `${LARGEST_COUNT}+` : String(hiddenCount);
}

async function refreshTab(tabId: number): Promise<void> {
  const showsCount = dueTabs.get(tabId)?.badge === true;
  dueTabs.delete(tabId);
  const status = await readAndSpread(tabId, tabStatus);
  const hasSlowPattern = (await readSlowPatterns()).length > 0;
  await browser.action.setBadgeText({ tabId, text: textOf(status, showsCount && !hasSlowPattern) });
}

export function refreshTabSoon(tabId: number, settings: Settings): void {
  // The tab may close meanwhile.
  if (!dueTabs.has(tabId)) setTimeout(() => refreshTab(tabId).catch(() => {}), GATHER_MS);
  dueTabs.set(tabId, settings);
}

async function findSharedBadge(): Promise<{ text: string; title: string }> {
  const [pauseEndMs, slowPatterns] = await Promise.all([readPauseEndMs(), readSlowPatterns()]);
  const message = (key: MessageKey): string => browser.i18n.getMessage(key);
  if (pauseEndMs !== undefined) return { text: message('offBadge'), title: message('pausedTitle') };
  if (slowPatterns.length > 0) return { text: message('faultBadge'), title: message('slowPatternTitle') };
  return { text: '', title: message('extensionName') };
}

export async function paintSharedBadge(): Promise<void> {
  const { text, title } = await findSharedBadge();
  if (isFaultShown()) return;
  await Promise.all([
    browser.action.setBadgeBackgroundColor({ color: BADGE_COLOUR }),
    browser.action.setBadgeText({ text }),
    browser.action.setTitle({ title }),
  ]);
}

/** Paints each tab's badge too, since a tab's count covers the shared one. */
export async function repaintBadges(settings: Settings): Promise<void> {
  await paintSharedBadge();
  for (const { id } of await browser.tabs.query({ discarded: false })) refreshTabSoon(id as number, settings);
}
