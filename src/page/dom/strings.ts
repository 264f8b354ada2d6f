/** A page's text may be megabytes long. Comparing slices of it is many times as fast as `startsWith` or a loop. */

const STEPS = [65_536, 256, 1];

export function standsAt(text: string, part: string, offset = 0): boolean {
  return text.slice(offset, offset + part.length) === part;
}

/** How many characters two texts share at their start, and then at their end. */
export function sharedEnds(left: string, right: string): [head: number, tail: number] {
  const shortest = Math.min(left.length, right.length);
  let [head, tail] = [0, 0];
  const endOf = (text: string, step: number): string =>
    text.slice(text.length - tail - step, text.length - tail);
  for (const step of STEPS)
    while (head + step <= shortest && standsAt(left, right.slice(head, head + step), head)) head += step;
  for (const step of STEPS)
    while (head + tail + step <= shortest && endOf(left, step) === endOf(right, step)) tail += step;
  return [head, tail];
}
