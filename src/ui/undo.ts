import { computed, signal } from '@preact/signals';
import type { Moves } from '../shared/messages.ts';

export interface Deletion {
  /** A function, so that a word in it is masked or not as the user now wishes. */
  readonly describe?: () => string;
  readonly moves?: Moves;
  /** Puts back only what was deleted, so that later edits stay. Resolves to whether it could. */
  readonly takeBack: () => Promise<boolean>;
}

const deletions = signal<readonly Deletion[]>([]);

export const lastDeletion = computed(() => deletions.value.at(-1));

export function offerUndo(deletion: Deletion): void {
  deletions.value = [...deletions.value, deletion];
}

/** Takes back the latest deletion. If that cannot be saved, it stays on offer. */
export async function undo(): Promise<void> {
  const deletion = lastDeletion.value;
  if (!deletion) return;
  deletions.value = deletions.value.slice(0, -1);
  if (!(await deletion.takeBack())) offerUndo(deletion);
}

export function forgetDeletions(): void {
  deletions.value = [];
}
