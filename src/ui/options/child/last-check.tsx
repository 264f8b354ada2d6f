import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { ALL_SITES } from '../../../shared/messages.ts';
import { Card } from '../../components/card.tsx';
import { t } from '../../i18n.ts';
import { request } from '../../request.ts';
import { failure, policy, reasonOf, save, settings } from '../../state.ts';
import { findGaps, type Gap } from './gaps.ts';
import { useSurroundings } from './use-surroundings.ts';

type Fix = { readonly label: MessageKey } & ({ readonly section: string } | { run(): Promise<boolean> });

/** A gap that is not here says its step in words. */
const FIXES: Partial<Record<Gap, Fix>> = {
  access: { label: 'askForAllSites', run: askForAllSites },
  paused: { label: 'childResume', run: () => request({ type: 'pause', isOn: false }) },
  countOnly: { label: 'childHideWords', run: () => save({ type: 'set', values: { countOnly: false } }) },
  onlyListedSites: {
    label: 'childFilterAll',
    run: () => save({ type: 'set', values: { onlyListedSites: false } }),
  },
  unlocked: { label: 'lockNow', run: () => request({ type: 'lock' }) },
  coverEditors: {
    label: 'childCoverEditors',
    run: () => save({ type: 'set', values: { coverEditors: true } }),
  },
  sites: { label: 'sitesTitle', section: 'sites' },
  style: { label: 'styleTitle', section: 'style' },
  allowed: { label: 'allowedTitle', section: 'allowed' },
  builtIn: { label: 'builtInTitle', section: 'built-in' },
  languages: { label: 'languagesTitle', section: 'languages' },
};

function askForAllSites(): Promise<boolean> {
  return browser.permissions.request({ origins: [ALL_SITES] }).catch((error) => {
    failure.value = t('actionFailed', reasonOf(error));
    return false;
  });
}

export function LastCheck(): VNode | null {
  const around = useSurroundings();
  const isEnforced = policy.value?.allowExceptions === false;
  const isPaused = (around?.pausedUntilMs ?? 0) > Date.now();
  // Comparing thousands of sites is too slow to repeat on every recheck.
  const gaps = useMemo(
    () => around && findGaps(settings.value, around, isEnforced),
    [settings.value, JSON.stringify(around), isPaused, isEnforced],
  );
  if (!gaps) return null;
  return (
    <Card>
      <p role="status">{gaps.length > 0 ? t('childOpen', gaps.length) : t('childNoneOpen')}</p>
      {gaps.length > 0 && (
        <ul class="rows">
          {gaps.map((gap) => (
            <li key={gap} class="row" data-gap={gap}>
              <p>{t(`childGap_${gap === 'private' && import.meta.env.FIREFOX ? 'privateFirefox' : gap}`)}</p>
              {FIXES[gap] && <FixControl fix={FIXES[gap]} />}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

function FixControl({ fix }: { fix: Fix }): VNode {
  if ('section' in fix) {
    return (
      <a class="button" href={`#${fix.section}`}>
        {t(fix.label)}
      </a>
    );
  }
  const run = async (event: Event): Promise<void> => {
    // The row is about to go, and would take the keyboard's place on the page with it.
    const heading = (event.currentTarget as Element).closest('[data-step]')?.querySelector('h2');
    if (await fix.run()) heading?.focus();
  };
  return (
    <button type="button" class="button" onClick={run}>
      {t(fix.label)}
    </button>
  );
}
