import type { Category } from './engine/ratings.ts';

/** What the popup is told about a tab. */
export interface TabStatus {
  /** The tab's host; undefined where no extension can run. */
  readonly host: string | undefined;
  /** Words hidden now, over all the tab's frames. */
  readonly hiddenCount: number;
  readonly words: readonly HiddenWord[];
}

export interface HiddenWord {
  readonly word: string;
  /** Undefined for a personal word that has no category. */
  readonly category: Category | undefined;
  readonly count: number;
}
