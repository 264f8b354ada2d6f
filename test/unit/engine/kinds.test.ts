import { expect, test } from 'vitest';
import { kindByProperties, kindOf } from '../../../src/engine/fold/kinds.ts';

test('the quick table of kinds agrees with Unicode', () => {
  const units = Array.from({ length: 0x10000 }, (_, unit) => unit);
  expect(units.filter((unit) => kindOf(unit) !== kindByProperties(unit))).toEqual([]);
});
