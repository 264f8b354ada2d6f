import { expect, test } from 'vitest';
import { createDictionary } from '../../../src/engine/index.ts';
import { compileScreen, SCREEN_FORMAT } from '../../../src/engine/screen/compile.ts';

/** Every path in a JSON value, with its type. */
function shapeOf(value, path = 'screen') {
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) =>
    shapeOf(item, `${path}.${/^\d+$/.test(key) ? 'n' : key}`),
  );
}

// A stored screen outlives an update. When this fails, raise SCREEN_FORMAT; a file for the new number is then written.
test('the layout of a screen changes only with SCREEN_FORMAT', async () => {
  const lists = {
    forms: ['kal*'],
    respellings: ['kail'],
    exceptions: ['kalends'],
    when: ['raw'],
    unless: ['soup'],
  };
  const dictionary = createDictionary('en', [
    { word: 'kale', severities: { mean: 'mild', sexual: 'severe' }, flags: ['common', 'exact'], ...lists },
  ]);
  const screen = compileScreen({
    dictionaries: [dictionary],
    blocked: ['*ok ra'],
    allowed: ['sea kale'],
    aliases: { x: 'k' },
  });
  const { columns, languages } = screen;
  const layout = {
    shape: [...new Set(shapeOf(JSON.parse(JSON.stringify(screen))))].sort(),
    // The packed values show a change in what a bit means.
    sample: { columns, languages },
  };
  await expect(`${JSON.stringify(layout, null, 2)}\n`).toMatchFileSnapshot(
    `screen-formats/${SCREEN_FORMAT}.txt`,
  );
});
