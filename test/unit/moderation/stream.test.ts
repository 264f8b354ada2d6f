import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFilter } from '../../../src/library/index.ts';
import { CensorWindow, MOST_HELD } from '../../../src/library/moderation/censor-window.ts';
import { createStreamFilter } from '../../../src/library/stream.ts';

const RUNS = {
  seed: Number(process.env.SEED ?? 7),
  numRuns: Number(process.env.RUNS ?? 8),
  endOnFailure: true,
};
const PIECES = [
  ...'fuck|shit|ass|Dick|Moby Dick|cock|hoe|you|my|the garden|rooster|son of a bitch|b!tch|a$$|f***|s h i t|class'.split(
    '|',
  ),
  ...'brussels sprouts|kale|あほ|🖕|𝕗𝕦𝕔𝕜|🇦🇸|Mr|an ordinary sentence|quietly|between|x9Zq|\u202ekcuf\u202c'.split(
    '|',
  ),
  ...'**|*|~~|§4|\x1b[31m|(rap|)|🇫|an |a |asshole|kill yourself|call 988'.split('|'),
  ...'                aeistuhkf.,-_*#@$!1\n\u200b\u0301\ud83d',
];
const texts = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' when ', ' we go ', 'over ')), {
    minLength: 900,
    maxLength: 1400,
    size: 'max',
  })
  .map((pieces) => pieces.join(''));
const chunkLengths = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 2000 })), {
  minLength: 1,
});

async function streamed(stream, text, lengths) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length) {
    chunks.push(text.slice(at, at + lengths[chunks.length % lengths.length]));
  }
  const output = [];
  for await (const chunk of ReadableStream.from(chunks).pipeThrough(stream)) output.push(chunk);
  return output;
}

test.each(['grawlix', 'remove', 'substitute', 'phrase'])(
  'in the %s style, output equals censor',
  async (style) => {
    const options = {
      style,
      blocked: ['brussels sprouts', 'あほ', { word: 'kale', match: 'inside' }],
      allowed: ['my ass'],
    };
    const [filter, streaming] = [createFilter(options), createStreamFilter(options)];
    const modes = fc.constantFrom('text', 'mixed', 'label');
    await fc.assert(
      fc.asyncProperty(texts, chunkLengths, modes, async (text, lengths, mode) => {
        const output = await streamed(streaming.stream({ mode }), text, lengths);
        expect(output.length).toBeGreaterThan(1);
        expect(output.join('').split('\n')).toEqual(filter.censor(text, { mode }).split('\n'));
      }),
      RUNS,
    );
  },
  120_000,
);

const PROSE = 'Some ordinary words go by. '.repeat(80);
const [filter, streaming] = [createFilter, createStreamFilter].map((create) => create({ style: 'asterisk' }));

test.each([
  ['a stretched word', `f${'uU'.repeat(4000)}ck`],
  ['invisible padding', `sh${'\u200b'.repeat(9000)}it`],
  ['a long override', `\u202e${PROSE} kcuf ${PROSE} tihs\u202c`],
  ['no spaces', 'abcfuckdef'.repeat(4000)],
  ['only swearing', 'damn, '.repeat(4000)],
  ['only surrogate pairs', `${'😀'.repeat(20_000)} 🖕 x${'😀'.repeat(20_000)}`],
])('%s is censored as in a whole text', async (_name, middle) => {
  const text = `${PROSE}${middle} ${PROSE}`;
  const output = await streamed(streaming.stream(), text, [1, 333]);
  expect(output.join('') === filter.censor(text)).toBe(true);
  expect(output.every((chunk) => chunk.isWellFormed())).toBe(true);
});

test.each(['a', 'ab', ' ', '\u202ex', '\u0301'])('memory is bounded on endless %j', (unit) => {
  for (const editsOf of [
    () => [],
    (text) => [{ start: 0, end: text.length, replacement: '*', matches: [] }],
  ]) {
    let longest = 0;
    const held = new CensorWindow((text) => {
      longest = Math.max(longest, text.length);
      return editsOf(text);
    }, 512);
    expect(held.write(unit.repeat(60_000))).not.toEqual([]);
    expect(longest).toBeLessThan(MOST_HELD * 2.5 + 8);
  }
});

const REPLY =
  'Sure, I can help with that. First open the **settings** page, then pick a strictness and save it. '.repeat(
    4,
  );

async function longestLag(text) {
  const stream = streaming.stream();
  const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
  let [output, written, longest] = ['', 0, 0];
  const reading = (async () => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) output += next.value;
  })();
  for (const word of text.split(/(?= )/)) {
    await writer.write(word);
    await new Promise((resolve) => setImmediate(resolve));
    written += word.length;
    longest = Math.max(longest, written - output.length);
  }
  await Promise.all([writer.close(), reading]);
  expect(output).toBe(filter.censor(text));
  return longest;
}

test('a chat reply runs a few words behind, and a line behind a swear word', async () => {
  expect(await longestLag(REPLY)).toBeLessThan(40);
  expect(await longestLag(`${REPLY}Well, shit happens. ${REPLY}`)).toBeLessThan(100);
  expect(await longestLag('今天天气很好，我们去公园散步吧。 '.repeat(20))).toBeLessThan(40);
});

test('an empty stream gives nothing', async () => {
  expect(await streamed(streaming.stream(), '', [1])).toEqual([]);
});

test('bad input is named', async () => {
  expect(() => createStreamFilter({ transformer: { create: () => String } })).toThrow('options.transformer');
  expect(() => streaming.stream({ mode: 'chat' })).toThrow('options.mode');
  const output = ReadableStream.from([new Uint8Array(1)]).pipeThrough(streaming.stream());
  await expect(output.getReader().read()).rejects.toThrow('TextDecoderStream');
});
