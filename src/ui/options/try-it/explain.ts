import { type Dictionary, dictionaryOf, sectionsOf } from '../../../engine/dictionary/dictionary.ts';
import { createEngine } from '../../../engine/engine.ts';
import { PhraseSet } from '../../../engine/judge/phrase-set.ts';
import { packRatings, reaches } from '../../../engine/ratings.ts';
import { applyEdits } from '../../../engine/style/splice.ts';
import type { Match, Span } from '../../../engine/types.ts';
import { thresholdsOf } from '../../../settings/model/changes.ts';
import { BUILT_IN_DICTIONARIES, dictionariesOf } from '../../../settings/model/dictionaries.ts';
import { languageStateOf } from '../../../settings/model/languages.ts';
import { ownSiteRule, resolveSite, siteKeyOf } from '../../../settings/model/resolve.ts';
import type { Settings } from '../../../settings/model/schema.ts';
import { typoMatcherOf } from '../../../settings/model/typos.ts';
import { wordOf } from '../../../settings/model/words.ts';

export type Reason = 'builtIn' | 'blocked' | 'allowed' | 'switchedOff' | 'tooMild' | 'innocent';

export interface Decision {
  readonly match: Match;
  readonly isHidden: boolean;
  readonly reason: Reason;
  /** The entry that decided: a built-in base word, or one of the user's own. */
  readonly entry: string;
  /** Whether the list or strictness that decided is the site's own. */
  readonly isSiteRule: boolean;
}

export interface Explanation {
  readonly result: string;
  readonly decisions: readonly Decision[];
}

export interface Explainer {
  /** The key of the site rule in force. */
  readonly siteKey: string | undefined;
  /** Why the page would be left as it is, whatever it says. */
  readonly idle: 'siteOff' | 'notListed' | 'countOnly' | undefined;
  explain(text: string, lang?: string): Explanation;
}

/** As the worker reads a page. */
const PAGE_TEXT = { mode: 'mixed' } as const;

/** The built-in words without their exceptions and conditions, to find the ones that those have spared. */
function bareDictionaries(all: readonly Dictionary[]): Dictionary[] {
  const sections = all.flatMap(sectionsOf).map(({ language, entries }) => ({
    language,
    entries: entries.map(({ word, severities, forms }) => ({ word, severities, forms })),
  }));
  return [dictionaryOf(sections)];
}

/** Finds the entry that allows a span by halving the list, as a set does not say which of its phrases fits. */
function allowedFinder(phrases: readonly string[]): (text: string, span: Span) => string | undefined {
  const set = new PhraseSet(phrases);
  let halves: ReturnType<typeof allowedFinder>[] | undefined;
  return (text, span) => {
    if (phrases.length === 0 || !(set.overlaps(text, span) || set.covers(text, span, true))) return undefined;
    if (phrases.length === 1) return phrases[0];
    const middle = phrases.length >> 1;
    halves ??= [phrases.slice(0, middle), phrases.slice(middle)].map(allowedFinder);
    return halves[0](text, span) ?? halves[1](text, span);
  };
}

/** Runs the real filter, then ever more eager ones: what only those find is what the settings have spared. */
export function createExplainer(
  settings: Settings,
  host: string | undefined,
  others: readonly Dictionary[] = [],
): Explainer {
  const siteKey = siteKeyOf(settings, host ?? '');
  const rule = ownSiteRule(settings, siteKey);
  const { enabled, filterOptions } = resolveSite(settings, host);
  if (!enabled) {
    return {
      siteKey,
      idle: rule ? 'siteOff' : 'notListed',
      explain: (result) => ({ result, decisions: [] }),
    };
  }
  const { blocked, allowed = [], strictness = settings.strictness } = filterOptions;
  const real = createEngine(
    { ...filterOptions, dictionaries: dictionariesOf(settings, others) },
    typoMatcherOf(settings),
  );
  const all = [...BUILT_IN_DICTIONARIES, ...others];
  const eager = createEngine({ dictionaries: all, strictness: 'strict', blocked });
  const bare = createEngine({ dictionaries: bareDictionaries(all), strictness: 'strict', disguises: false });
  const findAllowed = allowedFinder(allowed);
  const hasOwnStrictness = rule?.strictness !== undefined;

  function whyHidden(match: Match): Omit<Decision, 'match' | 'isHidden'> {
    const entry = match.word;
    if (match.language) return { reason: 'builtIn', entry, isSiteRule: hasOwnStrictness };
    return {
      reason: 'blocked',
      entry,
      isSiteRule: rule?.blocked?.some((own) => wordOf(own) === entry) ?? false,
    };
  }

  function whyKept(match: Match, text: string): Omit<Decision, 'match' | 'isHidden'> {
    const phrase = findAllowed(text, match);
    if (phrase)
      return { reason: 'allowed', entry: phrase, isSiteRule: rule?.allowed?.includes(phrase) ?? false };
    const entry = match.word;
    if (
      match.language &&
      (settings.disabledWords.includes(entry) || languageStateOf(settings, match.language) === 'off')
    )
      return { reason: 'switchedOff', entry, isSiteRule: false };
    return reaches(packRatings(match.severities), thresholdsOf(strictness))
      ? { reason: 'innocent', entry, isSiteRule: false }
      : { reason: 'tooMild', entry, isSiteRule: hasOwnStrictness };
  }

  function explain(text: string, lang?: string): Explanation {
    const edits = real.edits(text, { ...PAGE_TEXT, lang: lang || undefined });
    const decisions: Decision[] = [];
    const isExplained = new Uint8Array(text.length);
    const isNew = ({ start, end }: Span): boolean => !isExplained.subarray(start, end).includes(1);
    const add = (decision: Decision): void => {
      decisions.push(decision);
      isExplained.fill(1, decision.match.start, decision.match.end);
    };
    for (const match of edits.flatMap((edit) => edit.matches))
      add({ match, isHidden: true, ...whyHidden(match) });
    for (const match of eager.find(text, PAGE_TEXT).filter(isNew))
      add({ match, isHidden: false, ...whyKept(match, text) });
    for (const match of bare.find(text).filter(isNew)) {
      add({ match, isHidden: false, reason: 'innocent', entry: match.word, isSiteRule: false });
    }
    decisions.sort((left, right) => left.match.start - right.match.start);
    return { result: settings.countOnly ? text : applyEdits(text, edits), decisions };
  }

  return { siteKey, idle: settings.countOnly ? 'countOnly' : undefined, explain };
}
