import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../paths.ts';
import { internalNames } from './internal-names.ts';
import { minifyScript } from './minify.ts';

const PASSES = join(ROOT, 'scripts/minify');

/** Minifying takes seconds, so `file` keeps the last result, after a digest of all that it depends on. */
export async function minifyWithCache(bundle: string, file: string): Promise<string> {
  const names = internalNames(bundle);
  const tools = [join(ROOT, 'package-lock.json'), ...readdirSync(PASSES).map((name) => join(PASSES, name))];
  const inputs = JSON.stringify([bundle, names, tools.map((path) => readFileSync(path, 'utf8'))]);
  const digest = createHash('sha256').update(inputs).digest('hex');
  const cached = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (cached.startsWith(digest)) return cached.slice(digest.length);
  const code = await minifyScript(bundle, names);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, digest + code);
  return code;
}
