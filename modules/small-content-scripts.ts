// Every frame of every page compiles the content scripts, so they get more minifying than the rest.
import { defineWxtModule } from 'wxt/modules';
import { minifyScript } from '../scripts/minify/minify.ts';
import { CONTENT_SCRIPTS } from '../src/content-scripts.ts';

const FILES = CONTENT_SCRIPTS.flatMap(({ js }) => js);

export default defineWxtModule((wxt) => {
  wxt.hook('vite:build:extendConfig', (entrypoints, config) => {
    const script = entrypoints.find(({ name }) => FILES.includes(`${name}.js`));
    if (!script || wxt.config.mode !== 'production') return;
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
          if (file.type === 'chunk') file.code = await minifyScript(file.code);
      },
    });
  });
});
