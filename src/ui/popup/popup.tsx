import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import type { TabStatus } from '../../messages.ts';
import { normaliseHost } from '../../settings/host.ts';
import { resolveSite } from '../../settings/resolve.ts';
import { Brand } from '../components/brand.tsx';
import { Icon } from '../components/icon.tsx';
import { Notice, Notices, SaveStatus } from '../components/notices.tsx';
import { t } from '../i18n.ts';
import { shown } from '../mask.ts';
import { settings } from '../state.ts';
import { HiddenCount } from './hidden-count.tsx';
import { SiteStrictness } from './site-strictness.tsx';
import { useTabStatus } from './use-tab-status.ts';
import './popup.css';

async function openOptions(): Promise<void> {
  await browser.runtime.openOptionsPage();
  // Firefox leaves the popup open over the new tab.
  window.close();
}

function ThisSite({ status }: { status: TabStatus }): VNode {
  if (status.host === undefined) {
    const { obstacle = 'browser' } = status;
    return (
      <div>
        <h1>{t(`outOfReachTitle_${obstacle}`)}</h1>
        <p class="hint">{t(`outOfReachHint_${obstacle}`)}</p>
      </div>
    );
  }
  // A local file is filtered too, but has no host to hang a rule on.
  const host = normaliseHost(status.host);
  return (
    <>
      <h1>{host ? shown(host, 'label') : t('thisPage')}</h1>
      {host && <SiteStrictness host={host} />}
      <HiddenCount count={status.hiddenCount} isEnabled={resolveSite(settings.value, host).enabled} />
    </>
  );
}

export function Popup(): VNode {
  const { status, error } = useTabStatus();
  return (
    <div class="popup">
      <header>
        <Brand />
        <SaveStatus />
        <button type="button" class="button quiet" onClick={openOptions}>
          <Icon name="sliders" />
          {t('settings')}
        </button>
      </header>
      <main class="stack">
        {status && <ThisSite status={status} />}
        {error && <Notice text={t('statusFailed', error)} />}
        <Notices />
      </main>
    </div>
  );
}
