import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** A script element's worth of code, with its imports, built as a site would ship it. */
export function bundle(contents: string): string {
  return buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles[0].text;
}
