import { describe, expect, test } from 'vitest';
import { readWordList } from '../../../src/library/word-lists.ts';
import { readImport } from '../../../src/settings/backup/read-file.ts';

const WORDS = ['broccoli', 'kale'];
const TREE = { word: 'broccoli', replacement: 'tree' };
const LEAF = { word: 'kale', replacement: 'leaf' };
const pattern = (word) => ({ word, match: 'regex' });
const lines = (count) => Array.from({ length: count }, (_, index) => `kale${index}`);

/** A file of any name, a paste and the library must all agree. */
async function expectRead(text, blocked, allowed = [], choices = {}) {
  for (const content of [text, new File([text], 'a.txt'), new File([text], 'a.csv')]) {
    const { settings, source } = await readImport(content, choices);
    expect({ source, blocked: settings.blocked, allowed: settings.allowed }, content.name).toEqual({
      source: 'words',
      blocked,
      allowed,
    });
  }
  expect(readWordList(text, choices)).toMatchObject({ blocked, allowed });
}

describe('two words', () => {
  test.each([
    '["broccoli", "kale"]',
    '{\n"words": ["broccoli", " kale", ""]\n}',
    '{"en": ["broccoli", "kale"]}',
    '{"en": ["broccoli"], "de": ["kale"]}',
    '{"blocked": ["broccoli", "kale"]}',
    '{"name": "Greens", "terms": ["broccoli", "kale"]}',
    '{"Languages": ["en", "de"], "Action": "filter", "Whitelist": [], "Blacklist": ["broccoli", "kale"]}',
    '{"data": {"filter": {"enabled": true, "badWords": ["broccoli", "kale"], "colours": ["red"]}}}',
    '{"profanity": ["broccoli"], "greens": ["kale"]}',
    '{"words": ["broccoli", "kale"], "censorCharacter": "*", "domains": ["example.com"]}',
    '{"broccoli": true, "kale": true, "pea": false}',
    '{"broccoli": 1, "kale": 1}',
    '{"broccoli": 4, "kale": -1}',
    '{"broccoli": ["insult"], "kale": ["blasphemy", "insult"]}',
    '{"broccoli": "insult", "kale": "slur"}',
    '{"broccoli": "a flower that tastes of very little", "kale": "the leaf of a hardy cabbage"}',
    'English term,German term,level,remark,source\nbroccoli,Brokkoli,,x,\nkale,Grünkohl,,y,',
    '{"broccoli": "", "kale": null}',
    '{"0": "broccoli", "1": "kale"}',
    '{"words": "broccoli, kale"}',
    '[{"id": 1, "text": "broccoli", "lang": "en"}, {"id": 2, "text": "kale", "lang": "en"}]',
    '[{"nr": 1, "gemüse": "broccoli"}, {"nr": 2, "gemüse": "kale"}]',
    '[{"language": "en", "words": [{"word": "broccoli"}]}, {"language": "de", "words": [{"word": "kale"}]}]',
    '[{"word": "broccoli", "enabled": true}, {"word": "kale"}, {"word": "pea", "enabled": false}]',
    '{"word": "broccoli"}\n  \n{"word": "kale",}\n',
    "// Greens\n['broccoli', /* and */ 'kale',]",
    '[“broccoli”, “kale”]',
    '[broccoli, kale]',
    "export const words: string[] = [\n  'broccoli', // green\n  'kale',\n];\n",
    "module.exports = { words: ['broccoli', 'kale'] };",
    'title = "Greens"\n[filter]\nwords = [\n  "broccoli", # green\n  "kale",\n]\n',
    '- broccoli\r\n* kale',
    '1. broccoli\n2) kale',
    '•\tbroccoli\n•\tkale',
    '1.\tbroccoli\n2.\tkale',
    '•broccoli\n- [x] kale',
    '-> broccoli\n→ kale',
    '-broccoli\n· kale',
    '*broccoli\n*kale',
    '\uf0b7\tbroccoli\no\tkale',
    'a) broccoli\nb) kale',
    '① broccoli\n2、kale',
    '- "broccoli"\n- \'kale\'',
    '- **broccoli**\n- `kale`',
    '"broccoli", "kale"',
    '"broccoli",\n"kale",',
    '"broccoli" "kale"',
    '“broccoli”, ‘kale’',
    'broccoli；kale',
    'broccoli\tkale',
    'My list:\n"broccoli", "kale"\n# a comment',
    'My list: broccoli, kale',
    'words = broccoli, kale',
    '# Greens, and what we think of them\n\n## Flowers\nbroccoli # the worst\n\n// leaves\nkale',
    '/*\n * Greens\n */\nbroccoli\nkale',
    'FLOWERS\nbroccoli\n\nLEAVES AND STALKS\nkale',
    'word,domain\nbroccoli,cooking\nkale,gardening',
    'Here is the JSON:\n["broccoli","kale"]',
    'Sure!\n\n```json\n["broccoli", "kale"]\n```\n\nHope this helps!',
    'Sure!\n```\nbroccoli\nkale\n```\nAnything else',
    '["broccoli"]\n["kale"]\nThanks',
    'Hi there,\n\n- broccoli\n- kale\n\nThanks,\nThe school',
    'broccoli\nkale\n\nSent from my phone',
    "Words that aren't allowed:\nbroccoli\nkale",
    'Flowers: broccoli, kale\nLeaves: kale, broccoli',
    '- **Flowers:** broccoli, kale\n- **Leaves:** kale, broccoli',
    'B\nbroccoli\n\nK\nkale',
    'Year 5:\nbroccoli\nYear 6:\nkale',
    '#Remove the mark to turn one on\n#pea\nbroccoli\nkale',
    "<?php\nreturn array(\n'broccoli',\n'kale',\n);",
    'enabled: true\nwords:\n  - broccoli\n  - kale\nreplacements:\n  - tree\n',
    '---\n~title: ["pea"]\ntitle: ["broccoli"]\naction: remove\n---\nbody: ["kale"]\naction: remove',
    'broccoli, and kale.',
    'broccoli.\nkale.',
    'broccoli (a flower)\nkale [noun]',
    '🚫 broccoli\n🚫 kale',
    '> - broccoli\n> - kale',
    '1.1 broccoli\n1.2 kale',
    'broccoli\vkale',
    'broccoli • kale',
    '1. broccoli 2. kale',
    'When,Which word should go?\n2026/01/02 10:00,broccoli\n2026/01/03 11:00,kale',
    'Insults\tDrugs\nbroccoli\tkale\nkale\tbroccoli',
    '- Flowers: broccoli, kale\n- Leaves: kale, broccoli',
    'Words to exclude:\nbroccoli\nkale',
    '1. **broccoli** – a small green tree\n2. **kale** – a hardy cabbage',
    'Greens\n======\nbroccoli\nkale',
    'Flowers\n- broccoli\n- broccoli\nLeaves\n- kale',
    '[greens]\nbroccoli\n; a comment\nkale',
    '---\n# Greens\nwords:\n  - "broccoli" # the worst\n  - \'kale\'\n',
    'enabled: true\nmessage: "Hush, please"\nblocked-commands:\n  - /msg\nblocked-words:\n  - broccoli\n  - kale\nmessages:\n  warning: Stop\n',
    'filter:\n  replacement: "***"\n  words: [broccoli, kale]\n',
    'words: |\n  broccoli\n  kale\n',
    'words:\n  broccoli\n  kale\n',
    '1,broccoli\n2,kale',
    ',broccoli,,\n,kale,,',
    'words:\u00a0[broccoli,\u00a0kale]',
    '1E+00,broccoli\n2E+00,kale',
    'en,broccoli\nen,kale',
    'en|broccoli\nen|kale',
    '1;en-GB;broccoli;3\n2;de;kale;1',
    'broccoli\t12\nkale\t7',
    'language\tword\nen\tbroccoli\nen\tkale',
    'Gemüse,Anzahl\nbroccoli,12\nkale,7',
    '# From the garden, with love\nid,term,note\n1,broccoli,a flower\n# the rest\n2,kale,a leaf',
    '| Word | Note |\n|---|---|\n| broccoli | a |\n| kale | b |',
  ])('%j', (text) => expectRead(text, WORDS));
});

