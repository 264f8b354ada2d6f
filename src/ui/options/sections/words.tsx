import type { VNode } from 'preact';
import { MAX_WORD_LENGTH } from '../../../engine/checks.ts';
import { identityOf, type WordListName, wordOf } from '../../../settings/words.ts';
import { AddForm } from '../../components/add-form.tsx';
import { Card } from '../../components/card.tsx';
import { EntryList } from '../../components/entry-list.tsx';
import { t } from '../../i18n.ts';
import { save, settings } from '../../state.ts';

function WordList({ list }: { list: WordListName }): VNode {
  const newestFirst = [...settings.value[list]].reverse();

  function findFault(word: string): string | undefined {
    if (word.length > MAX_WORD_LENGTH) return t('wordTooLong', MAX_WORD_LENGTH);
    const identity = identityOf(word);
    return newestFirst.some((entry) => identityOf(entry) === identity) ? t('wordAlreadyListed') : undefined;
  }

  return (
    <>
      <Card>
        <AddForm
          label={t(`${list}AddLabel`)}
          placeholder={t(`${list}Placeholder`)}
          findFault={findFault}
          onAdd={(word) => save({ type: 'add-words', list, entries: [word] })}
        />
        <p class="hint">{t('wordsHint')}</p>
      </Card>
      <EntryList
        title={t('wordListTitle', newestFirst.length)}
        emptyText={t(`${list}Empty`)}
        entries={newestFirst}
        textOf={wordOf}
        keyOf={identityOf}
        onRemove={(entry) => save({ type: 'remove-words', list, entries: [entry] })}
      />
    </>
  );
}

export function BlockedSection(): VNode {
  return <WordList list="blocked" />;
}

export function AllowedSection(): VNode {
  return <WordList list="allowed" />;
}
