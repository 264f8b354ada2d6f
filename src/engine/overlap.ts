import type { Span } from './types.ts';

/** Gives a test for whether a span overlaps any of these. */
export function overlapWith(spans: readonly Span[]): (span: Span) => boolean {
  const isTaken = new Uint8Array(spans.reduce((last, { end }) => Math.max(last, end), 0));
  for (const { start, end } of spans) isTaken.fill(1, start, end);
  return ({ start, end }) => isTaken.subarray(start, end).includes(1);
}
