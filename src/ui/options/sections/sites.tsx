import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { normaliseHost } from '../../../settings/host.ts';
import { ownSiteRule } from '../../../settings/resolve.ts';
import { SITE_LEVELS, type SiteLevel } from '../../../settings/schema.ts';
import { AddForm } from '../../components/add-form.tsx';
import { Card } from '../../components/card.tsx';
import { EntryList } from '../../components/entry-list.tsx';
import { Select } from '../../components/select.tsx';
import { t } from '../../i18n.ts';
import { levelChoice, levelOf } from '../../levels.ts';
import { save, settings } from '../../state.ts';

function setLevel(host: string, strictness: SiteLevel): Promise<boolean> {
  return save({ type: 'set-site', host, values: { strictness } });
}

function SiteLevelSelect({ host, name }: { host: string; name: string }): VNode {
  const strictness = ownSiteRule(settings.value, host)?.strictness;
  const level = strictness ? levelOf(strictness) : 'default';
  // "Custom" and "Default" come from a settings file, and are offered only while they hold.
  const levels = [...new Set([...SITE_LEVELS, level] as const)];
  return (
    <Select
      label={t('siteStrictnessOf', name)}
      choices={levels.map(levelChoice)}
      value={level}
      onChange={(chosen) => chosen !== 'custom' && chosen !== 'default' && setLevel(host, chosen)}
    />
  );
}

export function SitesSection(): VNode {
  const [newLevel, setNewLevel] = useState<SiteLevel>('off');
  const hosts = Object.keys(settings.value.sites).sort();
  return (
    <>
      <Card>
        <AddForm
          label={t('siteAddLabel')}
          placeholder={t('sitePlaceholder')}
          findFault={(address) => (normaliseHost(address) ? undefined : t('siteNotAnAddress'))}
          onAdd={(address) => setLevel(address, newLevel)}
        >
          <Select
            label={t('siteNewStrictness')}
            choices={SITE_LEVELS.map(levelChoice)}
            value={newLevel}
            onChange={setNewLevel}
          />
        </AddForm>
        <p class="hint">{t('sitesHint')}</p>
      </Card>
      <EntryList
        title={t('siteListTitle', hosts.length)}
        emptyText={t('sitesEmpty')}
        entries={hosts}
        textOf={(host) => host}
        mode="label"
        controlsOf={(host, name) => <SiteLevelSelect host={host} name={name} />}
        onRemove={(host) => save({ type: 'remove-site', host })}
      />
    </>
  );
}
