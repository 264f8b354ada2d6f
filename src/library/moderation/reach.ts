import type { FilterOptions } from '../../engine/types.ts';

/**
 * How far a verdict can depend on the text around it. The judge reads 256 characters for the rest of a word, 200 for
 * an open emphasis, and 64 for neighbours; a doubtful word also waits on the verdict of one 32 away.
 */
const BUILT_IN_REACH = 512;

export function longestOf(entries: FilterOptions['blocked'] = []): number {
  return entries.reduce(
    (longest, entry) => Math.max(longest, (typeof entry === 'string' ? entry : entry.word).length),
    0,
  );
}

/** The `reach` that a `CensorWindow` needs for a filter with these options. */
export function reachOf({ blocked, allowed }: FilterOptions): number {
  return BUILT_IN_REACH + Math.max(longestOf(blocked), longestOf(allowed));
}
