/** Trains the weights of `minced/classifier`, and prints its figures on rows that it was not trained on. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packWeights, unpackWeights } from '../../src/classifier/packing.ts';
import { marginOfReading } from '../../src/classifier/scorer.ts';
import { runMain } from '../common/command.ts';
import { ROOT } from '../common/paths.ts';
import { printTable } from '../measure/table.ts';
import { fit, type Model } from './train/fit.ts';
import { seededRandom } from './train/random.ts';
import { buriedExamples, type Kind, readSamples, type Sample, writtenSamples } from './train/samples.ts';

const SEED = 1;
const FOLDS = 5;
/** The threshold is put where this share of unseen clean comments lies above it. */
const FALSE_ALARM_SHARE = 0.0185;
/** Spreads margins, which mostly lie between -1 and 1, over the range of scores. */
const STEEPNESS = 4;
const REPORTED: readonly Kind[] = ['obscene', 'hostile', 'clean', 'foreign'];
const WEIGHTS_FILE = 'src/classifier/weights.generated.ts';

interface Verdict {
  readonly kind: Kind;
  readonly margin: number;
}

function train(rows: readonly Sample[], written: readonly Sample[], random: () => number): Model {
  const { weights, bias } = fit([...rows, ...buriedExamples(rows, random), ...written], random);
  return { weights: weights.map((weight) => STEEPNESS * weight), bias: STEEPNESS * bias };
}

/** Each fold's margins, from a model that was trained on the other folds and rounded like the shipped one. */
function crossValidate(
  samples: readonly Sample[],
  written: readonly Sample[],
  random: () => number,
): Verdict[][] {
  return Array.from({ length: FOLDS }, (_, fold) => {
    const model = train(
      samples.filter((_, index) => index % FOLDS !== fold),
      written,
      random,
    );
    const weights = unpackWeights(packWeights(model.weights));
    return samples
      .filter((_, index) => index % FOLDS === fold)
      .map(({ kind, reading }) => ({ kind, margin: marginOfReading(reading, weights, model.bias) }));
  });
}

function marginsOf(verdicts: readonly Verdict[], kind: Kind): number[] {
  return verdicts.filter((verdict) => verdict.kind === kind).map(({ margin }) => margin);
}

function figuresOf(verdicts: readonly Verdict[], threshold: number): string[] {
  return REPORTED.map((kind) => {
    const margins = marginsOf(verdicts, kind);
    const flagged = margins.filter((margin) => margin >= threshold).length;
    return margins.length === 0
      ? '–'
      : `${((100 * flagged) / margins.length).toFixed(2)} of ${margins.length}`;
  });
}

await runMain(() => {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('Usage: npm run train -- <corpora folder>');
  const random = seededRandom(SEED);
  const samples = readSamples(folder, random);
  const written = writtenSamples();

  const [heldOut, ...tuning] = crossValidate(samples, written, random);
  const clean = marginsOf(tuning.flat(), 'clean').sort((first, second) => second - first);
  if (clean.length === 0) throw new Error(`${folder} holds too few clean comments to set a threshold`);
  const threshold = clean[Math.floor(clean.length * FALSE_ALARM_SHARE)];
  console.log('Rows flagged by a model that was not trained on them, in per cent.\n');
  printTable(
    ['rows', ...REPORTED],
    [
      ['folds that set the threshold', ...figuresOf(tuning.flat(), threshold)],
      ['held-out fold', ...figuresOf(heldOut, threshold)],
      ['all folds', ...figuresOf([heldOut, ...tuning].flat(), threshold)],
    ],
  );

  const { weights, bias } = train(samples, written, random);
  const { largest, levels } = packWeights(weights);
  writeFileSync(
    join(ROOT, WEIGHTS_FILE),
    `// Written by scripts/generate/train.ts. The data and its credits are in docs/classifier.md.
export const MODEL: { readonly bias: number; readonly largest: number; readonly levels: string } = {
  bias: ${(bias - threshold).toFixed(4)},
  largest: ${largest.toFixed(4)},
  levels: '${levels}',
};
`,
  );
  console.log(`Wrote ${WEIGHTS_FILE}, trained on all rows.`);
});
