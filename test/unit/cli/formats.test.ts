import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requestOf } from '../../../src/cli/arguments.ts';
import { codecNamed } from '../../../src/cli/io/codecs.ts';
import { Decoder } from '../../../src/cli/io/decoder.ts';
import { Locator } from '../../../src/cli/report.ts';
import { createFilter } from '../../../src/library/index.ts';
import { censored, stretchesOf } from './censoring.ts';

const REMOVE = ['--style', 'remove'];

test('a switch that is not named is left to the settings', () => {
  expect(requestOf([]).switches).toStrictEqual({});
  expect(requestOf(['--hide-oaths', '--no-allow-biology']).switches).toEqual({
    hideOaths: true,
    allowBiology: false,
  });
});

describe('HTML', () => {
  test.each([
    ['<title>Shit</title><P CLASS=shit>shit</P>', '<title>****</title><P CLASS=shit>****</P>'],
    ['f<i>u</i><!-- -->c<wbr>k', '*<i>*</i><!-- -->*<wbr>*'],
    ['&#115;h&#x69;t&nbsp;too &amp; &copy shit&hellip;', '****&nbsp;too &amp; &copy ****&hellip;'],
    ['&copy&#115hit &quotshit', '&copy**** &quot****'],
    [`<img src="shit.png" alt='oh shit' title=shit>`, `<img src="shit.png" alt='oh ****' title=****>`],
    [
      '<meta content="shit" name="description"><meta name="id" content="shit">',
      '<meta content="****" name="description"><meta name="id" content="shit">',
    ],
    ['<td>big</td><td>shit</td>x<br>shit', '<td>big</td><td>****</td>x<br>****'],
    ['<pre><pre>shit</pre>shit</pre>shit<script/>shit', '<pre><pre>shit</pre>shit</pre>****<script/>****'],
    ['<ruby>sh<rp>(<rt>a</rt>it<rt>b</ruby> shit', '<ruby>**<rp>(<rt>a</rt>**<rt>b</ruby> ****'],
    ['<a href=/1>Home</a><a href=/2>Shit</a>', '<a href=/1>Home</a><a href=/2>****</a>'],
    ['<a><b>bob</b></a><span>fuck this</span>', '<a><b>bob</b></a><span>**** this</span>'],
    ['<span>10:42</span><span>shit happens</span>', '<span>10:42</span><span>**** happens</span>'],
    ['<b>bob</b><b>fuck</b><b>today</b>', '<b>bob</b><b>****</b><b>today</b>'],
    ['<span>Home</span><span>Shit</span>', '<span>Home</span><span>****</span>'],
    ['bullshit<sup>12</sup> ass<sub>3</sub>', '********<sup>12</sup> ***<sub>3</sub>'],
    [
      '<b>sh</b><i>it</i> <b>fuck</b>ing son of a <b>bitch</b>',
      '<b>**</b><i>**</i> <b>****</b>*** *********<b>*****</b>',
    ],
    ['<p>use <code>shit<p>shit</p><code>shit</code>', '<p>use <code>shit<p>****</p><code>shit</code>'],
    ['<input type=submit value=shit>', '<input type=submit value=****>'],
  ])('masks the prose of %j', async (text, expected) => {
    expect(await censored('html', text)).toBe(expected);
  });

  test.each([
    '<script>if (a<b) shit("</p>shit")</script><style>.shit {}</style><!-- shit -->',
    '<a href="/shit" id="shit" data-x="a > shit">P<mark>ass</mark></a>',
    '<code>shit</code><textarea>shit</textarea><input value="shit">',
    '<li>sh</li><li>it</li>',
    '<p>{% include shit.html %}</p>',
    '<a>sh</a><a>it</a> <span>cl</span><span>ass</span> T<sub>1</sub>T<sub>5</sub>',
    '<code><div>shit</div><div>shit</div></code>',
    '<input type=submit name=mood value=shit>',
  ])('leaves %j', async (text) => {
    expect(await censored('html', text)).toBe(text);
  });

  test('a mask stays text', async () => {
    expect(await censored('html', '<p title="shit" alt=shit>&shit', ['--phrase', '<a "b">'])).toBe(
      '<p title="&lt;a &quot;b&quot;&gt;" alt=&lt;a&#32;&quot;b&quot;&gt;>&amp;&lt;a "b"&gt;',
    );
    expect(await censored('html', '<img alt=shit src=a>', REMOVE)).toBe('<img alt="" src=a>');
  });
});

