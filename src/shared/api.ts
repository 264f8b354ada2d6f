import type { Browser } from 'webextension-polyfill';

/**
 * The extension API, for the content scripts. Both browsers have it under this name, with promises, and the polyfill
 * would cost each frame more to start than all else that they call.
 */
export function extensionApi(): Browser {
  return (globalThis as unknown as { chrome: Browser }).chrome;
}
