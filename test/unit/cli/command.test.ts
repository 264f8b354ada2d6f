import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { ROOT } from '../../../scripts/common/paths.ts';
import { OPTIONS } from '../../../src/cli/arguments.ts';
import { settingsAsJson } from '../../../src/settings/backup/export.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';

const STARS = ['--style', 'asterisk'];
const isWindows = process.platform === 'win32';
let [built, folder] = ['', ''];

beforeAll(async () => {
  // Within the project, where the command finds its dependencies.
  fs.mkdirSync(join(ROOT, '.output'), { recursive: true });
  built = fs.mkdtempSync(join(ROOT, '.output', 'command-'));
  await build({
    root: ROOT,
    configFile: join(ROOT, 'library.config.ts'),
    logLevel: 'error',
    build: { outDir: built },
  });
}, 120_000);
afterAll(() => fs.rmSync(built, { recursive: true }));
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'minced-command-'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const pathOf = (name) => join(folder, name);
const read = (name) => fs.readFileSync(pathOf(name), 'utf8');
const start = (...args) => spawn(process.execPath, [join(built, 'cli.js'), ...args], { cwd: folder });

function put(files) {
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(pathOf(name), content);
}

function minced(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(built, 'cli.js'), ...args], {
    cwd: folder,
    input,
  });
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}

test('the help and the manual name every option', () => {
  const manual = fs.readFileSync(join(ROOT, 'docs/command.md'), 'utf8');
  const { out } = minced(['--help']);
  for (const name of Object.keys(OPTIONS))
    for (const text of [out, manual]) expect(text).toContain(`--${name}`);
  expect(minced(['-w', '--help'])).toMatchObject({ status: 0, out });
  expect(minced(['-v']).out).toBe(`${manifest.version}\n`);
});

test('files are read by their extension, and one that fails does not stop the rest', () => {
  put({ 'a.MD': '`shit` shit\n', 'b.png': Buffer.from([0x89, 0x50, 0, 0]), 'c.html': '<a id=shit>shit' });
  expect(minced([...STARS, 'a.MD', 'gone', 'b.png', '.', 'c.html', '-'], ' shit')).toMatchObject({
    status: 2,
    out: '`shit` \\*\\*\\*\\*\n<a id=shit>**** ****',
    err: expect.stringMatching(
      /^minced: gone: No such file.*\nminced: b.png: It is not text.*\nminced: \.: It is a directory.*\n$/,
    ),
  });
});

test('--check and --json give places, and --check a status', () => {
  put({ 'a.txt': '\ufeffshit\r\nOh, sh1t', 'b.txt': 'Scunthorpe' });
  const { status, out } = minced(['--check', 'a.txt', 'b.txt']);
  expect(status).toBe(1);
  expect(out).toMatch(/^a.txt:1:1: s\*\*\* \(profane, \w+\)\na.txt:2:5: s\*\*\* .*\n$/);
  expect(minced(['--check', 'b.txt'])).toMatchObject({ status: 0, out: '' });
  expect(minced(['--check', '--json', 'b.txt'])).toMatchObject({ status: 0, out: '[]\n' });
  const json = minced(['--json', '--stdin-name', 'c.md', 'a.txt', 'gone', '-'], '`shit` shit');
  expect(json.status).toBe(2);
  expect(JSON.parse(json.out)).toMatchObject([
    { file: 'a.txt', line: 1, column: 1 },
    { line: 2, column: 5, text: 'sh1t', word: 'shit', disguised: true, language: 'en' },
    { file: 'c.md', column: 8 },
  ]);
});

test.each([
  [['--nope'], "Unknown option '--nope'"],
  [['--style', 'loud'], '--style must be one of grawlix'],
  [['--lang', 'xx'], 'no dictionary for "xx"'],
  [['--write'], '--write needs files'],
  [['--write', '--check', 'list.txt'], 'cannot go with --write'],
  [['--settings', 'list.txt'], 'use --words'],
  [['--settings', 'list.json'], 'use --words'],
  [['--settings', 'stored.json'], 'as the extension exports it'],
  [['-f', 'a.md'], '--format must be one of'],
  [['--write', '.'], 'It is a directory'],
  [['--settings', 'new.json'], 'newer version of Minced (format version 99)'],
  [['--settings', 'empty.json'], 'no words or settings'],
  [['--words', 'gone'], 'gone: No such file'],
  [['big.md'], 'limit of 4 MB'],
])('%j is refused', (args, message) => {
  put({
    'list.txt': 'kale',
    'list.json': '["kale"]',
    'stored.json': '{"style":"asterisk","blocked":["kale"],"lastSeen":1}',
    'empty.json': '',
    'new.json': '{"format":"minced-settings","version":99}',
    'big.md': 'a'.repeat(4.5e6),
  });
  expect(minced(args)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(message) });
});

test('languages and word lists', () => {
  put({ 'list.txt': '# greens\nkale -> tree\nleek -> herb\n', 'fine.json': '["shit"]' });
  expect(
    minced([...STARS, '--words', 'list.txt', '--allow', 'fine.json'], 'kale, shit, merde'),
  ).toMatchObject({
    out: 'tree, shit, merde',
    err: expect.stringMatching(/list.txt: Left out: .*greens/),
  });
  expect(minced([...STARS, '--lang', 'fr-CA'], 'Merde, du retard, fuck').out).toBe('*****, du retard, ****');
  expect(minced([...STARS, '--lang', 'ALL'], 'Quelle merde').out).toBe('Quelle *****');
});

