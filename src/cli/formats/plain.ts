import { randomUUID } from 'node:crypto';
import type { Edit } from '../../engine/types.ts';
import { CensorWindow } from '../../library/moderation/censor-window.ts';
import type { Finding, Judge, Reader, Stretch } from '../prose/stretch.ts';

/** A line that is still open waits for its end, unless it grows longer than this. */
const LONGEST_OPEN_LINE = 65_536;
/** The window gives only text, so each edit passes through it as JSON, between two marks that no input holds. */
const MARK = randomUUID();

function marked(text: string, edit: Edit): Edit {
  const stretch: Stretch = {
    source: text.slice(edit.start, edit.end),
    censored: edit.replacement,
    findings: edit.matches
      .map(({ start, end: _, ...match }): Finding => ({ offset: start - edit.start, match }))
      .sort((first, second) => first.offset - second.offset),
  };
  return { ...edit, replacement: MARK + JSON.stringify(stretch) + MARK };
}

function stretchesOf(output: string): Stretch[] {
  return output
    .split(MARK)
    .map((part, index) => (index % 2 ? JSON.parse(part) : { source: part, censored: part, findings: [] }));
}

export function plainReader(judge: Judge, reach: number): Reader {
  const newWindow = (): CensorWindow =>
    new CensorWindow((text) => judge(text).map((edit) => marked(text, edit)), reach);
  let window = newWindow();
  let openLine = '';
  let isWithinLine = false;
  return {
    write(text) {
      const held = openLine + text;
      const lineEnd = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
      const cut = held.length - lineEnd > LONGEST_OPEN_LINE ? held.length : lineEnd;
      if (cut > 0) isWithinLine = cut !== lineEnd;
      openLine = held.slice(cut);
      return stretchesOf(window.write(held.slice(0, cut)));
    },
    pause() {
      if (isWithinLine) return [];
      const output = window.end();
      window = newWindow();
      return stretchesOf(output);
    },
    end: () => stretchesOf(window.write(openLine) + window.end()),
  };
}
