// Chromium stores a copy of the service worker. When an unpacked folder is replaced and the browser restarts, it takes
// the new worker only if both its file name and the manifest's version have changed. With a new version alone it
// runs the old worker, and with a new name alone it runs none. So each build gets both from a hash of its worker.
import { defineWxtModule } from 'wxt/modules';
import { writeWorkerFile } from '../scripts/generate/worker-file.ts';

export default defineWxtModule((wxt) => {
  if (wxt.config.browser !== 'chrome') return;
  wxt.hook('build:manifestGenerated', (_, manifest) => {
    // What the browser shows as the version, and what the store package is named for.
    manifest.version_name ??= manifest.version;
    Object.assign(manifest, writeWorkerFile(wxt.config.outDir, manifest.version));
  });
});
