import type { Passage } from '../read/ports.ts';

const SAMPLES = 4;

/** How far some neighbouring passages are from the screen, going by a few of them. Hidden ones are farthest. */
function distanceOf(passages: readonly Passage[]): number {
  let [top, bottom] = [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const passage = passages[Math.floor(((passages.length - 1) * sample) / SAMPLES)];
    const box = passage.holder()?.getBoundingClientRect();
    if (box?.height) [top, bottom] = [Math.min(top, box.top), Math.max(bottom, box.bottom)];
  }
  return Math.max(0, top - innerHeight, -bottom);
}

/** This reads the layout, so it is only for a page that is too long to send at once. */
export function nearestFirst(batches: readonly Passage[][]): Passage[][] {
  return batches
    .map((batch) => ({ batch, distance: distanceOf(batch) }))
    .sort((left, right) => left.distance - right.distance)
    .map(({ batch }) => batch);
}