describe('both lists', () => {
  test.each([
    'Blocked:\nbroccoli\nkale\nAllowed:\npea',
    'Allowed:\n- pea\n\nBlocked:\n- broccoli\n- kale',
    'broccoli\nkale\n\nAllowed words\npea',
    'BLOCKED\nbroccoli\nkale\nALLOWED\npea',
    'Blocked: broccoli, kale\nAllowed: pea',
    'Blocked: broccoli,\nkale\nAllowed: pea',
    '# Words that are not allowed\nbroccoli\n# Allows you to add more\nkale\n# Whitelist\npea',
    '## Block\n* broccoli\n### Leaves\n* kale\n## Never block\n* pea',
    '## Blocked (at school)\nbroccoli\nkale\n## Allowed words for now\npea',
    'Blocked words, never allowed:\nbroccoli\nkale\nAllowed (never hidden):\npea',
    '* Blocked:\n  * broccoli\n  * kale\n* Allowed:\n  * pea',
    '{"blacklist": ["broccoli", "kale"], "blacklistExceptions": ["pea"]}',
    'word,allowed\nbroccoli,no\npea,yes\nkale,no',
    'Allowed:\npea\n\nInsults:\nbroccoli\nkale',
    'Block:\nbroccoli\nkale\nExcept:\npea',
    'Blocked:\n```\nbroccoli\nkale\n```\nAllowed:\n```\npea\n```',
    'Blocked:\n["broccoli", "kale"]\nAllowed:\n["pea"]',
    '[{"word": "broccoli", "allowed": false}, {"word": "kale"}, {"word": "pea", "allowed": true}]',
    '{"name": "rule", "trigger_metadata": {"keyword_filter": ["broccoli", "kale"], "allow_list": ["pea"]}}',
    '{"bad": ["broccoli", "kale"], "good": ["pea"]}',
    '{"words": ["broccoli", "kale"], "excludeWords": ["pea"]}',
    '[blacklist]\nbroccoli\nkale\n[whitelist]\npea',
    '**Banned words:**\nbroccoli, kale\n**OK words:**\npea',
    'Verbotene Wörter:\nbroccoli\nkale\nErlaubt:\npea',
    '{"blacklist": ["broccoli", "kale"], "whitelist": ["pea"]}',
    '{"blocked": ["broccoli", "kale"], "allowed": ["pea"]}',
    '{"wordBlacklist": ["broccoli", "kale"], "wordWhitelist": ["pea"]}',
    '{"words": ["broccoli", "kale"], "exceptions": ["pea"]}',
    '{"en": {"deny": ["broccoli", "kale"], "allow": ["pea"]}}',
    '[{"word": "broccoli", "type": "block"}, {"word": "kale", "type": "block"}, {"word": "pea", "type": "allow"}]',
    'bad_words:\n- broccoli\n- kale\nsafe_words:\n- pea\n',
    'blocked = ["broccoli", "kale"]\nallowed = ["pea"]',
    'Blocked\tAllowed\nbroccoli\tpea\nkale\t',
    'broccoli,blocked\npea,allowed\nkale,blocked',
    'word,list\nbroccoli,blocked\npea,allowed\nkale,blocked',
  ])('%j', (text) => expectRead(text, WORDS, ['pea']));
});

