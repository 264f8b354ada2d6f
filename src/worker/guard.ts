import { changeSettings, type SettingsChange } from '../settings/changes.ts';
import { readStoredSettings } from '../settings/storage.ts';
import { applyChange } from '../settings/store.ts';
import { weakens } from '../settings/weakens.ts';
import { requireUnlocked } from './lock.ts';
import { createQueue } from './queue.ts';

const enqueue = createQueue();

/** The way in for every change that a user asks for. Rejects one that the lock forbids. */
export function applyGuardedChange(change: SettingsChange): Promise<void> {
  return enqueue(async () => {
    const { settings } = await readStoredSettings();
    const isImport = change.type === 'replace-settings' || change.type === 'merge-settings';
    if (isImport || weakens(settings, changeSettings(settings, change))) await requireUnlocked();
    await applyChange(change);
  });
}
