import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { isRevealed } from '../mask.ts';
import { Switch } from './switch.tsx';

export function RevealSwitch(): VNode {
  return (
    <Switch label={t('showMasked')} isOn={isRevealed.value} onChange={(isOn) => (isRevealed.value = isOn)} />
  );
}