describe('replacements', () => {
  test.each(['|', ' | ', '=', ' = ', '->', ' -> ', ' => ', ' → '])('%j joins a pair', async (sign) => {
    await expectRead(`broccoli${sign}tree`, [TREE]);
    await expectRead(`broccoli${sign}tree\nkale\nleek`, [TREE, 'kale', 'leek']);
    await expectRead(`Blocked:\n- broccoli${sign}tree\n- "kale"${sign}"leaf"\n- leek`, [TREE, LEAF, 'leek']);
  });

  test.each([
    '{"broccoli": "tree", "kale": "leaf"}',
    '{"version": 2, "replacements": {"broccoli": "tree", "kale": "leaf"}}',
    '{"words": {"broccoli": {"replacement": "tree"}, "kale": {"replacement": "leaf"}}}',
    '[{"word": "broccoli", "replacement": "tree"}, {"word": "kale", "replacement": "leaf"}]',
    '[{"Replace_With": "tree", "Term": "broccoli"}, {"Replace_With": "leaf", "Term": "kale"}]',
    '[{"from": "broccoli", "to": "tree"}, {"from": "kale", "to": "leaf"}]',
    '[{"bad": "broccoli", "good": "tree"}, {"bad": "kale", "good": "leaf"}]',
    '[{"a": "broccoli", "b": "tree"}, {"a": "kale", "b": "leaf"}]',
    '{"log": true, "WordFilter": [{"Word": "broccoli", "Replacement": "tree"}, {"Word": "kale", "Replacement": "leaf"}]}',
    '{"replacements": {"broccoli": ["tree", "bush"], "kale": ["leaf"]}}',
    '[["broccoli", "tree"], ["kale", "leaf"]]',
    'broccoli: tree\nkale: leaf',
    'broccoli:tree\nkale:leaf',
    "Blacklist:\n- broccoli: 'tree'\n- kale: leaf",
    '- word: broccoli\n  replacement: tree\n- word: kale\n  replacement: leaf',
    'broccoli\ttree\nkale\tleaf',
    'broccoli,tree\nkale,leaf',
    'broccoli,tree,12\nkale,leaf,7',
    "Don't say\tSay instead\nbroccoli\ttree\nkale\tleaf",
    'Word\tSay instead\nbroccoli\ttree\nkale\tleaf',
    'Wort;Ersatz\nbroccoli;tree\nkale;leaf',
  ])('%j', (text) => expectRead(text, [TREE, LEAF]));

  test('arrays are replacements if the name or the user says so', async () => {
    const text = '{"broccoli": ["tree", "bush"], "kale": ["leaf"]}';
    expect(readWordList(text, { name: 'replacements.json' }).blocked).toEqual([TREE, LEAF]);
    await expectRead(text, ['tree', 'bush', 'leaf']);
    await expectRead(text, [TREE, LEAF], [], { hasPairs: true });
  });

  test('one replacement with a comma does not make groups of a map', () =>
    expectRead('{"broccoli": "tree", "kale": "oh, leaf"}', [
      TREE,
      { word: 'kale', replacement: 'oh, leaf' },
    ]));

  test('some cells of the second column may be empty', () =>
    expectRead('broccoli\ttree\nkale\t\nleek\t', [TREE, 'kale', 'leek']));
});

