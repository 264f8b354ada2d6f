/** Reads rows of cells, from a table or from records: which column holds the words, and which their options. */
import { type Column, columnNamed } from './headers.ts';
import { areShort, columnHolding, holdsLabels, isFalse, isFlag, isTrue, valuesIn } from './labels.ts';
import { bulletRemover } from './marks.ts';
import { listNamedIn, namesWords, placeUnder, plainName } from './names.ts';
import { WordListError } from './problem.ts';
import { categoryNamed, matchNamed } from './ratings.ts';
import { type Item, type Place, type Reading, shareOf } from './reading.ts';

export interface Row {
  /** From 1, as a spreadsheet numbers it. */
  readonly number: number;
  /** A cell that holds several values has a line break after each. */
  readonly cells: readonly string[];
  readonly place?: Place;
}

type Layout = (Column | undefined)[];
type Options = { -readonly [Key in keyof Item]?: Item[Key] };

const MOST_COLUMNS = 50;

const valuesOf = (cell: string, separator = /\n/): string[] =>
  cell
    .split(cell.includes('\n') ? '\n' : separator)
    .map((value) => value.trim())
    .filter(Boolean);

/** The columns that hold words: those that are called so, or else the first that holds no labels. */
function guessWordColumns(
  named: Layout,
  values: readonly string[][],
  header: readonly string[],
  rowCount: number,
): number[] {
  const isText = (index: number): boolean => values[index].length > 0 && !values[index].every(isFlag);
  const all = [...named.keys()].filter(isText);
  const called = all.filter((index) => named[index] === 'word');
  // Beside "Blocked", "Allowed" holds words too. Beside "Word", "Related words" may not.
  const isSibling = (index: number): boolean =>
    Object.values(placeUnder(header[index])).some(Boolean) ||
    plainName(header[index]) === plainName(header[called[0]]);
  if (called.length > 0) return called.filter(isSibling);
  const isFree = (index: number): boolean => !holdsLabels(values[index], rowCount);
  const ranks: ((index: number) => unknown)[] = [
    (index) => named[index] === 'match' && !values[index].some(matchNamed),
    (index) => named[index] === 'text' && isFree(index),
    (index) => !named[index] && namesWords(header[index] ?? '') && isFree(index),
    (index) => named[index] === 'pattern',
    (index) => !named[index] && isFree(index),
    (index) => plainName(header[index] ?? '') === 'id' && isFree(index),
    (index) =>
      (!named[index] || named[index] === 'text') && values[index].some((value) => /\p{L}/u.test(value)),
    (index) => !named[index] || named[index] === 'text',
  ];
  return ranks.map((holds) => all.filter(holds).slice(0, 1)).find((found) => found.length > 0) ?? [];
}

function layoutOf(reading: Reading, rows: readonly Row[], header: readonly string[] = []): Layout {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.length);
  const values = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => valuesIn(rows, index));
  const named = values.map((own, index) => (header[index] ? columnNamed(header[index]) : columnHolding(own)));
  if (reading.isExact) return named;
  const guessed = guessWordColumns(named, values, header, rows.length);
  const labels = values.map((own, index) => (own.length > 0 ? header[index] || own[0] : ''));
  let words = guessed;
  // Of several tables in one file, the first is the one that the caller can pick from.
  const isOpen = reading.columns.length === 0 || `${reading.columns}` === `${labels}`;
  if (isOpen && guessed.length < 2 && labels.filter(Boolean).length > 1) {
    reading.columns = labels;
    const chosen = guessed.length > 0 ? reading.choose('wordColumn', guessed[0]) : reading.given.wordColumn;
    if (chosen !== undefined) words = labels[chosen] ? [chosen] : [];
  }
  if (words.length === 0) throw new WordListError('noWordColumn');
  const layout = named.map((column, index) =>
    words.includes(index) ? 'word' : column === 'word' ? undefined : column,
  );

  const next = words[0] + 1;
  const isSpare = (index: number): boolean =>
    values[index]?.length > 0 && (!layout[index] || layout[index] === 'text');
  if (words.length === 1 && isSpare(next) && !layout.includes('replacement')) {
    // Where only labels follow, the second column is a replacement, unless it reads like a label or a remark itself.

    const isMask = shareOf(values[next], (value) => value.includes('*')) > 0.5;
    const isPair =
      labels.every(
        (label, index) =>
          !label ||
          index === words[0] ||
          index === next ||
          (index > next && holdsLabels(values[index], rows.length)),
      ) &&
      areShort(values[next]) &&
      (isMask || !holdsLabels(values[next], values[next].length));
    const isNamed = header[next] !== undefined && named[words[0]] === 'word';
    const examples = rows.slice(0, 3).map(({ cells }) => `${cells[words[0]]} → ${cells[next] ?? ''}`);
    if (reading.isOn('hasPairs', isPair && !isNamed, examples)) layout[next] = 'replacement';
  }
  return layout;
}

