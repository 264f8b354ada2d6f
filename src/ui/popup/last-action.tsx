import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { lastAction, saveAll } from './actions.ts';

export function LastAction(): VNode {
  const { text, undo = [] } = lastAction.value ?? {};

  async function takeBack(button: HTMLElement): Promise<void> {
    if (!(await saveAll(undo))) return;
    button.parentElement?.focus();
    lastAction.value = { text: t('actionUndone'), undo: [] };
  }

  return (
    <div class="last-action" role="status" tabIndex={-1}>
      {text && <span>{text}</span>}
      {undo.length > 0 && (
        <button type="button" class="button small" onClick={(event) => takeBack(event.currentTarget)}>
          {t('actionUndo')}
        </button>
      )}
    </div>
  );
}
