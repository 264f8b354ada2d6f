import type { VNode } from 'preact';
import { t } from '../i18n.ts';

export function Brand(): VNode {
  return (
    <div class="brand">
      <img src="/icon/128.png" alt="" />
      {t('extensionName')}
    </div>
  );
}
