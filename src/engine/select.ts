import type { Lexicon } from './compile/lexicon.ts';
import type { Hit } from './judge/hit.ts';
import { highestRank } from './ratings.ts';
import type { Edit, Match, Span } from './types.ts';

/** Of spans in order, those that lie within no other. */
function withoutInner<Item extends Span>(ordered: readonly Item[]): Item[] {
  let reached = 0;
  return ordered.filter(({ end }) => {
    const isOutermost = end > reached;
    reached = Math.max(reached, end);
    return isOutermost;
  });
}

export function outermost(hits: readonly Hit[], { entries }: Lexicon): Hit[] {
  const rank = (hit: Hit): number => highestRank(entries[hit.entry].severities);
  return withoutInner(
    [...hits].sort((a, b) => a.start - b.start || b.end - a.end || b.fit - a.fit || rank(b) - rank(a)),
  );
}

export function matchesOf(edits: readonly Edit[]): Match[] {
  return withoutInner(
    edits.flatMap((edit) => edit.matches).sort((a, b) => a.start - b.start || b.end - a.end),
  );
}
