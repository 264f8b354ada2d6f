import type { VNode } from 'preact';
import type { Settings } from '../../settings/model/schema.ts';
import { t } from '../i18n.ts';
import { policy } from '../state.ts';
import { Icon } from './icon.tsx';

/** A setting that is not here is listed by its key. */
const NAMES: Partial<Record<keyof Settings, MessageKey>> = {
  strictness: 'pinned_strictness',
  style: 'pinned_style',
  blocked: 'pinned_blocked',
  allowed: 'pinned_allowed',
  disabledWords: 'pinned_disabledWords',
  languages: 'pinned_languages',
  disabledLanguages: 'pinned_disabledLanguages',
  sites: 'pinned_sites',
  onlyListedSites: 'pinned_onlyListedSites',
  typos: 'pinned_typos',
  countOnly: 'pinned_countOnly',
  muteVideos: 'pinned_muteVideos',
  blurHostile: 'pinned_blurHostile',
  coverEditors: 'pinned_coverEditors',
  badge: 'pinned_badge',
  statistics: 'pinned_statistics',
};

/** What an administrator has pinned. */
export function PolicyNotice(): VNode | null {
  if (!policy.value) return null;
  const { pinned, allowExceptions } = policy.value;
  const names = (Object.keys(pinned) as (keyof Settings)[]).map((key) => (NAMES[key] ? t(NAMES[key]) : key));
  const sentences = [
    names.length > 0 && t('policyPinned', new Intl.ListFormat(t('languageTag')).format(names.sort())),
    !allowExceptions && t('policyNoExceptions'),
  ].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <p class="managed">
      <Icon name="lock" />
      {sentences.join(' ')}
    </p>
  );
}
