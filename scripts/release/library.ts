import { deepStrictEqual } from 'node:assert';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import manifest from '../../package.json' with { type: 'json' };
import { dictionaryTags } from '../common/dictionary-files.ts';
import { ROOT } from '../common/paths.ts';
import { npmIn, runIn } from './programs.ts';

/** All that a user of the library may get with it. */
const INSTALLED = ['argparse', 'get-east-asian-width', 'js-yaml', 'json5', 'minced', 'papaparse', 're2js'];
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

function specifiers(): string[] {
  return Object.keys(manifest.exports).flatMap((path) => {
    const names = path.endsWith('*') ? dictionaryTags().map((tag) => path.replace('*', tag)) : [path];
    return names.map((name) => manifest.name + name.slice(1));
  });
}

function usage(): string {
  const imports = specifiers().map(
    (specifier, index) => `import * as entry${index} from '${specifier}';
if (Object.keys(entry${index}).length === 0) throw new Error('${specifier} exports nothing');`,
  );
  return `${imports.join('\n')}
import { createFilter } from 'minced';
const censored: string = createFilter({ style: 'asterisk' }).censor('oh shit');
if (censored !== 'oh ****') throw new Error('The filter gave ' + censored);
// @ts-expect-error: were the types lost, this would pass.
export const wrong = () => createFilter({ style: 7 });
`;
}

/** Installs into a new project, then compiles and runs a program that imports every entry point. */
function checkInstall(directory: string, source: string): void {
  const project = join(directory, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, 'usage.ts'), usage());
  npmIn(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const installed = Object.keys(packages).filter(Boolean);
  deepStrictEqual(
    installed.sort(),
    INSTALLED.map((name) => `node_modules/${name}`),
  );
  runIn(project, process.execPath, TSC, '--strict', '--module', 'nodenext', '--target', 'es2022', 'usage.ts');
  runIn(project, process.execPath, 'usage.js');
}

export async function checkTarball(directory: string): Promise<void> {
  npmIn(ROOT, 'pack', '--pack-destination', directory);
  const path = join(directory, `${manifest.name}-${manifest.version}.tgz`);
  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(path)).buffer } });
  if (messages.length > 0)
    throw new Error(messages.map((message) => `publint: ${formatMessage(message, pkg)}`).join('\n'));
  checkInstall(directory, path);
}

/** From a new repository of the files as they are now, so that changes not yet committed are checked too. */
export async function checkGitInstall(directory: string): Promise<void> {
  const repository = join(directory, 'minced.git');
  runIn(directory, 'git', 'init', '--bare', repository);
  const settings = ['user.name=Minced', 'user.email=', 'commit.gpgsign=false'].flatMap((setting) => [
    '-c',
    setting,
  ]);
  const snapshot = [...settings, '--git-dir', repository, '--work-tree', ROOT];
  runIn(ROOT, 'git', ...snapshot, 'add', '--all');
  runIn(ROOT, 'git', ...snapshot, 'commit', '--message', 'Snapshot');
  checkInstall(directory, `git+${pathToFileURL(repository)}`);
}
