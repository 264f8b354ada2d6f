import { expect, test } from 'vitest';
import { fit } from '../../../scripts/generate/train/fit.ts';
import { seededRandom } from '../../../scripts/generate/train/random.ts';
import { featuresOf, marginOf } from '../../../src/classifier/features.ts';
import { packWeights, unpackWeights } from '../../../src/classifier/packing.ts';

const examples = ['red', 'green', 'large', 'fresh', 'cheap', 'local'].flatMap((word) => [
  { features: featuresOf([word, 'turnips']), isHostile: true, importance: 1 },
  { features: featuresOf([word, 'apples']), isHostile: false, importance: 1 },
]);

test('learns what tells the classes apart', () => {
  const { weights, bias } = fit(examples, seededRandom(1));
  expect(marginOf(featuresOf(['one', 'turnip']), weights, bias)).toBeGreaterThan(0);
  expect(marginOf(featuresOf(['one', 'apple']), weights, bias)).toBeLessThan(0);
});

test('the same seed gives the same weights', () => {
  const [first, second] = [1, 1].map((seed) => packWeights(fit(examples, seededRandom(seed)).weights));
  expect(first).toEqual(second);
});

test('packing keeps each weight to within a thirtieth of the largest', () => {
  const weights = Float32Array.from({ length: 601 }, (_, index) => index / 100 - 3);
  const unpacked = unpackWeights(packWeights(weights));
  expect(unpacked[300]).toBe(0);
  expect(Math.max(...weights.map((weight, index) => Math.abs(weight - unpacked[index])))).toBeLessThan(0.1);
});