describe('severities and exceptions', () => {
  const rated = [
    { word: 'broccoli', severity: 'severe' },
    { word: 'kale', severity: 'mild' },
  ];

  test.each([
    '[{"word": "broccoli", "severity": "High"}, {"word": "kale", "severity": "low"}]',
    '[{"text": "broccoli", "level": 4}, {"text": "kale", "level": 1}]',
    '[{"text": "broccoli", "rating": 0.9}, {"text": "kale", "rating": 0.2}]',
    '[{"severity": 9, "words": ["broccoli"]}, {"severity": 3, "words": ["kale"]}]',
    '{"broccoli": "strong", "kale": "mild"}',
    '{"severe": ["broccoli"], "mild": ["kale"]}',
    'Strong:\nbroccoli\nMild words:\nkale',
    'broccoli (strong)\nkale (mild)',
    'Strong: broccoli\nMild: kale',
    'broccoli,severe\nkale,mild',
  ])('%j', (text) => expectRead(text, rated));

  test('exceptions are allowed, and a star in one stands for the word', async () => {
    await expectRead(
      '[{"word": "kale", "exceptions": ["kale chips", "sea *", "kaleido*"]}]',
      ['kale'],
      ['kale chips', 'sea kale', 'kaleido*'],
    );
    await expectRead('word,exceptions\nkale,"kale chips, sea kale"', ['kale'], ['kale chips', 'sea kale']);
    await expectRead('[{"word": "kale", "whitelist": ["sea kale"]}]', ['kale'], ['sea kale']);
  });

  test('the spellings of a record are words too', async () => {
    await expectRead('[{"word": "kale", "variants": ["kail"]}]', ['kale', 'kail']);
    await expectRead('[{"id": "sea-kale", "match": "sea ka*le|sea kail", "tags": ["green"]}]', [
      'sea kale',
      'sea kail',
    ]);
    await expectRead('{"kale": ["kail", "k4le"], "leek": ["l33k"]}', [
      'kale',
      'kail',
      'k4le',
      'leek',
      'l33k',
    ]);
  });

  test('a way of matching has other names', () =>
    expectRead(
      '[{"word": "kale", "partial": true}, {"word": "le+k", "isRegex": true}, {"word": "pea", "type": "exact"}]',
      [{ word: 'kale', match: 'inside' }, pattern('le+k'), { word: 'pea', match: 'word' }],
    ));
});

