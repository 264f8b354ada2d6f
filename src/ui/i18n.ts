import browser from 'webextension-polyfill';

/** The keys come from src/locales/en; `wxt prepare` regenerates their type. */
export function t(key: MessageKey, ...substitutions: (string | number)[]): string {
  return browser.i18n.getMessage(
    key,
    substitutions.map((value) => (typeof value === 'number' ? value.toLocaleString() : value)),
  );
}
