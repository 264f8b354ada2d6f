import { CATEGORIES, rankOf } from '../../engine/ratings.ts';
import type { StyleName } from '../../engine/types.ts';
import { styleOptionsOf, thresholdsOf } from './changes.ts';
import { isEqual } from './equal.ts';
import { ownSiteRule } from './resolve.ts';
import type { Settings, SiteRule, StoredStyle, WordEntry } from './schema.ts';
import { identityOf } from './words.ts';

type Proofs<Target> = {
  readonly [Key in keyof Target]?: (before: Target[Key], after: Target[Key]) => boolean;
};

/** For each setting, what shows that a change hides no less. Any change to one that is not here weakens. */
const PROOFS: Proofs<Settings> = {
  strictness: (before, after) =>
    CATEGORIES.every((category) => {
      const [from, to] = [before, after].map((strictness) => thresholdsOf(strictness)[category]);
      return from === undefined || from === 'never' || (to && to !== 'never' && rankOf(to) <= rankOf(from));
    }),
  style: (before, after) => coversWholeWord(after) && styleOptionsOf(before).allowOverrides !== false,
  blocked: (before, after) =>
    missingFrom(after, before).length === 0 &&
    areHarmless(missingFrom(before, after), wordsWithOptions(before)),
  allowed: isShortened,
  typos: (_, after) => after,
  disabledWords: isShortened,
  languages: (before, after) => isShortened(after, before),
  disabledLanguages: isShortened,
  countOnly: (_, after) => !after,
  onlyListedSites: (_, after) => !after,
  muteVideos: (_, after) => after,
  blurHostile: (_, after) => after,
  coverEditors: (_, after) => after,
  statistics: () => true,
  badge: () => true,
  // Compared site by site below.
  sites: () => true,
};

/** Whether a style tells the reader nothing of the word. A new style does not compile until it is listed. */
const HIDES_WORD: Readonly<Record<StyleName, boolean>> = {
  grawlix: true,
  asterisk: true,
  redacted: true,
  phrase: true,
  dingbats: true,
  unicode: true,
  skull: true,
  underscore: true,
  substitute: false,
  remove: true,
};

/** True unless `after` provably hides, on every site, all that `before` hides. */
export function weakens(before: Settings, after: Settings): boolean {
  const hosts = new Set([...Object.keys(before.sites), ...Object.keys(after.sites)]);
  const generalWords = wordsWithOptions(before.blocked);
  const weakensSite = (host: string): boolean => {
    const [from, to] = [before, after].map((settings) => siteSettings(settings, host));
    if (from === undefined || to === undefined) return from !== undefined;
    return (
      !isProven(from, to) || !areHarmless(missingFrom(from.blocked ?? [], to.blocked ?? []), generalWords)
    );
  };
  return !isProven(before, after) || [...hosts].some(weakensSite);
}

function isProven(before: Partial<Settings>, after: Partial<Settings>): boolean {
  return (Object.keys({ ...before, ...after }) as (keyof Settings)[]).every((key) => {
    const proof = PROOFS[key] as ((before: unknown, after: unknown) => boolean) | undefined;
    return isEqual(before[key], after[key]) || proof?.(before[key], after[key]);
  });
}

/** An entry's options could spell the word out, and a plain word could take the place of a wider entry. */
function areHarmless(added: readonly WordEntry[], takenWords: ReadonlySet<string>): boolean {
  return added.every((entry) => typeof entry === 'string' && !takenWords.has(identityOf(entry)));
}

function wordsWithOptions(entries: readonly WordEntry[]): Set<string> {
  return new Set(entries.filter((entry) => typeof entry !== 'string').map(identityOf));
}

/** What the rule that covers `host` decides, with its own word lists only. Undefined if nothing is filtered. */
function siteSettings(settings: Settings, host: string): Partial<Settings> | undefined {
  const rule = coveringRule(settings, host);
  const { strictness = settings.strictness, ...rest } = rule ?? {};
  if (strictness === 'off' || (!rule && settings.onlyListedSites)) return undefined;
  return { style: settings.style, blocked: [], allowed: [], ...rest, strictness };
}

/** Climbs the domains, as searching all keys for each of 100,000 sites would take minutes. */
function coveringRule(settings: Settings, host: string): SiteRule | undefined {
  const dot = host.indexOf('.');
  return ownSiteRule(settings, host) ?? (dot < 0 ? undefined : coveringRule(settings, host.slice(dot + 1)));
}

function coversWholeWord(style: StoredStyle): boolean {
  const { name, length: _length, random: _random, ...options } = styleOptionsOf(style);
  return HIDES_WORD[name] && Object.values(options).every((value) => value === false);
}

function isShortened(before: readonly string[], after: readonly string[]): boolean {
  return missingFrom(before, after).length === 0;
}

function missingFrom<Entry>(list: readonly Entry[], entries: readonly Entry[]): Entry[] {
  const listed = new Set(list.map((entry) => JSON.stringify(entry)));
  return entries.filter((entry) => !listed.has(JSON.stringify(entry)));
}
