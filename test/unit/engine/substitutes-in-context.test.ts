import { describe, expect, test } from 'vitest';
import { spellingsOf } from '../../../src/engine/dictionary/entry.ts';
import { parseDictionary } from '../../../src/engine/dictionary/parse.ts';
import { createEngine } from '../../../src/engine/engine.ts';
import { applyEdits } from '../../../src/engine/style/splice.ts';
import { STYLE_NAMES } from '../../../src/engine/style/styles.ts';
import english from '../../../src/languages/english.ts';
import { createFilter } from '../../../src/library/index.ts';
import { createStreamFilter } from '../../../src/library/stream.ts';

const standard = createFilter({ style: 'substitute' });
const strict = createEngine({
  dictionaries: [english],
  style: 'substitute',
  strictness: 'strict',
  hideOaths: true,
});

test.each([
  ['He is an asshole', 'He is a jerk'],
  ['What an ass', 'What a jerk'],
  ['Get off your fat ass', 'Get off your fat rear'],
  ['a big ass dog', 'a big old dog'],
  ['I got shit on my shoe', 'I got stuff on my shoe'],
  ['good shit', 'good stuff'],
  ['Oh shit, we lost', 'Oh shoot, we lost'],
  ['I had a shit day', 'I had a lousy day'],
  ['You piece of shit', 'You piece of junk'],
  ["I don't give two shits", "I don't give two hoots"],
  ['this is fucked', 'this is messed up'],
  ['this is fucked up', 'this is messed up'],
  ['He fucks everything up', 'He messes everything up'],
  ['fuck you', 'forget you'],
  ['Shut the fuck up', 'Shut the heck up'],
  ['unfuckingbelievable', 'unfreakingbelievable'],
  ["I'm pissed", "I'm ticked off"],
  ['He pissed me off', 'He ticked me off'],
  ['Stop jerking off', 'Stop goofing off'],
  ['those ragheads', 'those people'],
  ['Son Of A Bitch', 'Son Of A Gun'],
  ['Son of a Bitch', 'Son of a gun'],
  ['AN ASSHOLE', 'A JERK'],
  ['An "asshole", she said', 'A "jerk", she said'],
  ['an **asshole**', 'a **jerk**'],
  ['an\nasshole', 'a\njerk'],
  ['Dan asshole', 'Dan jerk'],
  ['He sent a dick pic', 'He sent a rude pic'],
  ['No dick pics', 'No rude pics'],
  ['I know fuck all', 'I know nothing at all'],
  ['Fuck all of you', 'Forget all of you'],
  ['an ass-kicking', 'a rear-kicking'],
  ["Don't bullshit me", "Don't kid me"],
  ['The server shit the bed', 'The server wet the bed'],
])('%j reads %j', (text, expected) => {
  expect(standard.censor(text)).toBe(expected);
  expect(standard.censor(expected)).toBe(expected);
});

test.each([
  ['He is an asshole', 'He is a creep'],
  ['those assholes', 'those creeps'],
  ['You stupid ass liar', 'You silly old liar'],
  ['you asshole idiot', 'you rotten goof'],
  ['you idiot asshole', 'you silly creep'],
  ['your faggot friends', 'your odd friends'],
  ['who the hell knows', 'who the heck knows'],
  ['a sex tape', 'a tape'],
  ['a naked pic', 'a photo'],
  ['an idiotic plan', 'a silly plan'],
  ['A porn site', 'An adult site'],
  ['A PORN SITE', 'AN ADULT SITE'],
])('at strict, %j reads %j', (text, expected) => {
  expect(strict.censor(text)).toBe(expected);
});

test('every English spelling gets words at strict, and they stay', { timeout: 60_000 }, () => {
  const failures = [];
  let count = 0;
  for (const entry of english.entries()) {
    const cue = entry.flags?.includes('ambiguous') ? `${entry.when?.[0] ?? 'you'} ` : '';
    for (const spelling of spellingsOf(entry)) {
      const text = cue + spelling.replaceAll('*', '');
      const edits = strict.edits(text);
      const result = applyEdits(text, edits);
      count += edits.length;
      if (edits.some(({ replacement }) => !/^[a-z' -]+$/.test(replacement)) || strict.test(result))
        failures.push(`${text}: ${result}`);
    }
  }
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(3000);
});

describe('an article', () => {
  const dictionary = parseDictionary(`@language en
@grammar sub-article={a:,an:{a,e,i,o,u,hour},a:uni}
blorp | profane=severe
  sub: hour
oblorp | profane=severe
  sub: unicorn`);

  test('goes by sound', () => {
    const { censor } = createFilter({ dictionaries: [dictionary], style: 'substitute' });
    expect(censor('a blorp and an oblorp')).toBe('an hour and a unicorn');
  });

  test('is no part of the match', () => {
    expect(standard.find('He is an asshole')).toMatchObject([{ start: 9, end: 16, text: 'asshole' }]);
  });

  test('stays before a replacement that the user typed', () => {
    const style = { name: 'substitute', replacements: { asshole: 'pear' } };
    const { censor } = createFilter({ style, blocked: [{ word: 'kale', replacement: 'apple' }] });
    expect(censor('An Asshole and a Kale')).toBe('An pear and a apple');
  });

  test('agrees in a stream, wherever the window ends', async () => {
    const text = Array.from({ length: 300 }, (_, at) => `${'so '.repeat(at % 7)}what an asshole.`).join(' ');
    const stream = ReadableStream.from(text).pipeThrough(
      createStreamFilter({ style: 'substitute' }).stream(),
    );
    let output = '';
    for await (const chunk of stream) output += chunk;
    expect(output).toBe(text.replaceAll('an asshole', 'a jerk'));
  });
});

test("another language's dictionary brings its own word classes", () => {
  const dictionary = parseDictionary(`@language de
@grammar der={der,den}
blorp | profane=severe
  sub: mist, <der> _=kram, _ drauf=pfeif, so ein _=unsinn`);
  const { censor } = createFilter({ dictionaries: [dictionary], style: 'substitute' });
  expect(censor('Blorp! Der blorp. Blorp drauf. So ein Blorp.')).toBe(
    'Mist! Der kram. Pfeif drauf. So ein Unsinn.',
  );
});

describe('line breaks and commas within a match', () => {
  test.each([
    ['asterisk', 'you son of a\r\n  bitch!', 'you ********\r\n  *****!'],
    ['asterisk', 'eat red, kale!', 'eat ***, ****!'],
    ['asterisk', 'f,u,c,k', '*******'],
    [{ name: 'asterisk', keepFirst: true, keepLast: true }, 'son of\na bitch', 's*****\n******h'],
    [{ name: 'asterisk', length: 3 }, 'son of\na bitch here', '***\n here'],
    ['substitute', 'you son of a\nbitch!', 'you son of a\ngun!'],
    ['phrase', 'you son of a\nbitch!', 'you \n[censored]!'],
    ['remove', 'Oh son of a\nbitch we lost', 'Oh\nwe lost'],
  ])('%j turns %j into %j', (style, text, expected) => {
    expect(createFilter({ style, blocked: ['red kale'] }).censor(text)).toBe(expected);
  });

  test.each(STYLE_NAMES)('%s loses no line', (style) => {
    const { censor } = createFilter({ style, blocked: [{ word: 'red kale', replacement: 'salad' }] });
    const result = censor('Son\nof\na\nbitch, you mother\nfucker, eat red\nkale');
    expect(result).not.toMatch(/bitch|fuck|kale/);
    expect(result.split('\n')).toHaveLength(6);
  });
});
