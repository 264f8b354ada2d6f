import type { VNode } from 'preact';
import { t } from '../i18n.ts';

export function HiddenCount({ count, isEnabled }: { count: number; isEnabled: boolean }): VNode {
  if (!isEnabled) return <p class="tally off">{t('siteIsOff')}</p>;
  return (
    <>
      <p class="tally">
        <strong>{count.toLocaleString()}</strong> {t(count === 1 ? 'hiddenOne' : 'hiddenOther')}
      </p>
      {count === 0 && <p class="hint">{t('picturesHint')}</p>}
    </>
  );
}
