import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { ExportCard } from '../backup/export-card.tsx';
import { ImportCard } from '../backup/import-card.tsx';
import { closeImport } from '../backup/import-state.ts';
import { RecoveryCard } from '../backup/recovery-card.tsx';
import { SyncCard } from '../backup/sync-card.tsx';
import '../backup/backup.css';

export function BackupSection(): VNode {
  useEffect(() => closeImport, []);
  return (
    <>
      <ExportCard />
      <ImportCard />
      <RecoveryCard />
      <SyncCard />
    </>
  );
}
