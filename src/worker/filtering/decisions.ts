/** The engine holds no entry that a switch leaves out, so it cannot say why such a word stays. This does. */
import type { Decision } from '../../engine/account.ts';
import type { Dictionary } from '../../engine/dictionary/dictionary.ts';
import { BUILT_IN_DICTIONARIES, whyLeftOut } from '../../settings/model/dictionaries.ts';
import type { Settings } from '../../settings/model/schema.ts';
import type { ExplainedWord } from '../../shared/messages.ts';

/** `ofEveryEntry` are the decisions of an engine that leaves out nothing. `others` are the dictionaries besides English. */
export function withSwitchReasons(
  decisions: readonly Decision[],
  ofEveryEntry: readonly Decision[],
  settings: Settings,
  others: readonly Dictionary[],
): ExplainedWord[] {
  const entries = [...BUILT_IN_DICTIONARIES, ...others].flatMap((dictionary) => dictionary.entries());
  const oaths = new Set(entries.filter(({ flags }) => flags?.includes('oath')).map(({ word }) => word));
  const leftOut = new Map(
    entries.flatMap((entry) => {
      const reason = whyLeftOut(settings, entry);
      return reason ? [[entry.word, reason] as const] : [];
    }),
  );
  const own = decisions.map(
    (decision): ExplainedWord =>
      decision.reason === 'builtIn' && oaths.has(decision.word) ? { ...decision, reason: 'oath' } : decision,
  );
  const left = ofEveryEntry.flatMap((decision): ExplainedWord[] => {
    const { word, start, end, isHidden, isBlocked } = decision;
    const reason = leftOut.get(word);
    // Any other word is innocent where it stands, whatever the switch says.
    if (!reason || isBlocked || !(isHidden || decision.reason === 'tooMild')) return [];
    const isExplained = own.some((other) => other.start < end && other.end > start);
    return isExplained ? [] : [{ ...decision, isHidden: false, reason }];
  });
  return [...own, ...left].sort((first, second) => first.start - second.start);
}
