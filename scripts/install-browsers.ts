import { BROWSER_NAMES } from './browser/identity.ts';
import { ensureBrowser } from './browser/install.ts';
import { runMain } from './command.ts';

await runMain(() => BROWSER_NAMES.forEach(ensureBrowser));
