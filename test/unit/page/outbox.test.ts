import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Memory } from '../../../src/page/check/memory.ts';
import { Outbox } from '../../../src/page/check/outbox.ts';
import { MAX_BATCH_RUNS } from '../../../src/shared/messages.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('document', { hidden: false });
});
afterEach(() => vi.useRealTimers());

const question = (text) => ({ text, lang: 'en', answer: vi.fn() });
const passage = (text, lang = 'en') => ({ text, lang, run: { slots: [] } });
const reply = ({ runs }, more = {}) => ({ ok: true, edits: runs.map(() => []), finds: [], met: [], ...more });

function start(send = vi.fn(async (batch) => reply(batch)), signal = new AbortController().signal) {
  const listeners = {
    beforeSend: () => false,
    pageLang: () => 'en',
    send,
    onFind: vi.fn(),
    onReply: vi.fn(),
  };
  return { outbox: new Outbox(listeners, signal), ...listeners };
}

test('tries again until the worker answers', async () => {
  const { outbox, send } = start();
  send.mockRejectedValueOnce(new Error('asleep')).mockResolvedValueOnce({ ok: false });
  const asked = question('word');
  outbox.ask(asked);
  await vi.runAllTimersAsync();
  expect(asked.answer.mock.calls).toEqual([[[]]]);
});

test('keeps batches within the limit', async () => {
  const { outbox, send } = start();
  for (let count = 0; count <= MAX_BATCH_RUNS; count++) outbox.ask(question('word'));
  await vi.runAllTimersAsync();
  expect(send.mock.calls.map(([{ runs }]) => runs.length)).toEqual([MAX_BATCH_RUNS, 1]);
});

test('drops an answer that comes after the settings have changed', async () => {
  const filtering = new AbortController();
  const send = async (batch) => {
    filtering.abort();
    return reply(batch);
  };
  const asked = question('word');
  start(send, filtering.signal).outbox.ask(asked);
  await vi.runAllTimersAsync();
  expect(asked.answer).not.toHaveBeenCalled();
});

test('a slow answer about another language holds up no suspect', async () => {
  const { outbox } = start(async (batch) =>
    batch.urgency === 'soon' ? new Promise(() => {}) : reply(batch),
  );
  outbox.skim([passage('Deutsch', 'de')]);
  await vi.runAllTimersAsync();
  const asked = question('word');
  outbox.ask(asked);
  await vi.runAllTimersAsync();
  expect(asked.answer).toHaveBeenCalled();
});

test('earlier text is read again when a language turns up, and only then', async () => {
  const { outbox, send, onReply } = start();
  for (const met of [['de'], ['de'], ['de', 'fr']]) {
    send.mockImplementationOnce(async (batch) => reply(batch, { met }));
    outbox.skim([passage('text')]);
    await vi.runAllTimersAsync();
  }
  expect(onReply.mock.calls).toEqual([[false], [false], [true]]);
  expect(send.mock.calls.map(([{ met }]) => met)).toEqual([[], ['de'], ['de']]);
});

test('offers the mask that the same word got before, and knows a late one only after the same text', () => {
  const edit = { start: 3, end: 7, replacement: '****', word: 'kale', category: undefined };
  const memory = new Memory();
  memory.learn({ text: 'oh kale', lang: 'en' }, [edit], []);
  const span = { start: 0, end: 4 };
  expect(memory.likely({ text: 'kale again', lang: 'en' }, span)).toEqual({ ...edit, ...span });
  expect(memory.likely({ text: 'Kale again', lang: 'en' }, span)).toEqual(span);
  expect(memory.likely({ text: 'kale again', lang: 'sv' }, span)).toEqual(span);
  expect(memory.lateSpans('oh kale, again')).toEqual([{ start: 3, end: 7 }]);
  for (const text of ['oh kaleidoscope', 'curly kale']) expect(memory.lateSpans(text)).toEqual([]);
});
