/** The mild words that a dictionary offers for a spelling, the most fitting first. */
import type { LexiconEntry } from '../compile/lexicon.ts';
import type { Language } from '../dictionary/entry.ts';
import { categoryOf } from '../ratings.ts';
import type { Span } from '../types.ts';
import { contextOf, contextPattern, formPattern, pairsOf } from './contexts.ts';
import { addEnding, type Ending, endingOf, looseEndingOf } from './endings.ts';

type Rule = readonly [pattern: RegExp, word: string];

interface Rules {
  readonly substitute: string;
  readonly byForm: readonly Rule[];
  readonly byContext: readonly Rule[];
}

const IS_PATTERN = /[_*/<]/;
/** Endings that a pattern does not tell from another. */
const ALIKE: Partial<Record<Ending, Ending>> = { in: 'ing', ings: 'ing', ier: 'y', iest: 'y', ers: 'er' };
/** The mild word for a doer is a noun already. */
const AS_NOUN: Partial<Record<Ending, Ending>> = { er: '', ers: 's' };
const SHORTEST_PART = 3;

const rulesByEntry = new WeakMap<LexiconEntry, Rules>();

/** The entry's own patterns, then those that it shares with every entry that has the same substitute. */
function rulesOf(entry: LexiconEntry, language: Language): Rules {
  let rules = rulesByEntry.get(entry);
  if (!rules) {
    const own = Object.entries(entry.substitutes ?? {}).filter(([key]) => IS_PATTERN.test(key));
    const byCategory = pairsOf(language, 'default').find(
      ([category]) => category === categoryOf(entry.severities),
    );
    const substitute = entry.substitute ?? byCategory?.[1] ?? '';
    const all = [...own, ...pairsOf(language, substitute)];
    rules = {
      substitute,
      byForm: all
        .filter(([key]) => !key.includes('_'))
        .map(([key, word]) => [formPattern(key, language), word]),
      byContext: all
        .filter(([key]) => key.includes('_'))
        .map(([key, word]) => [contextPattern(key, language), word]),
    };
    rulesByEntry.set(entry, rules);
  }
  return rules;
}

/** Follows a related form that has its own substitute: "crummy" gives "crummier", and "pooping" "pooped". */
function fromRelatedForm({ word, substitutes = {} }: LexiconEntry, ending: Ending): string | undefined {
  const ownFor = (wanted: Ending): string | undefined =>
    Object.entries(substitutes).find(
      ([form]) => !IS_PATTERN.test(form) && endingOf(form, word) === wanted,
    )?.[1];
  const same = ownFor(ending);
  if (same !== undefined || ending === 's') return same;
  if (ending === 'y' || ending.startsWith('ie')) {
    const adjective = ownFor('y');
    return adjective && addEnding(adjective, ending);
  }
  const stem = ownFor('ing')?.match(/^(.+)ing$/)?.[1];
  return stem && (ending[0] === 'e' ? stem.replace(/e$/, '') : stem) + ending;
}

/** `_` with the spelling's ending, and a `+` between them if it is a compound. */
function slotOf(spelling: string, word: string, ending: Ending): string {
  const rest = spelling.includes(word) ? spelling.replace(word, '').replace(/(.)\1{2,}/g, '$1') : '';
  const isCompound = (ending === '' || ending === 's') && rest.length - ending.length >= SHORTEST_PART;
  return `_${isCompound ? '+' : ''}${ALIKE[ending] ?? ending}`;
}

/** With no `place`, only those that name the spelling. */
export function* mildWordsFor(
  spelling: string,
  entry: LexiconEntry,
  place?: Span & { readonly input: string },
): Generator<string> {
  const { word, substitutes = {}, language } = entry;
  if (!language) return;
  if (Object.hasOwn(substitutes, spelling)) yield substitutes[spelling];
  const { substitute, byForm, byContext } = rulesOf(entry, language);
  const isEnglish = /^en\b/.test(language.tag);
  const loose = isEnglish ? looseEndingOf(spelling, word) : '';
  const inflected = (mild: string): string =>
    mild.replace(/(\S*)~/, (_, stem: string) => addEnding(stem || substitute, AS_NOUN[loose] ?? loose));
  for (const [pattern, mild] of byForm) {
    const kept = pattern.exec(spelling)?.slice(1);
    if (kept) yield inflected(mild).replaceAll('?', () => kept.shift() ?? '?');
  }
  if (!place) return;
  const context = byContext.length > 0 ? contextOf(place.input, place, slotOf(spelling, word, loose)) : '';
  for (const [pattern, mild] of byContext) if (pattern.test(context)) yield inflected(mild);
  const ending = isEnglish ? endingOf(spelling, word) : '';
  const general = (ending && fromRelatedForm(entry, ending)) || (substitute && addEnding(substitute, ending));
  if (general) yield general;
}
