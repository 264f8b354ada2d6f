import { signal } from '@preact/signals';
import { type Imported, ImportProblem } from '../../../settings/backup/imported.ts';
import { type ReadOptions, readBackupFile } from '../../../settings/backup/read-file.ts';
import { t } from '../../i18n.ts';
import { reasonOf } from '../../state.ts';
import { maskLanguagesOf } from '../mask-languages.ts';

export interface Draft {
  readonly name: string;
  readonly imported: Imported;
  /** Reads the same file again with another choice. */
  readonly reread?: (options: ReadOptions) => void;
}

/** What is being previewed, what went wrong, or that an import is done. */
export const importing = signal<{ draft?: Draft; problem?: string; isDone?: boolean }>({});

let latestRead = 0;

export function closeImport(): void {
  latestRead++;
  importing.value = {};
}

async function readMasked(file: File, options: ReadOptions): Promise<Imported> {
  const imported = await readBackupFile(file, { language: navigator.language, ...options });
  await maskLanguagesOf(imported.settings);
  return imported;
}

export async function openFile(file: File, options: ReadOptions = {}): Promise<void> {
  const read = ++latestRead;
  const reread = (more: ReadOptions): Promise<void> => openFile(file, { ...options, ...more });
  const next = await readMasked(file, options).then(
    (imported) => ({ draft: { name: file.name, imported, reread } }),
    (error) => {
      const cause =
        error instanceof ImportProblem ? t(`importProblem_${error.code}`, ...error.details) : reasonOf(error);
      return { problem: t('importFailed', file.name, cause) };
    },
  );
  if (read === latestRead) importing.value = next;
}
