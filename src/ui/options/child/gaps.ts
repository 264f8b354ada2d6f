import { defaultSettings, type Settings } from '../../../settings/model/schema.ts';
import { weakens } from '../../../settings/model/weakens.ts';
import type { LockState } from '../../../shared/lock-state.ts';

/** What the last check needs to know besides the settings. */
export interface Surroundings {
  readonly hasAllSites: boolean;
  readonly runsInPrivate: boolean;
  readonly lock: LockState;
  /** In the past if there is no pause. */
  readonly pausedUntilMs: number;
}

export type Gap = keyof ReturnType<typeof check>;

/** The ways in which a child could still see a word, the widest first. */
export function findGaps(settings: Settings, around: Surroundings, isEnforced = false): Gap[] {
  const results = check(settings, around, isEnforced);
  return (Object.keys(results) as Gap[]).filter((gap) => results[gap]);
}

/** `isEnforced`: a policy forbids hiding less, which leaves a password nothing to guard. */
function check(settings: Settings, around: Surroundings, isEnforced: boolean) {
  const usual = defaultSettings();
  return {
    access: !around.hasAllSites,
    paused: !isEnforced && around.pausedUntilMs > Date.now(),
    countOnly: settings.countOnly,
    onlyListedSites: settings.onlyListedSites,
    private: !around.runsInPrivate,
    password: !isEnforced && around.lock.name === 'none',
    unlocked: !isEnforced && around.lock.name === 'unlocked',
    strictness: weakens(usual, { ...usual, strictness: settings.strictness }),
    coverEditors: !settings.coverEditors,
    sites: hasWeakerSite(settings),
    style: weakens(usual, { ...usual, style: settings.style }),
    allowed: settings.allowed.length > 0,
    builtIn: settings.disabledWords.length > 0,
    languages: settings.disabledLanguages.length > 0,
  };
}

function hasWeakerSite(settings: Settings): boolean {
  const everywhere = { ...settings, onlyListedSites: false };
  return weakens({ ...everywhere, sites: {} }, everywhere);
}
