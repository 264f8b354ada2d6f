import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { extensionDirectory } from '../../scripts/common/paths.ts';
import { evaluateInServiceWorker } from '../../scripts/dev/browser/worker.ts';
import { writeWorkerFile } from '../../scripts/generate/worker-file.ts';
import { expect, test, textOf } from './fixtures/index.ts';

const NEW_BUILD = extensionDirectory('chromium');
const manifestOf = async (folder) => JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8'));

test('after its folder is replaced and the browser restarts, the new worker runs', async ({
  alteredBuild,
  launch,
  server,
}, testInfo) => {
  test.skip(testInfo.project.name !== 'chromium', 'Firefox keeps no unpacked add-on over a restart.');
  const folder = await alteredBuild('background.js', 'globalThis.isOldBuild = true;');
  const manifest = await manifestOf(NEW_BUILD);
  expect(manifest.background.service_worker).toMatch(/^worker-/);
  await rm(join(folder, manifest.background.service_worker));
  Object.assign(manifest, writeWorkerFile(folder, manifest.version_name));
  await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));

  // The fixture's own way to install registers the worker anew at each start, which a user's browser does not.
  const session = await launch({
    extension: false,
    args: [`--load-extension=${folder}`],
    profileDirectory: testInfo.outputPath('profile'),
  });
  server.route({ '/': '<p>shit</p>' });
  async function expectMaskingBy(build) {
    const page = await session.open(server.url('/'));
    await expect.poll(() => textOf(page, 'p')).toMatch(/^[^\p{L}\s]{4}$/u);
    expect(await evaluateInServiceWorker(session.browser, `'isOldBuild' in self ? 'old' : 'new'`)).toBe(
      build,
    );
  }
  await expectMaskingBy('old');

  await rm(folder, { recursive: true });
  await cp(NEW_BUILD, folder, { recursive: true });
  await session.restart();
  await expectMaskingBy('new');
});