describe('subtitles', () => {
  const TIME = '00:00:01,000 --> 00:00:02,000';
  const srt = (word) =>
    `1\r\n${TIME} X1:40\r\n{\\an8}<font color="shit">${word}</font>\r\n- Oh ${word}\r\n\r\n2\r\n${TIME}\r\n${word}`;
  const vtt = (word) =>
    `WEBVTT shit\n\nSTYLE\n::cue(.shit) {}\n\nNOTE shit\nshit\n\nshit\n00:01.000 --> 00:02.000 region:shit\n \n<v Shit><c.shit>${word}</c> &amp;<00:01.500> ${word}\nNOTE ${word}\n`;

  test.each([1, 7, Infinity])('only the cues change, in chunks of %d', async (length) => {
    expect(await censored('srt', srt('shit'), undefined, length)).toBe(srt('****'));
    expect(await censored('vtt', vtt('shit'), undefined, length)).toBe(vtt('****'));
    const [mac, masked] = ['shit', '****'].map((word) => srt(word).replaceAll('\r\n', '\r'));
    expect(await censored('srt', mac, undefined, length)).toBe(masked);
  });

  test('a damaged file is still censored', async () => {
    const damaged = (word) => `1\n${TIME}\n\n${word}\n2\n${TIME}\n${word}\n${TIME}\n<${word}>\n\n${word}\n`;
    expect(await censored('srt', damaged('shit'))).toBe(damaged('****'));
  });

  test.each(['srt', 'vtt'])('no line of a cue turns blank, or into a timing, in %s', async (format) => {
    expect(await censored(format, `${TIME}\nShit!\nFine.\n\n${TIME}\nshit\n`, REMOVE)).toBe(
      `${TIME}\n...\nFine.\n\n${TIME}\n...\n`,
    );
    expect(await censored(format, `${TIME}\n<i>Shit!</i>\n`, REMOVE)).toBe(`${TIME}\n<i>...</i>\n`);
    const output = await censored(format, `${TIME}\nshit> shit\n`, ['--phrase', '<b>\n\n--> --']);
    expect(output.slice(TIME.length + 1)).not.toMatch(/-->|<b>|\n./);
  });

  test('a file that is one endless cue is refused', async () => {
    await expect(censored('srt', 'a line\n'.repeat(150_000))).rejects.toThrow('--format text');
  });
});

test.each(['markdown', 'html', 'srt', 'vtt'])(
  'a match across lines of %s is replaced as in plain text',
  async (format) => {
    for (const text of ['You son of a\nbitch!', 'You son of\r\na bitch, go.', 'What a\nfucking idiot'])
      for (const flags of [['--style', 'substitute'], ['--phrase', 'bleep'], REMOVE]) {
        const whole = `${text} So long.`;
        expect(await censored(format, whole, flags)).toBe(await censored('text', whole, flags));
      }
  },
);

describe('plain text', () => {
  const text = 'It rained. What the fuck, son of a\r\nbitch 😀 f u c k. '.repeat(100);

  test.each([1, 100, Infinity])('gives what the library gives, in chunks of %d', async (length) => {
    expect(await censored('text', text, [], length)).toBe(createFilter().censor(text));
    const stretches = await stretchesOf('text', text, [], length);
    expect(stretches.map(({ source }) => source).join('')).toBe(text);
  });
});

test.each([
  ['text', 'a\r\nb\rc\n😀 shit', [[4, 4]]],
  [
    'markdown',
    '> a\n> ![shit](a) **&#115;hit**',
    [
      [2, 5],
      [2, 16],
    ],
  ],
  [
    'html',
    '<p>\n&amp; <img alt="shit"> f<b>uck</b>',
    [
      [2, 17],
      [2, 24],
    ],
  ],
  ['srt', '1\r\n00:00:01,000 --> 00:00:02,000\r\nOh\r\n<i>shit</i>', [[4, 4]]],
])('a place in %s is that of the file', async (format, text, places) => {
  const locator = new Locator('a');
  const matches = (await stretchesOf(format, text, [], 1)).flatMap((stretch) => locator.matchesOf(stretch));
  expect(matches.map(({ line, column }) => [line, column])).toEqual(places);
});

test.each(['utf-8', 'windows-1252', 'windows-1253', 'utf-16be'])('any bytes come back from %s', (name) => {
  const unit = fc.oneof(
    fc.integer({ min: 1, max: 253 }).map((byte) => Buffer.of(byte)),
    fc.constantFrom('é', '€', '💩', '\ufeff').map((text) => Buffer.from(text)),
  );
  const property = fc.property(
    fc.array(unit, { maxLength: 30 }),
    fc.integer({ min: 1, max: 5 }),
    (units, size) => {
      const bytes = Buffer.concat([...units, ...units]);
      const decoder = new Decoder(codecNamed(name));
      let text = '';
      for (let at = 0; at < bytes.length; at += size) text += decoder.decode(bytes.subarray(at, at + size));
      text += decoder.decode();
      expect(Buffer.concat([decoder.mark, decoder.codec.encode(text)])).toEqual(bytes);
    },
  );
  fc.assert(property, { seed: 1 });
});
