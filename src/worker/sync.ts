import browser from 'webextension-polyfill';
import { readLockState } from '../lock-state.ts';
import { SETTINGS_KEY } from '../settings/storage.ts';
import { exchange, SYNC_MEMORY_KEY } from '../settings/sync/exchange.ts';
import { SYNC_STATUS_KEY, type SyncStatus } from '../settings/sync/status.ts';
import { weakens } from '../settings/weakens.ts';
import { describe } from './fault.ts';
import { requireUnlocked } from './lock.ts';
import { createQueue } from './queue.ts';

/** A round writes once at most, so this keeps under Chrome's 120 writes a minute and 1,800 an hour. */
const ROUND_DELAY_MS = 2500;

const enqueue = createQueue();
let isScheduled = false;

/** A round that the worker did not live to run, or that failed, is made up for when it next wakes. */
export function startSync(): void {
  browser.storage.onChanged.addListener((changes, area) => {
    if (area === 'sync' || (area === 'local' && SETTINGS_KEY in changes)) schedule();
  });
  schedule();
}

/** Switching on again, once unlocked, takes in what the lock held back. */
export async function switchSync(isOn: boolean): Promise<void> {
  await requireUnlocked();
  await enqueue(() =>
    isOn ? report({ state: 'starting' }) : browser.storage.local.remove([SYNC_STATUS_KEY, SYNC_MEMORY_KEY]),
  );
  schedule();
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  setTimeout(() => {
    isScheduled = false;
    enqueue(runRound).catch(console.error);
  }, ROUND_DELAY_MS);
}

async function runRound(): Promise<void> {
  const { [SYNC_STATUS_KEY]: status } = await browser.storage.local.get(SYNC_STATUS_KEY);
  if (!status) return;
  try {
    await report(
      await exchange(
        async (before, after) => (await readLockState()).name !== 'locked' || !weakens(before, after),
      ),
    );
  } catch (error) {
    await report({ state: 'failed', reason: describe(error) });
  }
}

function report(status: SyncStatus): Promise<void> {
  return browser.storage.local.set({ [SYNC_STATUS_KEY]: status });
}
