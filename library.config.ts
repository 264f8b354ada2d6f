import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

const SOURCE = 'src/engine';

/** The modules behind an export: `./dist/a.js` is built from `a.ts`, and `*` stands for a whole folder. */
function entryNames(output: string): string[] {
  const name = output.replace(/^\.\/dist\/|\.js$/g, '');
  if (!name.endsWith('*')) return [name];
  const folder = name.slice(0, -1);
  return readdirSync(`${SOURCE}/${folder}`).map((file) => folder + file.replace(/\.ts$/, ''));
}

const names = Object.values(manifest.exports).flatMap((paths) => entryNames(paths.default));

export default defineConfig({
  publicDir: false,
  build: {
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    lib: { formats: ['es'], entry: Object.fromEntries(names.map((name) => [name, `${SOURCE}/${name}.ts`])) },
    rolldownOptions: {
      external: (id) => Object.keys(manifest.dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
