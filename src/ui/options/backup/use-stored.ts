import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { t } from '../../i18n.ts';
import { failure, reasonOf } from '../../state.ts';

/** What `read` gives, read again whenever one of `keys` changes in `storage.local`. */
export function useStored<Value>(keys: readonly string[], read: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    const refresh = (): void => {
      read().then(setValue, (error) => {
        failure.value = t('loadFailed', reasonOf(error));
      });
    };
    const onChanged = (changes: object): void => {
      if (keys.some((key) => key in changes)) refresh();
    };
    browser.storage.local.onChanged.addListener(onChanged);
    refresh();
    return () => browser.storage.local.onChanged.removeListener(onChanged);
  }, []);
  return value;
}
