import { type Category, type Severity, THRESHOLDS, type Thresholds } from '../engine/ratings.ts';
import { normaliseHost } from './host.ts';
import { ownSiteRule } from './resolve.ts';
import { parseSettings, type Settings, type SiteRule, type StoredStyle, type WordEntry } from './schema.ts';
import { type WordListName, withEntries, withoutEntries, wordOf } from './words.ts';

export type StoredStyleOptions = Exclude<StoredStyle, string>;

/** Keys to set. `null` clears one, as `undefined` does not survive a message. */
export type Patch<Target> = { readonly [Key in keyof Target]?: Target[Key] | null };

/** The settings that are set whole. Collections have edits of their own. */
export type Preferences = Omit<Settings, 'format' | 'version' | 'sites' | WordListName>;

/** Pages send small edits, never whole settings, so two that edit at once lose neither edit. */
export type SettingsChange =
  | { readonly type: 'set'; readonly values: Patch<Preferences> }
  | { readonly type: 'set-threshold'; readonly category: Category; readonly threshold: Severity | 'never' }
  | { readonly type: 'set-style'; readonly values: Patch<StoredStyleOptions> }
  | { readonly type: 'add-words'; readonly list: WordListName; readonly entries: readonly WordEntry[] }
  | { readonly type: 'remove-words'; readonly list: WordListName; readonly entries: readonly WordEntry[] }
  | { readonly type: 'set-site'; readonly host: string; readonly values: Patch<SiteRule> }
  | { readonly type: 'remove-site'; readonly host: string };

/** The settings after `change`, validated. Throws if the change is not valid. */
export function changeSettings(settings: Settings, change: SettingsChange): Settings {
  return parseSettings(patched(settings, changedKeys(settings, change)));
}

export function thresholdsOf(strictness: Settings['strictness']): Thresholds {
  return typeof strictness === 'string' ? THRESHOLDS[strictness] : strictness;
}

export function styleOptionsOf(style: StoredStyle): StoredStyleOptions {
  return typeof style === 'string' ? { name: style } : style;
}

function changedKeys(settings: Settings, change: SettingsChange): object {
  switch (change.type) {
    case 'set':
      return change.values;
    case 'set-threshold':
      return { strictness: { ...thresholdsOf(settings.strictness), [change.category]: change.threshold } };
    case 'set-style': {
      const style = patched(styleOptionsOf(settings.style), change.values);
      return { style: Object.keys(style).length === 1 ? (style.name ?? style) : style };
    }
    case 'add-words':
      return withWords(settings, change.list, change.entries);
    case 'remove-words':
      return { [change.list]: withoutEntries(settings[change.list], change.entries) };
    case 'set-site': {
      const key = siteKeyOf(change.host);
      const rule = patched(ownSiteRule(settings, key) ?? {}, change.values);
      return { sites: patched(settings.sites, { [key]: Object.keys(rule).length > 0 ? rule : null }) };
    }
    case 'remove-site':
      return { sites: patched(settings.sites, { [siteKeyOf(change.host)]: null }) };
    default:
      throw new Error(`Unknown change: ${JSON.stringify(change satisfies never)}`);
  }
}

/** A word leaves the other list, where it would contradict the newer wish. */
function withWords(
  { blocked, allowed }: Settings,
  list: WordListName,
  entries: readonly WordEntry[],
): Pick<Settings, WordListName> {
  return list === 'blocked'
    ? { blocked: withEntries(blocked, entries), allowed: withoutEntries(allowed, entries) }
    : { blocked: withoutEntries(blocked, entries), allowed: withEntries(allowed, entries.map(wordOf)) };
}

function siteKeyOf(host: string): string {
  const key = normaliseHost(host);
  if (key === undefined) throw new Error(`${JSON.stringify(host)} is not a site's address`);
  return key;
}

function patched(target: object, patch: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries({ ...target, ...patch }).filter(([, value]) => value != null));
}
