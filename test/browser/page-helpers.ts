import { evaluateIsolated, shareNodes } from '../../scripts/dev/browser/isolated.ts';
import { test as base, expect, type Frame, type Page, type Session, textOf } from './fixtures/index.ts';

export { evaluateIsolated, expect, shareNodes };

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

/** Polls an expression in the page's own world, which reads the original of a mask. */
export function poll(page: Page | Frame, expression: string) {
  return expect.poll(() => page.evaluate(expression).catch(String));
}

/** Polls an expression in an isolated world, which reads what is shown. */
export function pollShown(page: Page | Frame, expression: string) {
  return expect.poll(() => evaluateIsolated(page, expression).catch(String));
}

/**
 * Waits until the glance of a frame, given as an expression for its window, hides a word. No reply can come within a
 * task, and after a new number the frame cannot know the word again from an earlier reply.
 */
export function expectGlanceHides(page: Page, frame: string, word: string) {
  return pollShown(
    page,
    `(async () => {
      const { body } = ${frame}.document;
      const line = body.appendChild(body.ownerDocument.createElement('p'));
      line.textContent = 'at ' + Date.now() + ' ${word}';
      for (let turn = 0; turn < 5; turn++) await null;
      line.remove();
      return line.textContent;
    })()`,
  ).toMatch(/^at \d+ [\u2007*]+$/);
}

export async function statusOf(minced: Session, page: Page) {
  const tabId = await minced.tabId(page);
  return minced.evaluate((api, id) => api.runtime.sendMessage({ type: 'tab-status', tabId: id }), tabId);
}
