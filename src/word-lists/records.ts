/** Reads the records and maps of JSON or YAML, each as a table. */
import { isObject } from '../engine/checks.ts';
import { readColumns } from './columns.ts';
import { columnNamed } from './headers.ts';
import { isFlag } from './labels.ts';
import { placeUnder } from './names.ts';
import { checkItemCount } from './problem.ts';
import { categoryNamed, isNumber, severityNamed } from './ratings.ts';
import type { Place, Reading } from './reading.ts';

export type Member = [key: string, value: unknown];

const MOST_KEYS = 50;

export const isCollection = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const textOf = (value: unknown): string =>
  value == null || isCollection(value) ? '' : String(value).trim();

function cellOf(value: unknown): string {
  return Array.isArray(value) ? value.map((one) => `${textOf(one)}\n`).join('') : textOf(value);
}

export function readRows(
  reading: Reading,
  rows: readonly unknown[][],
  place: Place,
  header?: readonly string[],
): void {
  const first = reading.items.length + 1;
  readColumns(
    reading,
    rows.map((row, index) => ({ number: first + index, cells: row.map(cellOf), place })),
    header,
  );
}

export function readRecords(
  reading: Reading,
  records: readonly Record<string, unknown>[],
  place: Place,
): void {
  const keys = [...new Set(records.flatMap((record) => Object.keys(record)))].slice(0, MOST_KEYS);
  const wordKeys = keys.filter((key) => columnNamed(key) === 'word');
  // Beside a record's word, a list of allowed words holds its exceptions.
  const header = keys.map((key) =>
    wordKeys.indexOf(key) > 0 && placeUnder(key).list === 'allowed' && !placeUnder(wordKeys[0]).list
      ? 'exceptions'
      : key,
  );
  const rows = records.map((record) => keys.map((key) => (Object.hasOwn(record, key) ? record[key] : '')));
  readRows(reading, rows, place, header);
}

/** The option that the values of a map give. Some maps have a 1 for each word, which rates nothing. */
function optionOf(texts: readonly string[]): 'severity' | 'category' | 'enabled' | 'replacement' {
  if (texts.every(isFlag) || (texts.every(isNumber) && new Set(texts).size === 1)) return 'enabled';
  if (texts.every((text) => isNumber(text) || severityNamed(text))) return 'severity';
  return texts.every(categoryNamed) ? 'category' : 'replacement';
}

/** A map from each word to its replacement, its severity, a flag, or a record of options. */
export function readMap(reading: Reading, members: readonly Member[], place: Place): void {
  checkItemCount(members.length);
  const filled = members.filter(([, value]) => textOf(value) !== '');
  const option = optionOf(filled.map(([, value]) => textOf(value)));
  // In a map from numbers to words, it is the values that count.
  if (option === 'replacement' && members.length > 1 && members.every(([key]) => isNumber(key))) {
    readRows(reading, members, place);
    return;
  }
  const examples = filled.slice(0, 3).map(([word, value]) => `${word} → ${textOf(value)}`);
  const keepsValues = option !== 'replacement' || reading.isOn('hasPairs', true, examples);
  const records = members.map(([word, value]) => {
    if (isObject(value)) return { word, ...value };
    if (typeof value === 'boolean') return { word, enabled: value };
    return keepsValues ? { word, [option]: value } : { word };
  });
  readRecords(reading, records, place);
}
