import type { VNode } from 'preact';
import { ownSiteRule } from '../../settings/resolve.ts';
import { type Settings, SITE_LEVELS } from '../../settings/schema.ts';
import { findSiteKey } from '../../settings/site-key.ts';
import { Choices } from '../components/choices.tsx';
import { t } from '../i18n.ts';
import { levelChoice, levelOf } from '../levels.ts';
import { shown } from '../mask.ts';
import { save, settings } from '../state.ts';

/** What "Default" means here: the rule of a domain above this host, or else the general setting. */
function describeDefault(current: Settings, host: string): string {
  const key = findSiteKey(Object.keys(current.sites), host);
  const inherited = ownSiteRule(current, key)?.strictness;
  const name = t(`level_${levelOf(inherited ?? current.strictness)}`);
  return key && inherited ? t('followsSite', shown(key, 'label'), name) : t('followsGeneral', name);
}

export function SiteStrictness({ host }: { host: string }): VNode {
  const own = ownSiteRule(settings.value, host)?.strictness;
  const level = own && levelOf(own);
  return (
    <div class="site-strictness">
      <Choices
        label={t('thisSiteStrictness')}
        describedBy="level-hint"
        look="segments"
        choices={(['default', ...SITE_LEVELS] as const).map(levelChoice)}
        value={level ?? 'default'}
        onChange={(chosen) =>
          save({ type: 'set-site', host, values: { strictness: chosen === 'default' ? null : chosen } })
        }
      />
      <p class="hint" id="level-hint">
        {level ? t(`levelHint_${level}`) : describeDefault(settings.value, host)}
      </p>
    </div>
  );
}
