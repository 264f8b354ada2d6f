import type { VNode } from 'preact';
import type { Settings } from '../../settings/schema.ts';
import { t } from '../i18n.ts';
import { policy } from '../state.ts';
import { Icon } from './icon.tsx';
import { Notice } from './notices.tsx';

/** A setting that is not here is listed by its key. */
const NAMES: Partial<Record<keyof Settings, MessageKey>> = {
  strictness: 'pinned_strictness',
  style: 'pinned_style',
  blocked: 'pinned_blocked',
  allowed: 'pinned_allowed',
  disabledWords: 'pinned_disabledWords',
  languages: 'pinned_languages',
  sites: 'pinned_sites',
  onlyListedSites: 'pinned_onlyListedSites',
  countOnly: 'pinned_countOnly',
  badge: 'pinned_badge',
  statistics: 'pinned_statistics',
};

export function isPinned(key: keyof Settings): boolean {
  return policy.value !== undefined && key in policy.value.pinned;
}

/** What an administrator has pinned, and what is wrong with their policy. */
export function PolicyNotice(): VNode | null {
  if (!policy.value) return null;
  const { pinned, allowExceptions, faults } = policy.value;
  const names = (Object.keys(pinned) as (keyof Settings)[]).map((key) => (NAMES[key] ? t(NAMES[key]) : key));
  const sentences = [
    names.length > 0 && t('policyPinned', new Intl.ListFormat(t('languageTag')).format(names.sort())),
    !allowExceptions && t('policyNoExceptions'),
  ].filter(Boolean);
  return (
    <>
      {sentences.length > 0 && (
        <p class="managed">
          <Icon name="lock" />
          {sentences.join(' ')}
        </p>
      )}
      {faults.length > 0 && <Notice text={t('policyFaults', faults.join('; '))} />}
    </>
  );
}
