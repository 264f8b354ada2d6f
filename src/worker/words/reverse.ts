/** Allow and Block reverse each other: the later choice takes away whatever an earlier one left against it. */
import type { Dictionary } from '../../engine/dictionary/dictionary.ts';
import { dictionariesWith, loadCatalogue, loadDictionaries } from '../../languages/files.ts';
import { changeSettings, siteKeyAt } from '../../settings/model/changes.ts';
import type { Settings, SiteRule, WordEntry } from '../../settings/model/schema.ts';
import { type WordListName, withoutEntries, wordOf } from '../../settings/model/words.ts';
import { formsStillHidden } from './allow-word.ts';
import { builtInReader } from './built-in.ts';
import type { Choice } from './choices.ts';
import { allowedAgainst, type BuiltInWordsOf, blockedAgainst } from './clashes.ts';
import { type Term, termOf } from './terms.ts';

/** Reading a longer list in every language would hold up the tabs. */
const MOST_READ_IN_EVERY_LANGUAGE = 100;
/** Stands for the general lists among the sites' keys. */
const EVERYWHERE = '';

/** A list's terms, by the key of the site. */
type Scopes = Map<string, Term[]>;

function listedIn(settings: Settings, list: WordListName): [key: string, entries: readonly WordEntry[]][] {
  return [[EVERYWHERE, settings] as const, ...Object.entries(settings.sites)].map(([key, rule]) => [
    key,
    rule[list] ?? [],
  ]);
}

function chosenFor(list: WordListName, choices: readonly Choice[], settings: Settings): Scopes {
  const scopes: Scopes = new Map();
  for (const { entries, host } of choices.filter((choice) => choice.list === list)) {
    const key = host === undefined ? EVERYWHERE : siteKeyAt(settings, host);
    const terms = scopes.get(key) ?? [];
    for (const entry of entries) terms.push(termOf(entry, list));
    scopes.set(key, terms);
  }
  return scopes;
}

/** What a list held before, but for what the same change chooses for it: the parts of one change do not fight. */
function earlierIn(list: WordListName, before: Settings, chosen: Scopes): Scopes {
  return new Map(
    listedIn(before, list).map(([key, entries]) => {
      const kept = new Set(chosen.get(key)?.map((term) => term.key));
      return [key, entries.map((entry) => termOf(entry, list)).filter((term) => !kept.has(term.key))];
    }),
  );
}

/** A general choice meets every site's list, and a site's choice its own. `general` are those that meet the general list. */
function findClashes(
  chosen: Scopes,
  general: readonly Term[],
  listed: Scopes,
  against: (chosen: readonly Term[], listed: readonly Term[]) => Term[],
): Set<Term> {
  const onSites = [...listed].filter(([key]) => key !== EVERYWHERE);
  const meetings: (readonly Term[] | undefined)[][] = [
    [general, listed.get(EVERYWHERE)],
    [chosen.get(EVERYWHERE), onSites.flatMap(([, terms]) => terms)],
    ...onSites.map(([key, terms]) => [chosen.get(key), terms]),
  ];
  return new Set(
    meetings.flatMap(([ours, theirs]) => (ours?.length && theirs?.length ? against(ours, theirs) : [])),
  );
}

function without(
  settings: Settings,
  list: WordListName,
  listed: Scopes,
  clashes: ReadonlySet<Term>,
): Settings {
  if (clashes.size === 0) return settings;
  const keptOf = (key: string, entries: readonly WordEntry[] = []): WordEntry[] =>
    withoutEntries(
      entries,
      (listed.get(key) ?? []).filter((term) => clashes.has(term)).map(({ entry }) => entry),
    );
  const sites = Object.entries(settings.sites).map(([key, rule]): [string, SiteRule] => {
    const { [list]: entries, ...rest } = rule;
    const kept = keptOf(key, entries);
    if (kept.length === (entries?.length ?? 0)) return [key, rule];
    // The site stays listed, or it would fall under another rule.
    return [key, kept.length > 0 ? { ...rule, [list]: kept } : rest];
  });
  return { ...settings, [list]: keptOf(EVERYWHERE, settings[list]), sites: Object.fromEntries(sites) };
}

async function dictionariesFor(choices: readonly Choice[], before: Settings): Promise<Dictionary[]> {
  const count = choices.reduce((sum, { entries }) => sum + entries.length, 0);
  if (count <= MOST_READ_IN_EVERY_LANGUAGE)
    return loadDictionaries((await loadCatalogue()).languages.map(({ tag }) => tag));
  return before.disabledWords.length > 0 ? dictionariesWith(before.disabledWords) : [];
}

function hasOpposite({ list }: Choice, before: Settings): boolean {
  return (
    (list === 'blocked' && before.disabledWords.length > 0) ||
    listedIn(before, list === 'blocked' ? 'allowed' : 'blocked').some(([, entries]) => entries.length > 0)
  );
}

/** `changed` is `before` with the choices made. Gives it without what stands against them. */
export async function reverseEarlier(
  before: Settings,
  changed: Settings,
  choices: readonly Choice[],
): Promise<Settings> {
  if (!choices.some((choice) => hasOpposite(choice, before))) return changed;
  const others = await dictionariesFor(choices, before);
  const read = builtInReader(others, before.disabledWords);
  const [blocked, allowed] = (['blocked', 'allowed'] as const).map((list) =>
    chosenFor(list, choices, changed),
  );
  const allBlocked = [...blocked.values()].flat();
  const switched = new Set(choices.flatMap(({ entries, isSwitch }) => (isSwitch ? entries.map(wordOf) : [])));
  const wordsOf: BuiltInWordsOf = ({ text, stem }) => {
    // A switch means its own word, not others that are spelled like it.
    if (switched.has(text)) return [text];
    return stem === text ? read(text) : [...read(text), ...read(stem)];
  };

  // An allowed entry beats a blocked one, so a block on one site has to end an allowing for all sites too.
  const wereAllowed = earlierIn('allowed', before, allowed);
  const unallowed = findClashes(blocked, allBlocked, wereAllowed, (ours, theirs) =>
    allowedAgainst(ours, theirs, wordsOf),
  );
  const wereBlocked = earlierIn('blocked', before, blocked);
  const unblocked = findClashes(allowed, allowed.get(EVERYWHERE) ?? [], wereBlocked, (ours, theirs) =>
    blockedAgainst(ours, theirs, wordsOf),
  );
  const settings = without(
    without(changed, 'allowed', wereAllowed, unallowed),
    'blocked',
    wereBlocked,
    unblocked,
  );
  if (settings.disabledWords.length === 0 && unblocked.size === 0) return settings;

  // A built-in word would go on hiding the forms and disguises of what is no longer blocked on any site.
  const wanted = new Set(allBlocked.flatMap(wordsOf));
  const stillOff = settings.disabledWords.filter((word) => !wanted.has(word) || switched.has(word));
  const freed = allowed.has(EVERYWHERE) ? [...unblocked].flatMap(wordsOf) : [];
  const newlyOff = withoutEntries([...new Set(freed)], [...wanted, ...stillOff]);
  const result = { ...settings, disabledWords: [...stillOff, ...newlyOff] };
  const entries = formsStillHidden(result, newlyOff, others);
  return entries.length > 0
    ? changeSettings(result, { type: 'add-words', list: 'allowed', entries })
    : result;
}