describe('patterns', () => {
  test('slashes make a pattern of even one line', async () => {
    await expectRead('regex:k.le\nleek', [pattern('k.le'), 'leek']);
    await expectRead('/br[o0]+ccoli/i', [pattern('br[o0]+ccoli')]);
    await expectRead('kale\n/br(o|0){1,3}ccoli/gi\nleek', ['kale', pattern('br(o|0){1,3}ccoli'), 'leek']);
    await expectRead('kale, /br[o,0]ccoli/, leek', ['kale', pattern('br[o,0]ccoli'), 'leek']);
    await expectRead('/br(o|0)ccoli/i -> tree', [{ ...pattern('br(o|0)ccoli'), replacement: 'tree' }]);
  });

  test('a list of mostly patterns has them, and its plain words stay words', async () => {
    const written = ['k[a@]le\\b', '[o0]kra', '(pea|bean)s?', 'le{2,}k', 'y.m|fig', 'leek', 'a$$'];
    const read = [...written.slice(0, 5).map(pattern), 'leek', 'a$$'];
    await expectRead(written.join('\n'), read);
    await expectRead(JSON.stringify(written), read);
    await expectRead(written.join('\n'), written, [], { hasPatterns: false });
    expect(readWordList(written.join('\n')).choices.hasPatterns).toBe(true);
  });

  test('a key can say that they are patterns', () =>
    expectRead('words:\n- c++\nregex:\n- (?i)ka+le\n', ['c++', pattern('ka+le')]));

  test('a rule is read for its pattern, and not for its name', async () => {
    await expectRead('rules:\n  first:\n    regex: (?i)k+a+le\n  second:\n    regex: (leek|okra)', [
      pattern('k+a+le'),
      pattern('(leek|okra)'),
    ]);
    await expectRead('{"flags": "i", "pattern": "(leek|okra)"}', [pattern('(leek|okra)')]);
  });

  test('one that cannot run is left out, and the others come in', () => {
    const list = readWordList('Blocked:\n/kale(?!ido)/\n/le+k/\nAllowed:\n/pe+a/');
    expect(list).toMatchObject({
      blocked: [pattern('le+k')],
      allowed: [],
      leftOut: { patterns: ['kale(?!ido)'], allowedPatterns: ['pe+a'] },
    });
  });
});

