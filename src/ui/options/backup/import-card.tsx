import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Card } from '../../components/card.tsx';
import { Notice } from '../../components/notices.tsx';
import { t } from '../../i18n.ts';
import { ImportPreview } from './import-preview.tsx';
import { closeImport, importing, openFile } from './import-state.ts';

export function ImportCard(): VNode {
  const { draft, problem, isDone } = importing.value;
  const input = useRef<HTMLInputElement>(null);

  function choose(): void {
    const file = input.current?.files?.[0];
    if (!file || !input.current) return;
    closeImport();
    openFile(file);
    // So that the same file, once corrected, can be chosen again.
    input.current.value = '';
  }

  function finish(wasImported: boolean): void {
    importing.value = { isDone: wasImported };
    input.current?.focus();
  }

  return (
    <Card title={t('importTitle')} hint={t('importHint')}>
      <label class="file-drop">
        <input ref={input} type="file" accept=".json,.txt,.csv,.tsv" onChange={choose} />
        <span class="button">{t('importChoose')}</span>
        <span class="hint">{t('importDrop')}</span>
      </label>
      {problem && <Notice text={problem} />}
      {draft && <ImportPreview draft={draft} onFinish={finish} />}
      <p role="status" class="backup-status">
        {isDone && t('importDone')}
      </p>
    </Card>
  );
}
