import { readFileSync } from 'node:fs';
import { readImport } from '../../../src/settings/backup/read-file.ts';

export const read = (name, content, options = {}) => readImport(new File([content], name), options);
export const sample = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
export const notesOf = ({ notes }) =>
  Object.fromEntries([...notes.items].map(([code, items]) => [code, [...items]]));
