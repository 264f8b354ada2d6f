import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import extract from 'extract-zip';
import manifest from '../../package.json' with { type: 'json' };
import { NOTICES_FILE, OUTPUT } from '../common/paths.ts';
import { startServer } from '../common/server.ts';
import { type BrowserName, BUILD_TARGETS } from '../dev/browser/identity.ts';
import { evaluateIsolated } from '../dev/browser/isolated.ts';
import { Session } from '../dev/browser/session.ts';
import { waitUntil } from '../dev/browser/wait.ts';
import { npmIn, runIn } from './programs.ts';

/** A blank in place of the word is the page's own work; a grawlix shows that the worker has answered too. */
const CENSORED = /^Oh [@!#$%^&*]{4}, Scunthorpe$/;

const OWED_NOTICES = [
  'preact',
  'valibot',
  'papaparse',
  're2js',
  'wxt',
  'webextension-polyfill',
  'Mozilla Public License',
  'SCOWL',
  'Unicode',
  'Jigsaw',
  'Tatoeba',
];

async function unzip(kind: string, directory: string): Promise<string> {
  const archive = join(OUTPUT, `${manifest.name}-${manifest.version}-${kind}.zip`);
  if (!existsSync(archive)) throw new Error(`There is no ${archive}. Run: npm run zip`);
  const dir = join(directory, kind);
  await extract(archive, { dir });
  return dir;
}

function checkNotices(extension: string): void {
  const notices = readFileSync(join(extension, NOTICES_FILE), 'utf8');
  for (const owed of OWED_NOTICES) ok(notices.includes(owed), `${NOTICES_FILE} does not name ${owed}.`);
}

async function checkCensors(name: BrowserName, extension: string, url: string): Promise<void> {
  const session = await Session.start(name, { extension });
  try {
    const page = await session.open(url);
    await waitUntil(`the ${name} package has censored the page`, async () =>
      CENSORED.test(await evaluateIsolated(page, () => document.body.textContent)),
    );
  } finally {
    await session.close();
  }
}

export async function checkStorePackages(directory: string): Promise<void> {
  const server = await startServer('<!doctype html><html lang="en"><p>Oh shit, Scunthorpe</p>');
  try {
    for (const name of Object.keys(BUILD_TARGETS) as BrowserName[]) {
      const extension = await unzip(BUILD_TARGETS[name], directory);
      checkNotices(extension);
      await checkCensors(name, extension, server.url());
    }
  } finally {
    await server.close();
  }
}

function digestsOf(directory: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(directory, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(directory, path)).isFile())
      .map((path) => [
        path,
        createHash('sha256')
          .update(readFileSync(join(directory, path)))
          .digest('hex'),
      ]),
  );
}

/** Does what Mozilla's reviewers do: builds from the archive alone, and compares with the package. */
export async function checkSourceArchive(directory: string): Promise<void> {
  const sources = await unzip('sources', directory);
  strictEqual(
    existsSync(join(sources, 'docs/development.md')),
    true,
    'The archive has no build instructions.',
  );
  npmIn(sources, 'ci', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');
  runIn(sources, process.execPath, 'node_modules/wxt/bin/wxt.mjs', 'build', '-b', 'firefox');
  deepStrictEqual(
    digestsOf(join(sources, '.output/firefox-mv3')),
    digestsOf(await unzip('firefox', directory)),
  );
}
