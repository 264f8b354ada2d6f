// Only the worker writes settings: a queue in one place is what keeps edits from overwriting each other.
import browser from 'webextension-polyfill';
import { changeSettings, type SettingsChange } from './changes.ts';
import type { Settings } from './schema.ts';
import { type Damage, readStoredSettings, SETTINGS_KEY } from './storage.ts';

/** Holds a list of every `Damage` that a write has replaced, oldest first. */
export const DAMAGED_SETTINGS_KEY = 'damagedSettings';

let lastWrite: Promise<unknown> = Promise.resolve();

/** Resolves to the new settings once they are stored. Rejects with the cause, having changed nothing. */
export function applyChange(change: SettingsChange): Promise<Settings> {
  const write = lastWrite.then(() => writeChange(change));
  lastWrite = write.catch(() => {});
  return write;
}

async function writeChange(change: SettingsChange): Promise<Settings> {
  const { settings, damage } = await readStoredSettings();
  const changed = changeSettings(settings, change);
  if (damage) await keepAside(damage);
  await browser.storage.local.set({ [SETTINGS_KEY]: toStorable(changed) });
  return changed;
}

/**
 * Firefox's storage drops keys that shadow `Object.prototype`, such as a host called `constructor`.
 * With a final dot it is the same host, and reading takes the dot off again.
 */
function toStorable(settings: Settings): Settings {
  const sites = Object.entries(settings.sites).map(([key, rule]) => [key in {} ? `${key}.` : key, rule]);
  return { ...settings, sites: Object.fromEntries(sites) };
}

async function keepAside(damage: Damage): Promise<void> {
  const { [DAMAGED_SETTINGS_KEY]: kept } = await browser.storage.local.get(DAMAGED_SETTINGS_KEY);
  const earlier: unknown[] = Array.isArray(kept) ? kept : [];
  // A write that failed has already left its copy.
  if (JSON.stringify(earlier.at(-1)) === JSON.stringify(damage)) return;
  await browser.storage.local.set({ [DAMAGED_SETTINGS_KEY]: [...earlier, damage] });
}
