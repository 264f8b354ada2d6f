import { string } from './checks.ts';
import { createScorer, type Scorer } from './classifier/scorer.ts';
import { MODEL } from './classifier/weights.generated.ts';

let scorer: Scorer | undefined;

/** How hostile an English text is, from 0 to 1. A text at 0.5 or above counts as hostile. */
export function hostility(text: string): number {
  string(text, 'text');
  scorer ??= createScorer(MODEL);
  return scorer(text);
}
