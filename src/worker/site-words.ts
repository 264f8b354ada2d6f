import { compileScreen } from '../engine/screen/compile.ts';
import type { SitePlan } from '../page-plan.ts';
import type { SiteRule } from '../settings/index.ts';

/** A site's part of the plan holds only its own words, as every page reads the whole plan. */
export function planSiteWords({ blocked, allowed }: SiteRule): Pick<SitePlan, 'screen' | 'allowed'> {
  const words = allowed?.length ? { allowed } : {};
  if (!blocked?.length) return words;
  const { languages, allowed: _none, rules, ...tables } = compileScreen({ blocked });
  return { ...words, screen: { ...tables, rules: { aliases: rules.aliases } } };
}