describe('a few lines do not decide', () => {
  test.each([
    ['e=mc2', 'kale=leaf', 'pea = pod'],
    ['kale -> leaf', 'pea|pod', 'yam: root'],
    ['oh, kale', 'leek, please', 'a; b'],
    ['no, no', 'name, rank', 'to, from'],
    ['k[a@]le', 'le+k\\b', '(a|b)'],
  ])('%j among 300 are words', async (...odd) => {
    for (const words of [
      [...odd, ...lines(297)],
      [...lines(297), ...odd],
    ])
      await expectRead(words.join('\n'), words);
  });

  test.each([
    [
      [
        '*kale',
        'ka|e',
        '5.o.u.p',
        '2 peas',
        '-ish',
        'a==b',
        'c++',
        'b!+ch',
        '/b/',
        '/u/guy',
        '#leek',
        '4:20',
      ],
    ],
    [['kale', 'word', 'text', 'leek']],
    [['blacklist', 'whitelist', 'kale']],
    [['kale', 'blocked', 'allowed', 'leek']],
    [['bad', 'swear', 'kale']],
    [['brussels sprout', 'kale', 'leek']],
    [['oh, kale', 'leek', 'okra']],
    [["'tis", "rock 'n' roll", '@okra', '🥦', '✔️', '420']],
  ])('no word is taken for a heading or a mark: %j', (words) => expectRead(words.join('\n'), words));

  test('what JSON and YAML quote stays whole', async () => {
    await expectRead('["- kale", "pea=pod", "oh, leek", "# yam"]', [
      '- kale',
      'pea=pod',
      'oh, leek',
      '# yam',
    ]);
    const yaml = "words:\n  - no\n  - 007\n  - \"oh, leek\"\n  - 'it''s'\n";
    expect(readWordList(yaml, { name: 'a.yml' }).blocked).toEqual(['no', '007', 'oh, leek', "it's"]);
  });

  test('bullets that are not valid YAML are still a list', () => {
    for (const odd of ['*kale', '#kale', '@kale'])
      expect(readWordList(`words:\n  - ${odd}\n  - leek\n`, { name: 'a.yml' }).blocked).toEqual([
        odd,
        'leek',
      ]);
  });

  test('three remarks in a second column are no replacements', () =>
    expectRead(
      lines(300)
        .map((word, index) => (index < 3 ? `${word}\tremark${index}` : word))
        .join('\n'),
      lines(300),
    ));

  test('a column that is nearly empty counts in a long table too', async () => {
    const words = lines(5000);
    const tableOf = (header, cell) =>
      `${header}\n${words.map((word, index) => `${word},${index === 1 ? cell : ''}`).join('\n')}`;
    await expectRead(tableOf('Blocked,Allowed', 'pea'), words, ['pea']);
    expect(readWordList(tableOf('word,site', 'example.com')).sites).toEqual({
      'example.com': { blocked: ['kale1'], allowed: [] },
    });
  });

  test('hashtags are no comment', () => expectRead('#kale, #leek, #okra', ['#kale', '#leek', '#okra']));

  test('words that run along their lines are no table', async () => {
    await expectRead('kale, leek, okra,\npea, yam', ['kale', 'leek', 'okra', 'pea', 'yam']);
    await expectRead('kale, leek, okra and pea.', ['kale', 'leek', 'okra', 'pea']);
    await expectRead('kale, salt and pepper', ['kale', 'salt and pepper']);
    await expectRead('leek(s)\nyam', ['leek', 'leeks', 'yam']);
    await expectRead('en,leek/leeks\nen,and/or', ['leek', 'leeks', 'and/or']);
    await expectRead('kale|leek|okra|pea', ['kale', 'leek', 'okra', 'pea']);
    await expectRead(lines(20).join(' '), lines(20));
  });
});

describe('the reading', () => {
  test('says what was left out', () => {
    expect(readWordList('My list:\n"broccoli", "kale"\n# a comment').leftOut).toEqual({
      headings: ['My list:'],
      comments: ['# a comment'],
    });
    expect(readWordList('# Greens\nmode: strict\nwords: [kale]').leftOut).toEqual({
      comments: ['# Greens'],
      keys: ['mode'],
    });
    expect(readWordList('Year 5\nword,Severity,owner\nkale,Mild,me\nleek,awful,').leftOut).toEqual({
      headings: ['Year 5'],
      columns: ['owner'],
      values: ['severity: awful'],
    });
  });

  test('names each guess, and each can be overruled', async () => {
    const table = 'en,broccoli,tree\nen,kale,leaf';
    expect(readWordList(table).choices).toEqual({
      shape: 'table',
      hasHeader: false,
      wordColumn: 1,
      hasPairs: false,
      list: 'blocked',
    });
    await expectRead(table, ['tree', 'leaf'], [], { wordColumn: 2 });
    await expectRead(table, [TREE, LEAF], [], { hasPairs: true });
    await expectRead(table, ['kale'], [], { hasHeader: true, wordColumn: 1 });
    await expectRead(table, ['en', 'broccoli', 'tree', 'kale', 'leaf'], [], { shape: 'commas' });
    await expectRead('broccoli|tree\nkale|leaf', ['broccoli|tree', 'kale|leaf'], [], { hasPairs: false });
    await expectRead('oh, kale', ['oh, kale'], [], { shape: 'lines' });
    await expectRead('broccoli kale', WORDS, [], { shape: 'spaces' });
    await expectRead('Word\nkale', ['Word', 'kale'], [], { hasHeadings: false });
    await expectRead('-ish\n-ism', ['-ish', '-ism'], [], { hasMarks: false });
    await expectRead('{"blocked": ["kale"]}', [], ['kale'], { list: 'allowed' });
    await expectRead('{"words": ["broccoli"], "greens": ["kale"]}', WORDS, [], { hasHeadings: false });
  });

  test('keeps a named list apart from the one that the text was pasted into', async () => {
    const { settings } = await readImport('pea=pod\nBlocked:\nkale', { usualList: 'allowed' });
    expect(settings).toMatchObject({ blocked: ['kale'], allowed: ['pea'] });
  });
});
