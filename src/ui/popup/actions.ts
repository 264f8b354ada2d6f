import { signal } from '@preact/signals';
import browser from 'webextension-polyfill';
import {
  DEFERRED_KEY,
  type Moves,
  type Outcome,
  RECEIPT_KEY,
  type Receipt,
  type UserRequest,
  type WordOnSite,
  type WorkerReplies,
} from '../../shared/messages.ts';
import { sendToWorker } from '../../shared/send.ts';
import { t } from '../i18n.ts';
import { failure, reasonOf, store } from '../state.ts';
import { lastDeletion } from '../undo.ts';
import { withUnlock } from '../unlock.tsx';
import { findTabId, refreshTab } from './tab.ts';

interface Action {
  readonly text?: string;
  readonly moves?: Moves;
  /** Resolves to whether it took the action back. */
  readonly takeBack?: () => Promise<boolean>;
  readonly textOnceUndone?: string;
}

/** What was last done to a word or a rule. */
export const lastAction = signal<Action | undefined>(undefined);

/** The page is a window of its own that only tells what a menu item moved. */
export const isReceipt = signal(new URLSearchParams(location.search).has('receipt'));

lastDeletion.subscribe((deletion) => {
  if (deletion) lastAction.value = { ...deletion, text: deletion.describe?.() };
});

function showFailure(error: unknown): undefined {
  failure.value = t('actionFailed', reasonOf(error));
}

/**
 * Resolves to the reply if the worker did it. If not, the popup says why.
 * The popup may close right after a click, so each action is one message, sent before anything is awaited.
 */
export async function request<Message extends UserRequest>(
  message: Message,
): Promise<Extract<WorkerReplies[Message['type']], { ok: true }> | undefined> {
  try {
    const reply: Outcome = await withUnlock(() => sendToWorker(message));
    if (!reply.ok) return showFailure(reply.error);
    failure.value = undefined;
    await refreshTab();
    return reply as Extract<WorkerReplies[Message['type']], { ok: true }>;
  } catch (error) {
    return showFailure(error);
  }
}

/** `name` is the word as the popup shows it. */
export async function allowWord(word: WordOnSite, name: string): Promise<void> {
  const { moves, undo } = (await request({ type: 'allow-word', ...word })) ?? {};
  // The second click of two finds nothing to do, and must leave the first one's Undo.
  if (undo)
    lastAction.value = {
      text: t('wordAllowed', name),
      moves,
      takeBack: () => store(undo),
      textOnceUndone: t('actionUndone'),
    };
}

async function takeFromSession<Value>(key: string): Promise<Value | undefined> {
  const { [key]: value } = await browser.storage.session.get(key);
  await browser.storage.session.remove(key);
  return value as Value | undefined;
}

function showReceipt({ moves, undo }: Receipt = {}): void {
  isReceipt.value = true;
  lastAction.value = { moves, takeBack: undo && (() => store(undo)), textOnceUndone: t('movesUndone') };
}

/**
 * A shortcut or menu item opens the popup in a window if it moved something, to say so. So does one that was refused,
 * to ask for the password or say why.
 */
export async function followUpRequest(): Promise<void> {
  if (isReceipt.value) return showReceipt(await takeFromSession<Receipt>(RECEIPT_KEY));
  const deferred =
    new URLSearchParams(location.search).has('deferred') &&
    (await takeFromSession<UserRequest>(DEFERRED_KEY));
  const reply = deferred && (await request(deferred));
  if (!reply) return;
  if ('moves' in reply && reply.moves) showReceipt(reply);
  else await closeWindow();
}

/** Firefox for Android has no windows, so there this page is a tab, which leads back to the one that asked. */
export async function closeWindow(): Promise<void> {
  if (browser.windows) return window.close();
  // That tab may have been closed meanwhile.
  await browser.tabs.update(await findTabId(), { active: true }).catch(() => {});
  const own = await browser.tabs.getCurrent();
  if (own?.id !== undefined) await browser.tabs.remove(own.id);
}

export async function requestAccess(origin: string): Promise<void> {
  const answer = browser.permissions.request({ origins: [origin] });
  // Firefox asks underneath the popup.
  if (import.meta.env.FIREFOX && !location.search) window.close();
  await answer.then(refreshTab, showFailure);
}

export async function openOptions(): Promise<void> {
  await browser.runtime.openOptionsPage();
  // Firefox leaves the popup open over the new tab.
  window.close();
}
