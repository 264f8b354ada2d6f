import { test as base, expect, type Frame, type Page, type Session, textOf } from './fixtures/index.ts';

export { expect };

/** Every test of a page starts with the asterisk style, which is the easiest to write down. */
export const test = base.extend({
  minced: async ({ minced }, use) => {
    await minced.setSettings({ style: 'asterisk' });
    await use(minced);
  },
});

export function expectText(page: Page | Frame, selector: string, text: string) {
  return expect.poll(() => textOf(page, selector)).toBe(text);
}

/** Polls an expression in the page. */
export function poll(page: Page | Frame, expression: string) {
  return expect.poll(() => page.evaluate(expression).catch(String));
}

export async function statusOf(minced: Session, page: Page) {
  const tabId = await minced.tabId(page);
  return minced.evaluate((api, id) => api.runtime.sendMessage({ type: 'tab-status', tabId: id }), tabId);
}
