/** The index of the last of the rising `offsets` that is at or before `offset`, or -1. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  let [low, high] = [-1, offsets.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
