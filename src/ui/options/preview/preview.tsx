/** The one preview of a file or a paste: how it was read, what it holds, what was left out, and what it clashes with. */
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Imported } from '../../../settings/backup/imported.ts';
import type { SettingsChange } from '../../../settings/model/changes.ts';
import type { WordEntry } from '../../../settings/model/schema.ts';
import type { Moves } from '../../../shared/messages.ts';
import { sendToWorker } from '../../../shared/send.ts';
import { LIST_NAMES } from '../../../word-lists/reading.ts';
import { t } from '../../i18n.ts';
import { shownBuiltIn } from '../words/describe.ts';
import type { Draft } from './draft.ts';
import { ReadingFields } from './reading-fields.tsx';
import { type Finding, Findings } from './samples.tsx';
import './preview.css';

interface PreviewProps {
  readonly draft: Draft;
  /** What adding would send to the worker. */
  readonly change: SettingsChange;
  readonly overruled: ReadonlySet<WordEntry>;
}

const MOVES = ['fromAllowed', 'switchedOn', 'fromBlocked', 'switchedOff'] as const;

/** Undefined until the worker has answered. If it cannot make the change, adding says why. */
function useMoves(change: SettingsChange): Moves | undefined {
  const [answer, setAnswer] = useState<{ change: SettingsChange; moves?: Moves }>();
  useEffect(() => {
    sendToWorker({ type: 'find-moves', change }).then(
      (reply) => reply.ok && setAnswer({ change, moves: reply.moves }),
      () => {},
    );
  }, [change]);
  return answer?.change === change ? answer.moves : undefined;
}

function wordsOf({ settings }: Imported): Finding[] {
  return LIST_NAMES.flatMap((list) => {
    const items = [settings, ...Object.values(settings.sites)].flatMap(
      (rule): WordEntry[] => rule[list] ?? [],
    );
    return items.length > 0 ? { text: t('importLine', t(`backupName_${list}`), items.length), items } : [];
  });
}

function leftOutOf({ notes, list }: Imported): Finding[] {
  const findings = [...notes.items].map(([code, items]) => ({
    text: t(`importNote_${code}`),
    items: [...items],
  }));
  return list?.repeatCount
    ? [...findings, { text: t('listRepeats', list.repeatCount), items: [] }]
    : findings;
}

export function Preview({ draft, change, overruled }: PreviewProps): VNode {
  const { imported } = draft;
  const moves = useMoves(change);
  const clashes = [
    ...MOVES.map((kind) => ({
      text: t(`listClash_${kind}`),
      items: moves?.[kind].map((word) => (kind.startsWith('switched') ? shownBuiltIn(word) : word)) ?? [],
    })),
    { text: t('listClash_policy'), items: [...overruled] },
  ];
  return (
    <>
      <ReadingFields {...draft} />
      <Findings name="found" title={t('listFoundTitle')} findings={imported.list ? wordsOf(imported) : []} />
      <Findings
        name="left-behind"
        title={t(imported.list ? 'listLeftOutTitle' : 'importNotesTitle')}
        findings={leftOutOf(imported)}
      />
      <Findings
        name="clashes"
        title={t('listClashesTitle')}
        findings={clashes.filter(({ items }) => items.length > 0)}
      />
    </>
  );
}
