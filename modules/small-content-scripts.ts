// Every frame of every page compiles the content scripts, so they get more minifying than the rest.
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { minifyWithCache } from '../scripts/minify/cache.ts';
import { CONTENT_SCRIPTS } from '../src/content-scripts.ts';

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
      transform: (_, id) =>
        id.includes('virtual:wxt-unlisted-script-entrypoint')
          ? `import script from ${JSON.stringify(script.inputPath)}; script.main();`
          : undefined,
      async generateBundle(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk') file.code = await minifyWithCache(file.code, cacheFile);
      },
    });
  });
});
