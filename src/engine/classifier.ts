import { string } from './checks.ts';
import { featuresOf, marginOf } from './classifier/features.ts';
import { unpackWeights } from './classifier/packing.ts';
import { MODEL } from './classifier/weights.generated.ts';

let weights: Float32Array | undefined;

/** How hostile an English text is, from 0 to 1. A text at 0.5 or above counts as hostile. */
export function hostility(text: string): number {
  string(text, 'text');
  const features = featuresOf(text);
  if (features.length === 0) return 0;
  weights ??= unpackWeights(MODEL);
  return 1 / (1 + Math.exp(-marginOf(features, weights, MODEL.bias)));
}
