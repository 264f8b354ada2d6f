import fc from 'fast-check';
import { load } from 'js-yaml';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { censored } from './censoring.ts';

const M = '\\*\\*\\*\\*';
const render = (text) =>
  micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

test.each([
  ['# Oh shit #\r\n\r\nshit\r\n===\r\n', `# Oh ${M} #\r\n\r\n${M}\r\n===\r\n`],
  ['- shit\n\t- [x] shit\n> shit\n> shit', `- ${M}\n\t- [x] ${M}\n> ${M}\n> ${M}`],
  ['[shit](/shit "oh shit") ![shit](shit.png)', `[${M}](/shit "oh ****") ![${M}](shit.png)`],
  ['[shit][shit]\n\n[shit]: /shit (shit)', `[${M}][shit]\n\n[shit]: /shit (****)`],
  ['[shit] and [shit][]\n\n[shit]: /a', `[${M}][shit] and [${M}][shit]\n\n[shit]: /a`],
  ['a[^shit]\n\n[^shit]: shit', `a[^shit]\n\n[^shit]: ${M}`],
  ['| shit | `shit` |\n|-|-|\n| a | shit |', `| ${M} | \`shit\` |\n|-|-|\n| a | ${M} |`],
  ['***shit*** and ~~shit~~', `***${M}*** and ~~${M}~~`],
  ['f**u**ck', '\\***\\***\\*\\*'],
  ['sh&#105;t &amp; so f\\*ck', `${M} &amp; so ${M}`],
  ['un**fucking**real', `\\*\\***\\*\\*\\*\\*\\*\\*\\***\\*\\*\\*\\*`],
  [
    'sh<b>i</b>t <img alt="shit" src="shit"> <code>shit</code>',
    '\\*\\*<b>\\*</b>\\* <img alt="****" src="shit"> <code>shit</code>',
  ],
  ['> <div title="a\n> shit">\n> shit\n> </div>', '> <div title="a\n> ****">\n> ****\n> </div>'],
  ['Use the <code> tag.\n\nshit', `Use the <code> tag.\n\n${M}`],
  ['---\n\nOh shit\n\n---\n', `---\n\nOh ${M}\n\n---\n`],
  ['[Home](/1)[Shit](/2)', `[Home](/1)[${M}](/2)`],
  ['shit/shit {{ a }} shit ./a.md', `${M}/${M} {{ a }} ${M} ./a.md`],
  [
    '<div><pre>\n\nshit\n\n    shit</pre></div>\n\nshit',
    `<div><pre>\n\nshit\n\n    shit</pre></div>\n\n${M}`,
  ],
  ['<div><pre>\n\nshit', `<div><pre>\n\n${M}`],
  ['**What the f**k**', `**What the ${M}**`],
  ['**f**k** and *oh sh*t*', `**${M}** and *oh ${M}*`],
])('masks the prose of %j', async (text, expected) => {
  expect(await censored('markdown', text)).toBe(expected);
});

test.each([
  '`shit` and ``a ` shit``',
  '```shit\nshit\n```\n\n~~~\nshit',
  '    shit\n\n- a\n\n      shit',
  '<https://example.com/shit> https://example.com/shit www.example.com/shit',
  '[a](</shit happens>)\n\n[shit]: /shit',
  '<!-- shit\n\nshit -->\n\n<script>\n\nshit\n</script>\n\n<pre>\n\nshit</pre>',
  'as`x`s and P**ass**',
  '---\nshit: 1\nslug: oh-shit\ntags: [title, shit]\n---\n',
  '{% include shit.html %} {{< figure src="shit.png" >}}',
  'See ./docs/shit.md, docs/shit.md, ~/shit and /var/shit/log.',
  '**S**imple **C**ount **B**atch **sh**ell',
])('leaves %j', async (text) => {
  expect(await censored('markdown', text)).toBe(text);
});

test.each([
  ['one\nshit\nthree', 'one\n&#8203;\nthree'],
  ['text\n- shit\n', 'text\n- &#8203;\n'],
  ['Shit - a dash', '&#8203;- a dash'],
  ['a\n\n<b>shit\ntea</b>', 'a\n\n&#8203;<b>\ntea</b>'],
  ['<div>\nshit\n*a*</div>', '<div>\n&#8203;\n*a*</div>'],
  ['| a |\n|-|\n| shit |', '| a |\n|-|\n|  |'],
  ['- [ ] shit\n- [x] Shit, do it', '- [ ] &#8203;\n- [x] Do it'],
  ['Oh **shit**.', 'Oh.'],
  ['foo [shit](b) bar', 'foo [...](b) bar'],
  ['[Shit](b), we lost', '[...](b) We lost'],
  ['This is **fucking great** news', 'This is **great** news'],
  ['Shit, **we** lost', '**We** lost'],
])('remove leaves the structure of %j', async (text, expected) => {
  expect(await censored('markdown', text, ['--style', 'remove'])).toBe(expected);
});

