/** The mild words that a dictionary offers for a spelling, the most fitting first. */
import type { LexiconEntry } from '../compile/lexicon.ts';
import type { Language } from '../dictionary/entry.ts';
import { WORD_SLOT } from '../dictionary/template.ts';
import { type Surroundings, Templates } from '../judge/templates.ts';
import { addEnding, type Ending, endingOf, looseEndingOf } from './endings.ts';

/** An item of `sub`. Its pattern is for the spelling, or with a template for what `slotsOf` says of the spelling. */
type Rule = readonly [pattern: RegExp, mild: string, template?: Templates];

const IS_PATTERN = /[_*?|]/;
const WILDCARDS: Readonly<Record<string, string>> = { '*': '.*', '?': '(.+)' };
/** Endings that a template does not tell from another. */
const ALIKE: Partial<Record<Ending, Ending>> = { in: 'ing', ings: 'ing', ier: 'y', iest: 'y', ers: 'er' };
/** The mild word for a doer is a noun already. */
const AS_NOUN: Partial<Record<Ending, Ending>> = { er: '', ers: 's' };
const SHORTEST_PART = 3;

const rulesByEntry = new WeakMap<LexiconEntry, Rule[]>();

function ruleOf(key: string, mild: string, language: Language): Rule {
  const slot = WORD_SLOT.exec(key)?.[0];
  const source = (slot ?? key).replace(/[$(-+.?[-^{}]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
  return slot
    ? [new RegExp(source), mild, new Templates([key], language)]
    : [new RegExp(`^(?:${source})(?:e?s|z)?$`), mild];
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

/** The slots that the spelling fits: `_` with its ending, and `_+` if it is a compound. */
function slotsOf(spelling: string, word: string, ending: Ending): string {
  const rest = spelling.includes(word) ? spelling.replace(word, '').replace(/(.)\1{2,}/g, '$1') : '';
  const isCompound = (ending === '' || ending === 's') && rest.length - ending.length >= SHORTEST_PART;
  return isCompound ? `_+ _${ending}` : `_${ALIKE[ending] ?? (ending || 0)}`;
}

/** With no `surroundings`, only those that name the spelling. */
export function* mildWordsFor(
  spelling: string,
  entry: LexiconEntry,
  language: Language,
  surroundings?: Surroundings,
): Generator<string> {
  const { word, substitute = '', substitutes = {} } = entry;
  if (Object.hasOwn(substitutes, spelling)) yield substitutes[spelling];
  const rules =
    rulesByEntry.get(entry) ??
    Object.entries(substitutes).flatMap(([key, mild]) =>
      IS_PATTERN.test(key) ? [ruleOf(key, mild, language)] : [],
    );
  rulesByEntry.set(entry, rules);
  const isEnglish = /^en\b/.test(language.tag);
  const loose = isEnglish ? looseEndingOf(spelling, word) : '';
  const slots = slotsOf(spelling, word, loose);
  for (const [pattern, mild, template] of rules) {
    const kept: string[] | false | null | undefined = template
      ? surroundings && pattern.test(slots) && template.fit(surroundings) && []
      : pattern.exec(spelling);
    let next = 1;
    if (kept)
      yield mild
        .replace(/(\S*)~/, (_, stem: string) => addEnding(stem || substitute, AS_NOUN[loose] ?? loose))
        .replaceAll('?', () => kept[next++] ?? '?');
  }
  if (!surroundings) return;
  const ending = isEnglish ? endingOf(spelling, word) : '';
  const general = (ending && fromRelatedForm(entry, ending)) || (substitute && addEnding(substitute, ending));
  if (general) yield general;
}
