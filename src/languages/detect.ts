import browser from 'webextension-polyfill';

const LEAST_PERCENTAGE = 80;

/** The browser's own detector, which runs on the device. One that fails has no opinion. */
export async function detectLanguage(text: string): Promise<string | undefined> {
  try {
    const { isReliable, languages } = await browser.i18n.detectLanguage(text);
    const best = languages.find(({ percentage }) => percentage >= LEAST_PERCENTAGE);
    // Chrome takes much that is not language for "ru-Latn" and the like.
    return isReliable && !best?.language.endsWith('-Latn') ? best?.language : undefined;
  } catch {
    return undefined;
  }
}
