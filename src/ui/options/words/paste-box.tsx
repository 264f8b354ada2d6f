import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { MAX_LIST_ENTRIES } from '../../../engine/options.ts';
import { planAdding } from '../../../settings/backup/adding.ts';
import type { Imported } from '../../../settings/backup/imported.ts';
import type { WordListName } from '../../../settings/model/words.ts';
import { Fault } from '../../components/text-field.tsx';
import { t } from '../../i18n.ts';
import { isSaving, policy, save, settings } from '../../state.ts';
import { Drafts } from '../preview/draft.ts';
import { Preview } from '../preview/preview.tsx';

interface PasteBoxProps {
  readonly list: WordListName;
  readonly host?: string;
  /** Is added to the box whenever it changes. */
  readonly pasted: string;
  /** Gets a sentence on what was added. */
  readonly onAdded: (outcome: string) => void;
}

/** Someone who types a list is not interrupted at each letter. */
const TYPING_PAUSE_MS = 150;

export function PasteBox({ list, host, pasted, onAdded }: PasteBoxProps): VNode {
  const drafts = useMemo(() => new Drafts(), []);
  const box = useRef<HTMLTextAreaElement>(null);
  const readText = useRef('');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const { draft, problem } = drafts.state.value;
  const planFor = (imported: Imported): ReturnType<typeof planAdding> =>
    planAdding(settings.peek(), imported.settings, policy.peek(), host);
  const plan = useMemo(() => draft && planFor(draft.imported), [draft, settings.value]);
  const isSettings = draft !== undefined && draft.imported.source !== 'words';
  const fault = isSettings
    ? t('pasteIsSettings')
    : plan?.isOverfull
      ? t('importOverfull', MAX_LIST_ENTRIES)
      : problem;

  async function read(): Promise<void> {
    clearTimeout(timer.current);
    const text = box.current?.value ?? '';
    if (text.trim() === '') drafts.show();
    // Which list the words are for does not change with the words.
    else
      await drafts.open(text, {
        usualList: list,
        list: drafts.state.peek().draft?.imported.list?.reading.given.list,
      });
    readText.current = text;
  }

  function readSoon(): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(read, TYPING_PAUSE_MS);
  }

  useEffect(() => () => clearTimeout(timer.current), []);
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.value += pasted;
    box.current.focus();
    read();
  }, [pasted]);

  async function add(event: Event): Promise<void> {
    event.preventDefault();
    if (box.current?.value !== readText.current) await read();
    const imported = drafts.state.peek().draft?.imported;
    if (!imported?.list || isSaving.peek()) return;
    const { change, addedCount, listedCount, isOverfull } = planFor(imported);
    if (isOverfull || !(await save(change, () => t('pasteUndoable', addedCount)))) return;
    onAdded(t('pasteOutcome', addedCount, listedCount + imported.list.repeatCount));
  }

  return (
    <form class="stack import-preview" onSubmit={add}>
      <label class="field">
        {t('pasteLabel')}
        <textarea
          ref={box}
          rows={7}
          spellcheck={false}
          aria-invalid={fault !== undefined}
          onInput={readSoon}
        />
      </label>
      <Fault text={fault} />
      {draft && plan && !isSettings && (
        <Preview draft={draft} change={plan.change} overruled={plan.overruled} />
      )}
      <div class="actions">
        <button type="submit" class="button primary" name="add-all">
          {t('pasteAdd')}
        </button>
      </div>
    </form>
  );
}
