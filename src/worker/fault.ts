import browser from 'webextension-polyfill';

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says on the toolbar icon why words stay blank. */
export function showFault(error: unknown): void {
  console.error(error);
  browser.action.setBadgeText({ text: '!' });
  browser.action.setTitle({ title: `${browser.runtime.getManifest().name}: ${describe(error)}` });
}

export function clearFault(): void {
  browser.action.setBadgeText({ text: '' });
  browser.action.setTitle({ title: '' });
}
