import { expect, test, vi } from 'vitest';
import { readMetWords } from '../../../src/ui/options/words/met.ts';

vi.mock('webextension-polyfill', () => {
  const replies = [
    {
      words: [
        { word: 'kale', count: 2, spellings: [] },
        { word: 'leek', count: 1, spellings: [] },
      ],
    },
    { words: [{ word: 'leek', count: 2, spellings: [] }] },
    { words: [{ word: 'private', count: 9, spellings: [] }] },
    { ok: false, error: 'closed' },
  ];
  return {
    default: {
      tabs: { query: async () => replies.map((_, id) => ({ id, incognito: id === 2 })) },
      runtime: { sendMessage: async ({ tabId }) => replies[tabId] },
    },
  };
});

vi.stubGlobal('chrome', (await import('webextension-polyfill')).default);

test('the words of open tabs come commonest first, and none from a private tab', async () => {
  expect(await readMetWords()).toEqual(['leek', 'kale']);
});
