import type { VNode } from 'preact';
import { MAX_WORD_LENGTH } from '../../engine/checks.ts';
import type { SettingsChange } from '../../settings/model/changes.ts';
import { identityOf } from '../../settings/model/words.ts';
import { sendToWorker } from '../../shared/send.ts';
import { AddForm, type Fault } from '../components/add-form.tsx';
import { t } from '../i18n.ts';
import { save, settings } from '../state.ts';
import { maskedName } from '../word-names.ts';
import { lastAction } from './actions.ts';

function blocking(word: string): SettingsChange {
  return { type: 'add-words', list: 'blocked', entries: [word] };
}

/** A listed word can be blocked again while something keeps it in view. */
async function findRepeat(word: string): Promise<Fault> {
  const reply = await sendToWorker({ type: 'find-moves', change: blocking(word) }).catch(() => undefined);
  return reply?.ok && !reply.moves ? t('alreadyBlocked') : undefined;
}

function findFault(word: string): Fault | Promise<Fault> {
  if (word.length > MAX_WORD_LENGTH) return t('wordTooLong', MAX_WORD_LENGTH);
  const identity = identityOf(word);
  return settings.value.blocked.some((entry) => identityOf(entry) === identity)
    ? findRepeat(word)
    : undefined;
}

async function block(word: string): Promise<boolean> {
  lastAction.value = undefined;
  const isSaved = await save(blocking(word));
  // It has an Undo by now if it moved anything.
  if (isSaved) lastAction.value = { ...lastAction.peek(), text: t('wordBlocked', maskedName(word)) };
  return isSaved;
}

export function QuickAdd(): VNode {
  return (
    <AddForm
      label={t('quickAddLabel')}
      placeholder={t('quickAddPlaceholder')}
      findFault={findFault}
      onAdd={block}
    />
  );
}
