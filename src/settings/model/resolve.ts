import type { FilterOptions } from '../../engine/types.ts';
import type { Settings, SiteRule } from './schema.ts';
import { siteKeysOf } from './site-key.ts';
import { withoutEntries } from './words.ts';

export interface ResolvedSite {
  readonly enabled: boolean;
  readonly filterOptions: Omit<FilterOptions, 'dictionaries'>;
}

/** The rule stored under exactly this key. A host may be called `constructor`. */
export function ownSiteRule(settings: Settings, key: string | undefined): SiteRule | undefined {
  return key !== undefined && Object.hasOwn(settings.sites, key) ? settings.sites[key] : undefined;
}

/** The key of the rule that covers `host`, if any does. */
export function siteKeyOf(settings: Settings, host: string): string | undefined {
  return siteKeysOf(host).find((key) => ownSiteRule(settings, key));
}

/** Whether a site with this rule, or with none, is filtered, and how strictly. */
export function resolveStrictness(
  settings: Settings,
  rule: SiteRule | undefined,
): { enabled: boolean; strictness: Settings['strictness'] } {
  const strictness = rule?.strictness ?? settings.strictness;
  if (strictness === 'off') return { enabled: false, strictness: settings.strictness };
  return { enabled: rule !== undefined || !settings.onlyListedSites, strictness };
}

/** How to filter a tab on `host`. With no host, on a site that has no rule. */
export function resolveSite(settings: Settings, host: string | undefined): ResolvedSite {
  const rule = ownSiteRule(settings, siteKeyOf(settings, host ?? ''));
  const { enabled, strictness } = resolveStrictness(settings, rule);
  return {
    enabled,
    filterOptions: {
      strictness,
      style: rule?.style ?? settings.style,
      blocked: rule?.blocked
        ? [...withoutEntries(settings.blocked, rule.blocked), ...rule.blocked]
        : settings.blocked,
      allowed: rule?.allowed ? [...settings.allowed, ...rule.allowed] : settings.allowed,
    },
  };
}
