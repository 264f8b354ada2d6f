export function median(values: readonly number[]): number {
  return [...values].sort((first, second) => first - second)[values.length >> 1];
}

export function timeMs(work: () => void): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** Median times. The jobs take turns, so that a busy moment on the machine hits them all alike. */
export function raceMs<Name extends string>(
  jobs: Record<Name, () => void>,
  rounds: number,
): Record<Name, number> {
  const names = Object.keys(jobs) as Name[];
  const times = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) times[index].push(timeMs(jobs[name]));
  }
  return Object.fromEntries(names.map((name, index) => [name, median(times[index])])) as Record<Name, number>;
}
