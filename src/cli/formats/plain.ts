import { applyEdits } from '../../engine/style/splice.ts';
import { CensorWindow, type Due } from '../../library/moderation/censor-window.ts';
import { byStart, type Judge, type Reader, type Stretch } from '../prose/stretch.ts';

/** A line that is still open waits for its end, unless it grows longer than this. */
const LONGEST_OPEN_LINE = 65_536;

function stretchOf({ text, edits }: Due): Stretch {
  const matches = edits.flatMap((edit) => edit.matches).sort(byStart);
  return {
    source: text,
    censored: applyEdits(text, edits),
    findings: matches.map((match) => ({ offset: match.start, match })),
  };
}

export function plainReader(judge: Judge, reach: number): Reader {
  let window = new CensorWindow(judge, reach);
  let openLine = '';
  let isWithinLine = false;
  return {
    write(text) {
      const held = openLine + text;
      const lineEnd = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
      const cut = held.length - lineEnd > LONGEST_OPEN_LINE ? held.length : lineEnd;
      if (cut > 0) isWithinLine = cut !== lineEnd;
      openLine = held.slice(cut);
      return window.write(held.slice(0, cut)).map(stretchOf);
    },
    pause() {
      if (isWithinLine) return [];
      const due = window.end();
      window = new CensorWindow(judge, reach);
      return due.map(stretchOf);
    },
    end: () => [...window.write(openLine), ...window.end()].map(stretchOf),
  };
}
