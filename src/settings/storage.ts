import browser from 'webextension-polyfill';
import { applyPolicy } from './apply-policy.ts';
import { type Policy, parsePolicy } from './policy.ts';
import { defaultSettings, parseSettings, type Settings } from './schema.ts';

export const SETTINGS_KEY = 'settings';

export interface StoredSettings {
  /** The user's own, without what a policy pins. The defaults, if what is stored is damaged. */
  readonly settings: Settings;
  readonly damage?: Damage;
  readonly policy?: Policy;
}

export interface Damage {
  readonly reason: string;
  /** What was stored, untouched. */
  readonly value: unknown;
}

function interpret(value: unknown, policy: Policy | undefined): StoredSettings {
  const start = { ...defaultSettings(), ...policy?.defaults };
  try {
    return { settings: value == null ? start : parseSettings(value), policy };
  } catch (error) {
    return { settings: start, damage: { reason: (error as Error).message, value }, policy };
  }
}

/** Undefined where no administrator has set one. */
export async function readPolicy(): Promise<Policy | undefined> {
  try {
    const managed = await browser.storage.managed.get(null);
    return Object.keys(managed).length > 0 ? parsePolicy(managed) : undefined;
  } catch {
    // Firefox rejects when there is no policy, and has no such storage on Android.
    return undefined;
  }
}

/** Rejects if storage cannot be read. */
export async function readStoredSettings(): Promise<StoredSettings> {
  const [stored, policy] = await Promise.all([browser.storage.local.get(SETTINGS_KEY), readPolicy()]);
  return interpret(stored[SETTINGS_KEY], policy);
}

/** The settings in force. Never rejects: if the user's are damaged or out of reach, the defaults stand in. */
export async function loadSettings(): Promise<Settings> {
  const { settings, policy } = await readStoredSettings().catch(async (error) => {
    console.error('Minced could not read its settings', error);
    return interpret(undefined, await readPolicy());
  });
  return applyPolicy(settings, policy);
}

/** Calls `listener` with the settings in force after each change, in order. Returns a function that stops watching. */
export function watchSettings(listener: (settings: Settings) => void): () => void {
  let lastCall: Promise<void> = Promise.resolve();
  const onChanged = (changes: Record<string, browser.Storage.StorageChange>, area: string): void => {
    if (area !== 'managed' && (area !== 'local' || !(SETTINGS_KEY in changes))) return;
    lastCall = lastCall.then(loadSettings).then(listener).catch(console.error);
  };
  browser.storage.onChanged.addListener(onChanged);
  return () => browser.storage.onChanged.removeListener(onChanged);
}
