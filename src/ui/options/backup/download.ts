const KEEP_ADDRESS_MS = 60_000;

/** Saves `text` as, say, `minced-settings-2026-05-01.json`. Returns its size in bytes. */
export function download(name: string, extension: 'json' | 'csv', text: string, date = new Date()): number {
  const blob = new Blob([text], { type: extension === 'csv' ? 'text/csv' : 'application/json' });
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) =>
    `${part}`.padStart(2, '0'),
  );
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = `minced-${name}-${day.join('-')}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
  return blob.size;
}
