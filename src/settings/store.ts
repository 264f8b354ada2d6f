// Only the worker writes settings: a queue in one place is what keeps edits from overwriting each other.
import browser from 'webextension-polyfill';
import { changeSettings, type SettingsChange } from './changes.ts';
import { isEqual } from './equal.ts';
import { keepCopy } from './kept-copies.ts';
import { defaultSettings, type Settings } from './schema.ts';
import { toStorable } from './storable.ts';
import { readStoredSettings, SETTINGS_KEY, type StoredSettings } from './storage.ts';

/** Gives the settings to store, or undefined to leave them. No other write comes between. */
type Update = (stored: StoredSettings) => Promise<Settings | undefined>;

let lastWrite: Promise<unknown> = Promise.resolve();

/** Resolves to the settings once they are stored. Rejects with the cause, having changed nothing. */
export function updateSettings(update: Update): Promise<Settings> {
  const write = lastWrite.then(async () => {
    const stored = await readStoredSettings();
    const changed = await update(stored);
    if (!changed) return stored.settings;
    if (stored.damage) await keepCopy('damage', stored.damage.value);
    await browser.storage.local.set({ [SETTINGS_KEY]: toStorable(changed) });
    return changed;
  });
  lastWrite = write.catch(() => {});
  return write;
}

export function applyChange(change: SettingsChange): Promise<Settings> {
  return updateSettings(async ({ settings }) => {
    const changed = changeSettings(settings, change);
    const isImport = change.type === 'replace-settings' || change.type === 'merge-settings';
    if (isImport && !isEqual(settings, changed) && !isEqual(settings, defaultSettings())) {
      await keepCopy('import', toStorable(settings));
    }
    return changed;
  });
}
