import { CATEGORIES, type Severities } from '../../../engine/ratings.ts';
import type { WordEntry } from '../../../settings/model/schema.ts';
import { styleOptionsOf } from '../../../settings/model/schema-parts.ts';
import { t } from '../../i18n.ts';
import { isRevealed } from '../../lock.ts';
import { shown } from '../../mask.ts';

export function joinNotes(notes: readonly (string | false | undefined)[]): string {
  return notes.filter(Boolean).join(' · ');
}

export function describeRatings(severities: Severities): string {
  return joinNotes(
    CATEGORIES.map((category) => {
      const severity = severities[category];
      return severity && t('ratedAs', t(`category_${category}`), t(`rated_${severity}`));
    }),
  );
}

export function describeOptions(entry: WordEntry): string {
  if (typeof entry === 'string') return '';
  const { match, spaced, category, severity, replacement, style } = entry;
  return joinNotes([
    match && t(`match_${match}`),
    spaced && t('entrySpaced'),
    (category || severity) && describeRatings({ [category ?? 'profane']: severity ?? 'severe' }),
    replacement === undefined
      ? style && t(`style_${styleOptionsOf(style).name}`)
      : t('entryShownAs', shown(replacement)),
  ]);
}

/** Each character but a word's first, and that too where it is a word by itself. */
const CONCEALED = /(?<=\S)\S|[^\s!-~](?!\S)/gu;

/** For a word that may be rude. `shown` would spare one that is rude only beside others, or in a language that it lacks. */
export function shownBuiltIn(word: string): string {
  return isRevealed.value ? word : word.replace(CONCEALED, '*');
}
