import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { extensionDirectory } from '../../scripts/common/paths.ts';
import { CONTENT_SCRIPTS } from '../../src/shared/content-scripts.ts';

function builtScript(file) {
  return readFileSync(join(extensionDirectory(test.info().project.name), file), 'utf8');
}

test('the content scripts declare no global', () => {
  for (const file of CONTENT_SCRIPTS.flatMap(({ js }) => js))
    expect(builtScript(file)).toMatch(/^\(function\(\)\{.*\}\)\(\);?\s*$/s);
});

test("the script in the page's own world holds no word list", () => {
  expect(builtScript('hook.js')).not.toMatch(/fuck|shit|[\w+/]{200}/i);
});

/** Every frame of every page parses these. Raise a limit only with a run of the page benchmark that allows it. */
const MOST_CODE_BYTES = { 'frame.js': 56_000, 'hook.js': 7500, 'defaults.js': 600 };
const MOST_TABLE_BYTES = 250_000;
const TABLE = /\{slots:["'`].*?,values:\[[\d,e]+\]\}/;

test("a frame's scripts stay small, and say what their table is", () => {
  for (const [file, most] of Object.entries(MOST_CODE_BYTES))
    expect(builtScript(file).replace(TABLE, '').length, file).toBeLessThan(most);
  expect(builtScript('frame.js').match(TABLE)[0].length).toBeLessThan(MOST_TABLE_BYTES);
  expect(builtScript('frame.js')).toContain('scripts/generate/glance-table.ts makes it');
});
