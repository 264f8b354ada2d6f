import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { ExportCard } from '../backup/export-card.tsx';
import { ImportCard } from '../backup/import-card.tsx';
import { RecoveryCard } from '../backup/recovery-card.tsx';
import { SyncCard } from '../backup/sync-card.tsx';
import { fileDrafts } from '../preview/draft.ts';
import '../backup/backup.css';

export function BackupSection(): VNode {
  useEffect(() => () => fileDrafts.show(), []);
  return (
    <>
      <ExportCard />
      <ImportCard />
      <RecoveryCard />
      <SyncCard />
    </>
  );
}
