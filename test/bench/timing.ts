/** A job gets no further round once it has taken this long in all. */
const BUDGET_MS = 8000;

export function median(values: readonly number[]): number {
  return [...values].sort((first, second) => first - second)[(values.length - 1) >> 1];
}

/** Other programs add to the wall time, and the compiler's threads to the processor time, so this is the lesser. */
export function timeMs(work: () => void): number {
  const [wall, processor] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(processor);
  return Math.min(performance.now() - wall, (user + system) / 1000);
}

/** Median times. The jobs take turns, so that a busy moment on the machine hits them all alike. */
export function raceMs<Name extends string>(
  jobs: Record<Name, () => void>,
  rounds: number,
): Record<Name, number> {
  const names = Object.keys(jobs) as Name[];
  const times = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) {
      const spentMs = times[index].reduce((sum, ms) => sum + ms, 0);
      if (spentMs < BUDGET_MS) times[index].push(timeMs(jobs[name]));
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(times[index])])) as Record<Name, number>;
}
