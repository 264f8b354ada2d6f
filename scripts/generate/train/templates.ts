/** Makes sentences from lines in which `{a|b}` is a choice. Choices may hold others. */
import { seededRandom } from './random.ts';

const INNERMOST_CHOICE = /\{([^{}]*)\}/;
/** A line with many choices would otherwise outweigh the rest. */
const DRAWS_PER_LINE = 60;

function drawReading(line: string, random: () => number): string {
  let reading = line;
  while (INNERMOST_CHOICE.test(reading)) {
    reading = reading.replace(INNERMOST_CHOICE, (_, group: string) => {
      const choices = group.split('|');
      return choices[Math.floor(random() * choices.length)];
    });
  }
  return reading.trim();
}

/** Some readings of each line, the same ones every time. */
export function readingsOf(lines: string, draws = DRAWS_PER_LINE): string[] {
  return lines
    .trim()
    .split('\n')
    .flatMap((line) => {
      const random = seededRandom(line.length);
      return [...new Set(Array.from({ length: draws }, () => drawReading(line, random)))];
    });
}
