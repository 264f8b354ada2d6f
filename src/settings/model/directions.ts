/** The ways in which a change to one setting can loosen the filter. Each is true unless the change is provably safe. */
import { matchModeOf } from '../../engine/compile/forms.ts';
import { CATEGORIES, rankOf } from '../../engine/ratings.ts';
import { STYLES } from '../../engine/style/styles.ts';
import type { MatchMode } from '../../engine/types.ts';
import {
  type StoredStrictness,
  type StoredStyle,
  styleOptionsOf,
  thresholdsOf,
  type WordEntry,
} from './schema-parts.ts';
import { identityOf, isPattern, missingFrom } from './words.ts';

/** Each matches all that those before it do. */
const WIDENING_MODES: readonly MatchMode[] = ['word', 'prefix', 'inside'];

export const never = (): boolean => false;
export const turnsOn = (before: boolean, after: boolean): boolean => !before && after;
export const turnsOff = (before: boolean, after: boolean): boolean => before && !after;

export function addsAny(before: readonly string[], after: readonly string[]): boolean {
  return missingFrom(before, after).length > 0;
}

export function dropsAny(before: readonly string[], after: readonly string[]): boolean {
  return addsAny(after, before);
}

export function lowersAny(before: StoredStrictness, after: StoredStrictness): boolean {
  return CATEGORIES.some((category) => {
    const [from, to] = [before, after].map((strictness) => rankOf(thresholdsOf(strictness)[category]));
    // No rank means that nothing is hidden.
    return from > 0 && (to === 0 || to > from);
  });
}

export function loosensStyle(before: StoredStyle, after: StoredStyle): boolean {
  const [didOverride, doesOverride] = [before, after].map(
    (style) => styleOptionsOf(style).allowOverrides !== false,
  );
  return mayGiveWordAway(after) || (doesOverride && !didOverride);
}

export function loosensBlocked(before: readonly WordEntry[], after: readonly WordEntry[]): boolean {
  const added = missingFrom(before, after);
  const successors = new Map(added.map((entry) => [identityOf(entry), entry]));
  return (
    // Enough patterns would hold the worker up.
    added.some((entry) => isPattern(entry) || mayShowItself(entry)) ||
    missingFrom(after, before).some((old) => !matchesAsMuch(successors.get(identityOf(old)), old))
  );
}

/** Any option but these may show letters, or hint at them. */
function mayGiveWordAway(style: StoredStyle): boolean {
  const { name, length: _length, random: _random, ...options } = styleOptionsOf(style);
  return STYLES[name].givesWordAway || Object.values(options).some((value) => value !== false);
}

/** An entry's own replacement or style also wins where it matches a built-in word. */
function mayShowItself(entry: WordEntry): boolean {
  if (typeof entry === 'string') return false;
  const { replacement, style } = entry;
  return replacement === undefined ? style !== undefined && mayGiveWordAway(style) : replacement !== '';
}

/** Of two entries for one word. With no rating, an entry is hidden at every strictness. */
function matchesAsMuch(entry: WordEntry | undefined, old: WordEntry): boolean {
  if (entry === undefined) return false;
  const [from, to] = [old, entry].map((each) => (typeof each === 'string' ? { word: each } : each));
  const [fromMode, toMode] = [from, to].map(matchModeOf);
  const isAsWide =
    fromMode === toMode ||
    (WIDENING_MODES.includes(fromMode) && WIDENING_MODES.indexOf(toMode) > WIDENING_MODES.indexOf(fromMode));
  const isRatedAlike = to.category === from.category && to.severity === from.severity;
  const losesSpacing = from.spaced && !to.spaced;
  return isAsWide && !losesSpacing && (isRatedAlike || !(to.category || to.severity));
}