test('among all languages, a text is English unless its words say otherwise', () => {
  const flags = [...STARS, '--lang', 'all'];
  for (const text of ['based on user input', 'curve', 'Le train a du retard et il est en panne'])
    expect(minced(flags, text).out).toBe(text);
  expect(minced(flags, 'Tu es un con et je le sais').out).toBe('Tu es un *** et je le sais');
});

test.each(['--words', '--allow'])('an empty list for %s is only warned of', (flag) => {
  put({ 'a.txt': '', 'b.json': '[]' });
  expect(minced([...STARS, flag, 'a.txt', flag, 'b.json'], 'shit')).toMatchObject({
    status: 0,
    out: '****',
    err: 'minced: a.txt: The list has no words.\nminced: b.json: The list has no words.\n',
  });
});

test.each([
  [[], '--hide-oaths', 'Oh my God!', [0, 1]],
  [['--strictness', 'strict'], '--allow-biology', 'The penis is an organ.', [1, 0]],
])('after %j, %s changes the verdict', (flags, flag, text, statuses) => {
  expect([flags, [...flags, flag]].map((args) => minced(['-c', ...args], text).status)).toEqual(statuses);
});

test('an exported settings file is followed, and flags go before it', () => {
  const settings = {
    style: 'underscore',
    languages: ['en', 'de'],
    blocked: ['kale'],
    allowed: ['leek'],
    disabledWords: ['shit'],
    sites: { 'example.com': { strictness: 'off' } },
  };
  put({ 's.json': settingsAsJson(parseSettings(settings)), 'list.txt': 'leek' });
  const text = 'kale, leek, shit, Arschloch';
  expect(minced(['--settings', 's.json'], text)).toMatchObject({
    out: '____, leek, shit, _________',
    err: expect.stringContaining('example.com'),
  });
  expect(minced(['--settings', 's.json', ...STARS, '--words', 'list.txt', '--lang', 'fr'], text).out).toBe(
    '****, ****, shit, *********',
  );
});

test('each encoding comes back as it was', () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const latin = (text) => Buffer.from(text, 'latin1');
  expect(minced(STARS, wide('é shit\r\n')).bytes).toEqual(wide('é ****\r\n'));
  expect(minced(STARS, wide('é shit').swap16()).bytes).toEqual(wide('é ****').swap16());
  expect(minced(STARS, latin('café shit'))).toMatchObject({
    status: 0,
    bytes: latin('café ****'),
    err: expect.stringContaining('--encoding'),
  });
  expect(minced([...STARS, '-l', 'ru', '--encoding', 'cp1251'], latin('\xff \xf5\xf3\xe9')).bytes).toEqual(
    latin('\xff ***'),
  );
});

test('a whole line is passed on while the input stays open', async () => {
  const child = start(...STARS);
  child.stdin.write('Oh shit\nOh sh');
  expect(String(await once(child.stdout, 'data'))).toBe('Oh ****\n');
  child.stdin.end('it');
  expect(String(await once(child.stdout, 'data'))).toBe('Oh ****');
});

test.each([
  [[], 0],
  [['--check'], 1],
])('a closed pipe ends %j quietly', async (args, status) => {
  put({ 'a.txt': 'Oh shit, that hurt.\n'.repeat(100_000) });
  const child = start(...args, 'a.txt');
  let err = '';
  child.stderr.on('data', (data) => {
    err += data;
  });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], err]).toEqual([status, '']);
});

describe.skipIf(isWindows)('--write', () => {
  const CLEAN = 'A calm line, in café society.\n'.repeat(5000);

  test('keeps the mode and the link, and leaves a clean file untouched', () => {
    put({ 'a.txt': `\ufeff${CLEAN}shit\n${CLEAN}`, 'b.txt': 'fine' });
    fs.chmodSync(pathOf('a.txt'), 0o750);
    fs.symlinkSync('a.txt', pathOf('link.txt'));
    const { ino, mtimeMs } = fs.statSync(pathOf('b.txt'));
    expect(minced([...STARS, '-w', 'link.txt', 'b.txt'])).toMatchObject({ status: 0, out: '', err: '' });
    expect(read('a.txt')).toBe(`\ufeff${CLEAN}****\n${CLEAN}`);
    expect(fs.statSync(pathOf('a.txt')).mode & 0o777).toBe(0o750);
    expect(fs.readlinkSync(pathOf('link.txt'))).toBe('a.txt');
    expect(fs.statSync(pathOf('b.txt'))).toMatchObject({ ino, mtimeMs });
    expect(fs.readdirSync(folder)).toHaveLength(3);
  });

  test('refuses a read-only file', () => {
    put({ 'a.txt': 'shit' });
    fs.chmodSync(pathOf('a.txt'), 0o444);
    expect(minced(['-w', 'a.txt'])).toMatchObject({ status: 2, err: expect.stringContaining('read-only') });
    expect(read('a.txt')).toBe('shit');
  });

  test('leaves the file whole when there is no room', () => {
    put({ 'a.txt': `shit\n${CLEAN}` });
    const limited = [
      '-c',
      'ulimit -f 20; exec "$@"',
      'sh',
      process.execPath,
      join(built, 'cli.js'),
      '-w',
      'a.txt',
    ];
    const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, 'minced: a.txt: File too large. It was left as it was.\n']);
    expect([fs.readdirSync(folder), read('a.txt')]).toEqual([['a.txt'], `shit\n${CLEAN}`]);
  });

  test('leaves the file whole when it is interrupted', async () => {
    const text = `shit\n${CLEAN.repeat(100)}`;
    put({ 'a.txt': text });
    const watcher = fs.watch(folder);
    const child = start('-w', 'a.txt');
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect([fs.readdirSync(folder), read('a.txt') === text]).toEqual([['a.txt'], true]);
  });
});
