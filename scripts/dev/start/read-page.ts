import type { Frame, Page } from 'puppeteer-core';
import { evaluateIsolated } from '../browser/isolated.ts';
import { waitUntil } from '../browser/wait.ts';

const PROBE_ID = 'minced-probe';
const PROBE_TIMEOUT_MS = 15_000;
const FRAME_PROBE_TIMEOUT_MS = 3_000;

/**
 * Waits until the extension has censored the page, and throws if it does not. A clean page looks the
 * same either way, so this adds a line that must be censored, waits for its mask, and removes it.
 */
export async function waitForCensoring(page: Page, timeoutMs = PROBE_TIMEOUT_MS): Promise<void> {
  try {
    await probe(page.mainFrame(), timeoutMs);
  } catch (cause) {
    throw new Error(`The extension did not run on ${page.url()}.`, { cause });
  }
  // A frame may come and go, or hold something that no extension can reach.
  const frames = page.frames().filter((frame) => frame !== page.mainFrame());
  await Promise.allSettled(frames.map((frame) => probe(frame, FRAME_PROBE_TIMEOUT_MS)));
}

/** The title, then the text of each frame, as a reader sees it. */
export async function readText(page: Page): Promise<string> {
  // biome-ignore lint/performance/useDomNodeTextContent: textContent would add scripts and hidden text.
  const shownText = (): string | null => document.body?.innerText ?? document.documentElement.textContent;
  const texts = await Promise.all(
    page.frames().map((frame) => evaluateIsolated(frame, shownText).catch(() => '')),
  );
  const parts = [await page.title(), ...texts].map((text) => text?.trim()).filter(Boolean);
  // A terminal would obey a page's control characters.
  return parts.join('\n\n').replace(/[^\P{Cc}\n\t]/gu, '');
}

async function probe(frame: Frame, timeoutMs: number): Promise<void> {
  // Added on every try where it is missing, since the page may redirect or redraw itself meanwhile.
  const isMasked = (id: string): boolean => {
    let line = document.getElementById(id);
    if (!line) {
      line = document.createElementNS('http://www.w3.org/1999/xhtml', 'p');
      Object.assign(line, { id, lang: 'en', textContent: 'fuck' });
      (document.body ?? document.documentElement).append(line);
    }
    if (!/^[\p{P}\p{S}]+$/u.test(line.textContent ?? '')) return false;
    line.remove();
    return true;
  };
  try {
    await waitUntil('the line is masked', () => evaluateIsolated(frame, isMasked, PROBE_ID), timeoutMs);
  } finally {
    await frame.evaluate((id) => document.getElementById(id)?.remove(), PROBE_ID);
  }
}
