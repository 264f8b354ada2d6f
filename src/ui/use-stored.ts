import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { t } from './i18n.ts';
import { failure, reasonOf } from './state.ts';

/** What `read` gives, again after each change to storage or to `version`. Undefined until the first answer. */
export function useStored<Value>(read: () => Promise<Value>, version = 0): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    const refresh = (): void => {
      read().then(setValue, (error) => {
        failure.value = t('loadFailed', reasonOf(error));
      });
    };
    refresh();
    browser.storage.onChanged.addListener(refresh);
    return () => browser.storage.onChanged.removeListener(refresh);
  }, [read, version]);
  return value;
}
