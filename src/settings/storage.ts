import browser from 'webextension-polyfill';
import { defaultSettings, parseSettings, type Settings } from './schema.ts';

export const SETTINGS_KEY = 'settings';

export interface StoredSettings {
  /** The defaults, if what is stored is damaged. */
  readonly settings: Settings;
  readonly damage?: Damage;
}

export interface Damage {
  readonly reason: string;
  /** What was stored, untouched. */
  readonly value: unknown;
}

function interpret(value: unknown): StoredSettings {
  try {
    return { settings: parseSettings(value ?? {}) };
  } catch (error) {
    return { settings: defaultSettings(), damage: { reason: (error as Error).message, value } };
  }
}

/** Rejects if storage cannot be read. */
export async function readStoredSettings(): Promise<StoredSettings> {
  const stored = await browser.storage.local.get(SETTINGS_KEY);
  return interpret(stored[SETTINGS_KEY]);
}

/** Never rejects: when the settings are damaged or out of reach, filtering goes on with the defaults. */
export async function loadSettings(): Promise<Settings> {
  try {
    return (await readStoredSettings()).settings;
  } catch (error) {
    console.error('Minced could not read its settings', error);
    return defaultSettings();
  }
}

/** Calls `listener` after each change. Returns a function that stops watching. */
export function watchSettings(listener: (settings: Settings, damage?: Damage) => void): () => void {
  const onChanged = (changes: Record<string, browser.Storage.StorageChange>, area: string): void => {
    if (area !== 'local' || !(SETTINGS_KEY in changes)) return;
    const { settings, damage } = interpret(changes[SETTINGS_KEY].newValue);
    listener(settings, damage);
  };
  browser.storage.onChanged.addListener(onChanged);
  return () => browser.storage.onChanged.removeListener(onChanged);
}