test.each([
  'Use f***ing tests, b***h.',
  'What the f**k is this s**t?',
  'Oh sh*t, a f*cking bug',
  'No f*ck*ng way, a**h**e',
])('the stars of %j are no emphasis', async (text) => {
  for (const style of ['substitute', 'underscore', 'remove']) {
    const plain = await censored('text', text, ['--style', style]);
    expect(render(await censored('markdown', text, ['--style', style]))).toBe(`<p>${plain}</p>`);
  }
});

test('emphasis within a text without spaces stays emphasis', async () => {
  const output = await censored('markdown', '你是**傻逼**吗', ['--style', 'asterisk', '--lang', 'zh']);
  expect(render(output)).toBe('<p>你是<strong>**</strong>吗</p>');
});

test.each(['asterisk', 'grawlix', 'remove'])('front matter is still YAML with %s', async (style) => {
  const yaml = `title: Shit, it's late # shit\nslug: shit\nseo:\n  description: "Oh \\"shit\\""\nsummary: >\n  shit\n  happens\nsubtitle: 'shit'\n`;
  const output = await censored('markdown', `---\n${yaml}---\n`, ['--style', style]);
  const { slug, ...prose } = load(output.slice(4, -4));
  expect(slug).toBe('shit');
  expect(output).toContain(' # shit\n');
  expect(prose.title).toMatch(/it's late$/i);
  expect(JSON.stringify(prose)).not.toMatch(/shit/i);
});

test('front matter may be TOML, or hold a slip', async () => {
  expect(await censored('markdown', '+++\ntitle = "Oh shit"\nslug = "shit"\n+++\n')).toBe(
    '+++\ntitle = "Oh ****"\nslug = "shit"\n+++\n',
  );
  expect(await censored('markdown', '---\ntitle: Part 1: shit\n---\n')).toBe(
    "---\ntitle: 'Part 1: ****'\n---\n",
  );
});

test('a long document is read as a whole', async () => {
  const lines = (text) => `${text}, and some more words to fill the line with.\n\n`.repeat(500);
  const document = (word) =>
    `[a][shit] b[^shit]\n\n${lines(word)}\`\`\`\n${lines('shit')}\`\`\`\n<!--\n${lines('- shit')}-->\n${lines(`- ${word}`)}[shit]: /a\n[^shit]: b`;
  expect(await censored('markdown', document('shit'))).toBe(document(M));
});

const word = fc.constantFrom(
  'shit',
  'Shit',
  'fucking',
  'f\\*ck',
  'sh&#105;t',
  'big_shit',
  'shit_load',
  'tea',
  'We',
  '1.',
  '-',
  '#',
  '&',
  '\\',
);
const gap = fc.constantFrom(' ', ' ', ' ', ', ', '. ', '\n', '! ', '');
const words = fc
  .array(fc.tuple(word, gap), { minLength: 1, maxLength: 3 })
  .map((pairs) => pairs.flat().slice(0, -1).join(''));
const inline = fc
  .tuple(
    fc.constantFrom('%', '%', '*%*', '**%**', '_%_', '~~%~~', '[%](/a)', '[a](/a "%")', '`%`', '<b>%</b>'),
    words,
    fc.constantFrom(' ', ', ', '\n'),
  )
  .map(([shape, text, after]) => shape.replace('%', () => text) + after);
const block = fc
  .tuple(fc.constantFrom('', '', '# ', '- ', '> ', '1. '), fc.array(inline, { minLength: 1, maxLength: 3 }))
  .map(([mark, parts]) => mark + parts.join(''));

test.each([
  [['--style', 'asterisk']],
  [['--style', 'grawlix']],
  [['--style', 'underscore']],
  [['--style', 'substitute']],
  [['--style', 'remove']],
  [['--phrase=- <i>[x](y) `#1` &amp;\n\n"']],
])('no mask becomes markup with %j', async (flags) => {
  // Emphasis that has lost all its text goes with it.
  const marks = !['asterisk', 'grawlix', 'underscore'].includes(flags[1])
    ? /<(?!\/?(?:em|strong|del)>)\/?\w+/g
    : /<\/?\w+/g;
  const property = fc.asyncProperty(block, async (text) => {
    const output = await censored('markdown', text, flags);
    expect(render(output).match(marks), output).toEqual(render(text).match(marks));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
