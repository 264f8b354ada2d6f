import type { Edit } from '../types.ts';

const REACH = 8;
const SENTENCE_START = /(?:^|[.!?…]["')”]?\s+|\n\s*|["“(])$/;
/** What is left over at the start of a sentence whose first word has gone. */
const LEADING_REST = /^[,;:.!?…]*[ \t\u00a0]*/;
const ONLY_LINE_BREAKS = /^[\r\n]*$/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Widens the edits that remove a whole word, so that no double space or stranded comma is left. */
export function tidyRemovals(text: string, edits: readonly Edit[]): Edit[] {
  let done = 0;
  // Set while a sentence has lost all its words so far, to whether it began with a capital.
  let owesCapital: boolean | undefined;
  return edits.map((edit, index) => {
    const limit = edits[index + 1]?.start ?? text.length;
    const from = Math.max(done, edit.start - REACH);
    const before = text.slice(from, edit.start);
    const after = text.slice(edit.end, Math.min(limit, edit.end + REACH));
    const isWord = !LETTER_OR_DIGIT.test(before.slice(-1)) && !/^['’-]?[\p{L}\p{N}]/u.test(after);
    const opensSentence =
      before === '' && index > 0 ? owesCapital !== undefined : SENTENCE_START.test(before);
    let { start, end, replacement } = edit;
    if (!ONLY_LINE_BREAKS.test(replacement) || !isWord) owesCapital = undefined;
    else if (opensSentence) {
      owesCapital = (before === '' && owesCapital) || /^\p{Lu}/u.test(text[start]);
      const rest = LEADING_REST.exec(after)?.[0] ?? '';
      end += rest.length;
      const next = end < limit ? text[end] : '';
      if (owesCapital && next !== next.toUpperCase() && next.toUpperCase().length === 1) {
        replacement += next.toUpperCase();
        end++;
      }
      if (end < limit || replacement) owesCapital = undefined;
    } else {
      const endsClause = /^[,;:.!?…]/.test(after) || edit.end === text.length;
      start -= (endsClause ? /[,;:]?[ \t\u00a0]*$/ : /[ \t\u00a0]*$/).exec(before)?.[0].length ?? 0;
      if (replacement && after[0] === ' ') end++;
      owesCapital = undefined;
    }
    done = end;
    return { ...edit, start, end, replacement };
  });
}
