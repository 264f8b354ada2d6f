/** Reads word lists and settings files as the extension imports them, and says what it left out. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import sentences from '../locales/en/backup.json' with { type: 'json' };
import { type Imported, ImportProblem } from '../settings/backup/imported.ts';
import { readImport } from '../settings/backup/read-file.ts';
import type { Settings } from '../settings/model/schema.ts';
import { MAX_FILE_BYTES, WordListError } from '../word-lists/problem.ts';
import type { ListName } from '../word-lists/reading.ts';
import { messageOf, warn } from './io/terminal.ts';

const MOST_NAMED = 5;

function warnLeftOut(path: string, reason: string, items: readonly string[]): void {
  const named = items.slice(0, MOST_NAMED).map((item) => `"${item}"`);
  if (items.length > MOST_NAMED) named.push(`and ${items.length - MOST_NAMED} more`);
  warn(`${path}: Left out: ${reason}${named.length > 0 ? ` (${named.join(', ')})` : ''}.`);
}

function problemOf(error: unknown): string {
  if (!(error instanceof ImportProblem || error instanceof WordListError)) return messageOf(error);
  return sentences[`importProblem_${error.code}`].replace(/\$(\d)/g, (_, slot) =>
    String(error.details[slot - 1]),
  );
}

/** `misfitOf` says why a file that could be read is of the wrong kind. */
async function read(
  path: string,
  list: ListName | undefined,
  misfitOf: (imported: Imported) => string | false,
): Promise<Settings> {
  try {
    // One byte past the limit is enough to have it refused.
    const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
    const imported = await readImport(new File([bytes], basename(path)), list && { list });
    const misfit = misfitOf(imported);
    if (misfit) throw new Error(misfit);
    const { settings, notes, encoding } = imported;
    if (encoding) warn(`${path}: It is not UTF-8, and was read as ${encoding}.`);
    for (const [code, items] of notes.items) warnLeftOut(path, sentences[`importNote_${code}`], [...items]);
    const sites = Object.keys(settings.sites);
    if (sites.length > 0) warnLeftOut(path, 'Rules for single sites', sites);
    return settings;
  } catch (error) {
    throw new Error(`${path}: ${problemOf(error)}`);
  }
}

export function readSettings(path: string): Promise<Settings> {
  return read(
    path,
    undefined,
    ({ list }) =>
      list !== undefined &&
      list.reading.made.shape !== 'structured' &&
      'It is not a settings file. For a word list, use --words.',
  );
}

/** `list` takes the words, unless the file sorts them into both lists. */
export function readWords(path: string, list: ListName): Promise<Pick<Settings, ListName>> {
  return read(path, list, ({ source, settings }) => {
    if (source !== 'words') return 'It is a settings file. Use --settings.';
    return settings.blocked.length + settings.allowed.length === 0 && 'The list has no words.';
  });
}