/** Reads one cell that is not the word. False if it has no use. */
function readOption(options: Options, column: Column | undefined, cell: string, row: Row): boolean {
  const list = column === 'list' || column === 'kind' ? listNamedIn(cell) : undefined;
  if (list) options.list = list;
  else if (column === 'list') throw new WordListError('unknownList', row.number, cell);
  else if (column === 'kind' && matchNamed(cell)) options.match = cell;
  else if (column === 'kind' && categoryNamed(cell)) options.category = cell;
  else if (column === 'exceptions') options.exceptions = valuesOf(cell, /[,;|]/);
  else if (column === 'isPartial' || (column === 'pattern' && isFlag(cell))) {
    if (isTrue(cell)) options.match = column === 'pattern' ? 'regex' : (options.match ?? 'inside');
  } else if (column === 'replacement') options.replacement = cell.endsWith('\n') ? valuesOf(cell)[0] : cell;
  else if (
    column === 'site' ||
    column === 'match' ||
    column === 'category' ||
    column === 'severity' ||
    column === 'options'
  )
    options[column] = cell;
  else return column === 'isOn' || column === 'forms';
  return true;
}

/** Under the name `match`, lists give a word's spellings as "kale|ka*le", where a star repeats a letter. */
function spellingsIn(cell: string, { cells }: Row): string[] {
  const plain = cell.replaceAll('*', '').split('|');
  const isNamedSo = cells.some(
    (other) => other !== cell && plain.some((word) => plainName(word) === plainName(other)),
  );
  return /[()[\]\\]/.test(cell) ? [cell] : isNamedSo ? plain : cell.split('|');
}

export function readColumns(reading: Reading, rows: readonly Row[], header?: readonly string[]): void {
  if (rows.length === 0) return;
  const layout = layoutOf(reading, rows, header);
  const wordColumns = [...layout.keys()].filter((index) => layout[index] === 'word');
  const withoutBullet = bulletRemover(valuesIn(rows, wordColumns[0]));
  const places = layout.map((_, index) =>
    Object.entries(placeUnder(header?.[index] ?? '')).filter(([, value]) => value),
  );
  const named = layout.map((_, index) => columnNamed(header?.[index] ?? ''));
  const [forms, isOn, pattern] = (['forms', 'isOn', 'pattern'] as const).map((name) => layout.indexOf(name));

  for (const row of rows) {
    const { number, cells, place } = row;
    const options: Options = {};
    for (const [index, cell] of cells.entries()) {
      const isOnlyText = index === pattern && !isFlag(cell) && !cells[wordColumns[0]];
      if (isOnlyText && cell) reading.add({ ...place, number, word: cell, holdsPatterns: true });
      else if (cell && layout[index] !== 'word' && !readOption(options, layout[index], cell, row))
        reading.leftOut.add('columns', header?.[index] || cell.trim());
    }
    for (const index of wordColumns) {
      const cell = cells[index] ?? '';
      const words = reading.isExact
        ? [cell]
        : named[index] === 'match'
          ? spellingsIn(cell, row)
          : valuesOf(cell).map(withoutBullet);
      for (const word of [...words, ...valuesOf(cells[forms] ?? '', /[,;|]/)].filter(Boolean)) {
        if (isFalse(cells[isOn] ?? '')) reading.leftOut.add('switchedOff', word);
        else reading.add({ ...place, ...Object.fromEntries(places[index]), ...options, number, word });
      }
    }
  }
}
