// Every frame of every page compiles the content scripts, so they get more minifying than the rest.
import { join } from 'node:path';
import { normalizePath } from 'vite';
import { defineWxtModule } from 'wxt/modules';
import { minifyWithCache } from '../scripts/minify/cache.ts';
import { CONTENT_SCRIPTS } from '../src/content-scripts.ts';

const DEFINITION = /export default defineUnlistedScript\(\{[^}]*main: (\w+)\s*\}\)/;
const FILES = CONTENT_SCRIPTS.flatMap(({ js }) => js);

export default defineWxtModule((wxt) => {
  wxt.hook('vite:build:extendConfig', (entrypoints, config) => {
    const script = entrypoints.find(({ name }) => FILES.includes(`${name}.js`));
    if (!script || wxt.config.mode !== 'production') return;
    const cacheFile = join(wxt.config.wxtDir, 'minified', `${wxt.config.browser}-${script.name}.txt`);
    config.build = { ...config.build, minify: false };
    config.plugins?.push({
      name: 'minced:small-content-scripts',
      // WXT's own entry exports a result, which would become a global of the page.
      transform(code, id) {
        if (id.includes('virtual:wxt-unlisted-script-entrypoint'))
          return `import ${JSON.stringify(script.inputPath)};`;
        if (id !== normalizePath(script.inputPath)) return undefined;
        if (!DEFINITION.test(code)) throw new Error(`${id} must name an imported function as its main.`);
        return code.replace(DEFINITION, '$1()');
      },
      async generateBundle(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk') file.code = await minifyWithCache(file.code, cacheFile);
      },
    });
  });
});
