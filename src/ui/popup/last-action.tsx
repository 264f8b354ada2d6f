import type { VNode } from 'preact';
import { t } from '../i18n.ts';
import { save } from '../state.ts';
import { lastAction } from './actions.ts';

export function LastAction(): VNode {
  const { text, undo } = lastAction.value ?? {};

  async function takeBack(button: HTMLElement): Promise<void> {
    if (!(undo && (await save(undo)))) return;
    button.parentElement?.focus();
    lastAction.value = { text: t('actionUndone') };
  }

  return (
    <div class="last-action" role="status" tabIndex={-1}>
      {text && <span>{text}</span>}
      {undo && (
        <button type="button" class="button small" onClick={(event) => takeBack(event.currentTarget)}>
          {t('actionUndo')}
        </button>
      )}
    </div>
  );
}
