import type { WordEntry } from '../../../settings/model/schema.ts';
import type { WordListName } from '../../../settings/model/words.ts';
import type { Moves } from '../../../shared/messages.ts';
import { sendToWorker } from '../../../shared/send.ts';

export interface Addition {
  readonly list: WordListName;
  readonly host?: string;
  readonly entries: readonly WordEntry[];
}

/** What adding these would move. Nothing is changed. Rejects if they could not be added. */
export async function findMoves(additions: readonly Addition[]): Promise<Moves> {
  const changes = additions.map(({ list, host, entries }) => ({
    type: 'add-words' as const,
    list,
    host,
    entries,
  }));
  const reply = await sendToWorker({ type: 'find-moves', change: { type: 'several', changes } });
  if (!reply.ok) throw new Error(reply.error);
  return reply.moves ?? { fromAllowed: [], fromBlocked: [], switchedOn: [], switchedOff: [] };
}
