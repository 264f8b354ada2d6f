import type { VNode } from 'preact';
import { CATEGORIES } from '../../engine/ratings.ts';
import type { HiddenWord, TabStatus } from '../../shared/messages.ts';
import { t } from '../i18n.ts';
import { allowWord } from './actions.ts';
import { maskedName } from './word-names.ts';

function WordRow({ item, status }: { item: HiddenWord; status: TabStatus }): VNode {
  const name = status.isRevealed ? item.word : maskedName(item.word);

  async function allow(): Promise<void> {
    await allowWord(
      { host: status.host ?? '', word: item.word, spellings: item.spellings },
      maskedName(item.word),
    );
  }

  return (
    <li>
      <bdi>{name}</bdi>
      <span class="hint">{t('wordTimes', item.count)}</span>
      <button type="button" class="button small" aria-label={t('allowNamed', name)} onClick={allow}>
        {t('allow')}
      </button>
    </li>
  );
}

export function HiddenWords({ status }: { status: TabStatus }): VNode | null {
  if (status.words.length === 0) return null;
  return (
    <div class="hidden-words">
      {[...CATEGORIES, undefined].map((category) => {
        // A message turns a missing category into null in one browser.
        const words = status.words.filter((item) => (item.category ?? undefined) === category);
        return (
          words.length > 0 && (
            <section key={category ?? 'own'} data-category={category ?? 'own'}>
              <h2>{t(category ? `category_${category}` : 'ownWords')}</h2>
              <ul>
                {words.map((item) => (
                  <WordRow key={item.word} item={item} status={status} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </div>
  );
}
