import { string } from './checks.ts';
import { featuresOf, marginOf } from './classifier/features.ts';
import { unpackWeights } from './classifier/packing.ts';
import { MODEL } from './classifier/weights.generated.ts';

/** The longest comments of the training data. The margin of a far longer text drifts upwards. */
const LONGEST_PIECE = 5000;

let weights: Float32Array | undefined;

/** How hostile an English text is, from 0 to 1. A text at 0.5 or above counts as hostile. */
export function hostility(text: string): number {
  string(text, 'text');
  weights ??= unpackWeights(MODEL);
  const pieceLength = Math.ceil(text.length / Math.ceil(text.length / LONGEST_PIECE));
  let marginSum = 0;
  let featureCount = 0;
  for (let start = 0; start < text.length; start += pieceLength) {
    const features = featuresOf(text.slice(start, start + pieceLength));
    marginSum += marginOf(features, weights, MODEL.bias) * features.length;
    featureCount += features.length;
  }
  return featureCount === 0 ? 0 : 1 / (1 + Math.exp(-marginSum / featureCount));
}
