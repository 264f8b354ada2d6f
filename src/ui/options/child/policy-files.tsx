import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { isEqual } from '../../../settings/model/equal.ts';
import { chromePolicyFile, firefoxPolicyFile } from '../../../settings/policy/files.ts';
import { fitForChrome } from '../../../settings/policy/fit-for-chrome.ts';
import { Card } from '../../components/card.tsx';
import { Notice } from '../../components/notices.tsx';
import { t } from '../../i18n.ts';
import { damage, settings } from '../../state.ts';
import { download } from '../backup/download.ts';
import { beginSetUp } from './begin.ts';

const chromeId = (): string | undefined => (import.meta.env.FIREFOX ? undefined : browser.runtime.id);

export function PolicyFiles(): VNode {
  // A file of defaults would pass for the user's settings.
  if (damage.value) return <Notice text={t('exportDamaged')} />;
  return (
    <Card>
      <p>{t('childPolicyIntro')}</p>
      <p class="hint">{t('childPolicyLimits')}</p>
      <ul class="rows">
        <FileRow name="chrome" text={() => chromePolicyFile(settings.value, chromeId())}>
          {!chromeId() && t('childChromeId')}
          {!isEqual(fitForChrome(settings.value), settings.value) && t('childChromeLoses')}
        </FileRow>
        <FileRow name="firefox" text={() => firefoxPolicyFile(settings.value)} />
      </ul>
    </Card>
  );
}

interface FileRowProps {
  readonly name: 'chrome' | 'firefox';
  readonly text: () => string;
  /** Warnings about this file. */
  readonly children?: readonly (string | false)[];
}

function FileRow({ name, text, children = [] }: FileRowProps): VNode {
  async function saveFile(): Promise<void> {
    // This may be the parent's first step, and the file must pin what that switches on.
    await beginSetUp();
    download(`policy-${name}`, 'json', text());
  }

  return (
    <li class="row">
      <div>
        <p class="hint">{t(`childWhere_${name}`)}</p>
        {children.map((warning) => warning && <p key={warning}>{warning}</p>)}
      </div>
      <button type="button" class="button" name={`policy-${name}`} onClick={saveFile}>
        {t(`childSave_${name}`)}
      </button>
    </li>
  );
}
