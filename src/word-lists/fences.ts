/** Text that was copied from a chat or a README has its list in code fences, with prose around them. */
import { listNamedIn } from './names.ts';

const FENCE = /^ *```\w* *$/m;

/** Blanks all that lies outside the fences, but for the headings that say which list follows. Lines keep their numbers. */
export function withoutFences(whole: string): { text: string; prose: string[] } {
  const parts = whole.split(FENCE);
  const prose: string[] = [];
  if (parts.length < 3) return { text: parts.join(''), prose };
  const blank = (part: string): string =>
    part.replace(/\S.*/g, (line) => {
      if (/^#|:\**\s*$/.test(line) && listNamedIn(line)) return line;
      prose.push(line.trim());
      return '';
    });
  return { text: parts.map((part, index) => (index % 2 === 0 ? blank(part) : part)).join(''), prose };
}
