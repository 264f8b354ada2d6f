/** Sorts a text's lines into headings, comments and the lines that hold words. */
import { hasBullet, unquoted } from './marks.ts';
import { isListTitle, listNamedIn, placeUnder, plainName } from './names.ts';
import { type Place, type Reading, shareOf } from './reading.ts';

export interface Line {
  /** From 1. Blank lines count, but are not given. */
  readonly number: number;
  readonly text: string;
  /** A row with several cells, which is no heading. */
  readonly isWide?: boolean;
}

export interface Sorted<Kind extends Line> {
  readonly body: (Kind & { readonly place: Place })[];
  readonly skipped: { readonly reason: 'headings' | 'comments'; readonly text: string }[];
}

/** "#kale" is a hashtag, so a comment needs a space or a second word. */
const COMMENT =
  /^(?:#+(?:\s|$)|#[^\s,;]*\s+[^\s#=|→-]|\/\/|;(?:\s|;)|--\s|<!--|\/\*(?!.*\/[a-z]*$)|\/\*.*\*\/$)/;
const TRAILING_COMMENT = /\s(?:#|\/\/)\s[^"]{0,200}$/;
const RULE = /^(?:[-=_~─━]{3,}|```\w*|\.{3})$/;
const MARKED_HEADING = /^(?:[^:]*[\p{L})*][:：]\**|\[\p{L}[\p{L} _-]{2,}\]|([-=])\1+\s.*\s\1+|:\s\p{L}.*)$/u;
const INLINE_HEADING = /^([^:：=]{1,40})[:：=]\s*(\S.*)$/;
const TITLE =
  /\b(?:word ?lists?|(?:block|black|allow|white) ?list\b.|list of|exported|(?:bad|banned|blocked|allowed|swear) words|words to|last updated)\b|^(?:text|entry|profanity)$/i;
const LONGEST_HEADING = 200;

/** Gives a test for the headings that have no mark, and are known by their wording or by the lines around them. */
function plainHeadingTest(lines: readonly Line[]): (index: number, isFirst: boolean) => boolean {
  const isApart = (index: number): boolean => index > 0 && lines[index]?.number > lines[index - 1].number + 1;
  const gapCount = lines.filter((_, index) => isApart(index)).length;
  const isBulleted = lines.length > 2 && shareOf(lines, ({ text }) => hasBullet(text)) > 0.5;
  const isLowerCase = shareOf(lines, ({ text }) => /^\p{Lu}/u.test(text)) <= 0.5;
  // One word in capitals may be an abbreviation. Several, each above its own block, are headings.
  const isShouted = (index: number): boolean =>
    isLowerCase &&
    (index === 0 || isApart(index)) &&
    !isApart(index + 1) &&
    /^\p{Lu}[\p{Lu} &/]{3,}$/u.test(lines[index].text);
  const hasShouted = lines.filter((_, index) => isShouted(index)).length > 1;
  return (index, isFirst) => {
    const [text, next] = [unquoted(lines[index].text), lines[index + 1]?.text];
    if (next === undefined || /[=|,→]|->/.test(text.replace(/, /g, ''))) return false;
    if (/^={3,}$/.test(next) || (isBulleted && hasBullet(next)) || (hasShouted && isShouted(index)))
      return true;
    const isCapital = /^\p{Lu}/u.test(text);
    const isSetOff = isApart(index) && gapCount * 2 < lines.length;
    // A list may itself hold "blacklist" and "whitelist", one after the other.
    if ((isFirst || isSetOff || RULE.test(next) || (isCapital && isLowerCase)) && isListTitle(text))
      return isFirst ? isCapital || !isListTitle(next) : listNamedIn(text, true) !== undefined;
    if (!isFirst) return false;
    const standsAlone = lines.length > 2 && gapCount === 1 && isApart(index + 1);
    return (
      (TITLE.test(text) && text.split(', ').length < 3) ||
      (isCapital && text.includes(' ') && (standsAlone || RULE.test(next)))
    );
  };
}

/** A Markdown heading is written like a comment. "# Allowed (for now)" starts a section, and a sentence does not. */
function startsSection(comment: string): boolean {
  const opening = plainName(comment.split(/[(:,.]|\s[-–—]\s/).find((part) => /\p{L}/u.test(part)) ?? '');
  const firstWords = opening.split(' ', 2).join(' ');
  return (
    isListTitle(opening) ||
    placeUnder(opening).severity !== undefined ||
    (isListTitle(firstWords) && listNamedIn(firstWords) !== undefined)
  );
}

export function sortLines<Kind extends Line>(lines: readonly Kind[], outer: Place = {}): Sorted<Kind> {
  const { body, skipped }: Sorted<Kind> = { body: [], skipped: [] };
  const isPlainHeading = plainHeadingTest(lines);
  let place = outer;
  let isInComment = false;

  for (const [index, line] of lines.entries()) {
    const { text, isWide } = line;
    if (isInComment || COMMENT.test(text) || (text[0] === '#' && isListTitle(text) && listNamedIn(text))) {
      isInComment = (isInComment || /^(?:\/\*|<!--)/.test(text)) && !/\*\/|-->/.test(text);
      if (startsSection(text)) place = placeUnder(text, place);
      skipped.push({ reason: 'comments', text });
      continue;
    }
    if (RULE.test(text)) continue;
    const mayHead = !isWide && text.length <= LONGEST_HEADING;
    if (
      mayHead &&
      (MARKED_HEADING.test(text) || (!hasBullet(text) && isPlainHeading(index, body.length === 0)))
    ) {
      place = placeUnder(text, place);
      skipped.push({ reason: 'headings', text });
      continue;
    }
    if (isWide !== undefined) {
      body.push({ ...line, place });
      continue;
    }
    const comment = TRAILING_COMMENT.exec(text)?.[0];
    if (comment) skipped.push({ reason: 'comments', text: comment.trim() });
    let words = comment ? text.slice(0, -comment.length).trim() : text;
    const [, heading, rest] = INLINE_HEADING.exec(words) ?? [];
    if (heading && isListTitle(heading) && (/[,;]/.test(rest) || words[heading.length] !== '=')) {
      place = placeUnder(heading, place);
      skipped.push({ reason: 'headings', text: heading.trim() });
      words = rest;
    }
    body.push({ ...line, text: words, place });
  }
  return { body, skipped };
}

/** The lines that hold words: the body, unless the caller wants the other lines as words too. */
export function wordLinesOf<Kind extends Line>(
  reading: Reading,
  lines: readonly Kind[],
  { body, skipped }: Sorted<Kind>,
): Sorted<Kind>['body'] {
  const texts = skipped.map(({ text }) => text);
  if (texts.length > 0 && !reading.isOn('hasHeadings', true, texts))
    return lines.map((line) => ({ ...line, place: {} }));
  for (const { reason, text } of skipped) reading.leftOut.add(reason, text);
  return body;
}
