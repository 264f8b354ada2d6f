import { type Category, type Severity, THRESHOLDS, type Thresholds } from '../engine/ratings.ts';
import { normaliseHost } from './host.ts';
import { mergeSettings } from './merge.ts';
import { ownSiteRule } from './resolve.ts';
import { parseSettings, type Settings, type SiteRule, type StoredStyle } from './schema.ts';
import { changeWords, type WordChange } from './word-changes.ts';
import type { WordListName } from './words.ts';

export type StoredStyleOptions = Exclude<StoredStyle, string>;

/** Keys to set. `null` clears one, as `undefined` does not survive a message. */
export type Patch<Target> = { readonly [Key in keyof Target]?: Target[Key] | null };

/** The settings that are set whole. Collections have edits of their own. */
export type Preferences = Omit<Settings, 'format' | 'version' | 'sites' | 'disabledWords' | WordListName>;

/** Pages send small edits, never whole settings, so two that edit at once lose neither edit. */
export type SettingsChange =
  | { readonly type: 'set'; readonly values: Patch<Preferences> }
  | { readonly type: 'set-threshold'; readonly category: Category; readonly threshold: Severity | 'never' }
  | { readonly type: 'set-style'; readonly values: Patch<StoredStyleOptions> }
  /** With a `host`, the list is that site's own. */
  | (WordChange & { readonly host?: string })
  | { readonly type: 'switch-built-in'; readonly words: readonly string[]; readonly isOn: boolean }
  | {
      readonly type: 'set-site';
      readonly host: string;
      readonly values: Patch<SiteRule>;
      /** Lists the site even if it then differs in nothing. */
      readonly keepListed?: boolean;
    }
  | { readonly type: 'remove-site'; readonly host: string }
  | { readonly type: 'replace-settings'; readonly settings: Settings }
  | { readonly type: 'merge-settings'; readonly settings: Settings };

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

/** A style with no options is stored as its name. */
export function patchedStyle(style: StoredStyle, values: Patch<StoredStyleOptions>): StoredStyle {
  const options = patched(styleOptionsOf(style), values) as StoredStyleOptions;
  return Object.keys(options).length === 1 ? (options.name ?? options) : options;
}

function changedKeys(settings: Settings, change: SettingsChange): object {
  switch (change.type) {
    case 'set':
      return change.values;
    case 'set-threshold':
      return { strictness: { ...thresholdsOf(settings.strictness), [change.category]: change.threshold } };
    case 'set-style':
      return { style: patchedStyle(settings.style, change.values) };
    case 'add-words':
    case 'remove-words':
    case 'replace-word':
    case 'restore-words': {
      if (change.host === undefined) return changeWords(settings, change);
      const rule = ownSiteRule(settings, siteKeyOf(change.host));
      const { blocked, allowed } = changeWords({ blocked: [], allowed: [], ...rule }, change);
      const values = {
        blocked: blocked.length > 0 ? blocked : null,
        allowed: allowed.length > 0 ? allowed : null,
      };
      return withSite(settings, change.host, values, rule !== undefined);
    }
    case 'switch-built-in': {
      const switched = new Set(change.words);
      const others = settings.disabledWords.filter((word) => !switched.has(word));
      return { disabledWords: change.isOn ? others : [...others, ...switched] };
    }
    case 'set-site':
      // Where only listed sites are filtered, an empty rule still says something.
      return withSite(settings, change.host, change.values, change.keepListed ?? settings.onlyListedSites);
    case 'remove-site':
      return { sites: patched(settings.sites, { [siteKeyOf(change.host)]: null }) };
    case 'replace-settings':
      return parseSettings(change.settings);
    case 'merge-settings':
      return mergeSettings(settings, parseSettings(change.settings));
    default:
      throw new Error(`Unknown change: ${JSON.stringify(change satisfies never)}`);
  }
}

function withSite(settings: Settings, host: string, values: Patch<SiteRule>, keepListed: boolean): object {
  const key = siteKeyOf(host);
  const rule = patched(ownSiteRule(settings, key) ?? {}, values);
  return {
    sites: patched(settings.sites, { [key]: keepListed || Object.keys(rule).length > 0 ? rule : null }),
  };
}

function siteKeyOf(host: string): string {
  const key = normaliseHost(host);
  if (key === undefined) throw new Error(`${JSON.stringify(host)} is not a site's address`);
  return key;
}

function patched(target: object, patch: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries({ ...target, ...patch }).filter(([, value]) => value != null));
}
