import { expect, test } from 'vitest';
import { planAdding } from '../../../src/settings/backup/adding.ts';
import { changeSettings } from '../../../src/settings/model/changes.ts';
import { parseSettings } from '../../../src/settings/model/schema.ts';
import { overruledWords } from '../../../src/settings/policy/overruled.ts';
import { parsePolicy } from '../../../src/settings/policy/parse.ts';

const LEAF = { word: 'kale', replacement: 'leaf' };

test('a listed word keeps its options, and is counted apart', () => {
  const own = parseSettings({ blocked: [LEAF] });
  const plan = planAdding(
    own,
    parseSettings({ blocked: [{ word: 'Kale', replacement: 'x' }, 'leek'] }),
    undefined,
  );
  expect(plan).toMatchObject({ addedCount: 1, listedCount: 1, isOverfull: false });
  expect(changeSettings(own, plan.change).blocked).toEqual([LEAF, 'leek']);
});

test('on a site’s page, both lists are that site’s', () => {
  const own = parseSettings({ blocked: ['kale'] });
  const { change } = planAdding(
    own,
    parseSettings({ blocked: ['kale'], allowed: ['pea'] }),
    undefined,
    'a.example',
  );
  expect(changeSettings(own, change)).toEqual({
    ...own,
    sites: { 'a.example': { blocked: ['kale'], allowed: ['pea'] } },
  });
});

test('a list that would pass its limit is noticed', () => {
  const own = parseSettings({ blocked: Array.from({ length: 100_000 }, (_, index) => `w${index}`) });
  expect(planAdding(own, parseSettings({ blocked: ['w1'] }), undefined).isOverfull).toBe(false);
  expect(planAdding(own, parseSettings({ blocked: ['kale'] }), undefined).isOverfull).toBe(true);
});

test.each([
  [true, ['kale', 'okra'], { blocked: ['leek'], allowed: ['pea'] }],
  [false, ['pea', 'kale', 'okra'], { blocked: ['leek'], allowed: [] }],
])('with exceptions %s, a policy overrules %j', (allowExceptions, overruled, stored) => {
  const policy = parsePolicy({ blocked: ['okra'], allowed: ['ka*'], allowExceptions });
  const own = parseSettings({});
  const plan = planAdding(
    own,
    parseSettings({ blocked: ['kale', 'leek'], allowed: ['okra', 'pea'] }),
    policy,
  );
  expect(plan.overruled).toEqual(new Set(overruled));
  expect(changeSettings(own, plan.change)).toMatchObject(stored);
});

test('a file may allow a word that a policy blocks, if the policy allows exceptions', () => {
  const overruledWith = (allowExceptions) =>
    overruledWords(
      parseSettings({}),
      parseSettings({ allowed: ['okra'] }),
      parsePolicy({ blocked: ['okra'], allowExceptions }),
    );
  expect(overruledWith(true)).toEqual(new Set());
  expect(overruledWith(false)).toEqual(new Set(['okra']));
});
