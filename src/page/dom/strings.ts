/** A page's text may be megabytes long. Comparing slices of it is many times as fast as `startsWith` or a loop. */

const STEPS = [65_536, 256];

export function standsAt(text: string, part: string, offset = 0): boolean {
  return text.slice(offset, offset + part.length) === part;
}

/** How many characters two texts share at their start, and then at their end. */
export function sharedEnds(left: string, right: string): [head: number, tail: number] {
  const shortest = Math.min(left.length, right.length);
  let head = 0;
  let tail = 0;
  const endOf = (text: string, step: number): string =>
    text.slice(text.length - tail - step, text.length - tail);
  for (const step of STEPS)
    while (head + step <= shortest && standsAt(left, right.slice(head, head + step), head)) head += step;
  while (head < shortest && left[head] === right[head]) head++;
  for (const step of STEPS)
    while (head + tail + step <= shortest && endOf(left, step) === endOf(right, step)) tail += step;
  while (head + tail < shortest && left[left.length - 1 - tail] === right[right.length - 1 - tail]) tail++;
  return [head, tail];
}
