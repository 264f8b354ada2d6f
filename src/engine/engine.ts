import { analysisOf } from './analysis.ts';
import { refuse } from './checks.ts';
import { compileLexicon, type Lexicon } from './compile/lexicon.ts';
import { settleEdits } from './edits.ts';
import { Finder } from './finder.ts';
import { displayedView, transformedView, type View } from './fold/views.ts';
import { ForeignWords } from './foreign-words.ts';
import type { Hit } from './judge/hit.ts';
import { review } from './judge/review.ts';
import { checkOptions, checkText } from './options.ts';
import { highestPacked, rankOf, reaches, THRESHOLDS, type Thresholds } from './ratings.ts';
import { compileRegex, regexHits } from './regexes.ts';
import { ENTRY_PERSONAL } from './scan/tables.ts';
import { matchesOf, outermost } from './select.ts';
import { applyEdits, blankOf } from './splice.ts';
import { createStyler, type Finding, type Styler } from './style/styler.ts';
import type {
  CharacterTransform,
  Edit,
  Filter,
  FilterOptions,
  Style,
  TextOptions,
  Transformer,
} from './types.ts';

export interface Engine extends Filter {
  /** What `censor` would replace, and with what. */
  edits(text: string, options?: TextOptions): Edit[];
}

/** Finds more in a text than the tables can. */
export type ExtraMatcher = (
  lexicon: Lexicon,
) => (text: string, options: TextOptions, thresholds: Thresholds) => Hit[];

const NO_FINDINGS: readonly Finding[] = Object.freeze([]);

function startTransform(transformer: Transformer): CharacterTransform {
  const transform = typeof transformer === 'function' ? transformer : transformer.create();
  return (character) => {
    const result: unknown = transform(character);
    return typeof result === 'string'
      ? result
      : refuse('The result of options.transformer', 'a string', result);
  };
}

function isRepeatable(style: Style | undefined): boolean {
  return typeof style === 'object' ? !style.random : typeof style !== 'function';
}

function toOriginal(hits: readonly Hit[], view: View): Hit[] {
  return hits.map((hit) => ({
    ...hit,
    ...view.toOriginal(hit),
    disguised: hit.disguised || view.alters(hit),
  }));
}

function findingOf(text: string, hit: Hit, { entries, formTexts, tables }: Lexicon): Finding {
  const { start, end, disguised } = hit;
  const entry = entries[hit.entry];
  const { word, severities, metadata } = entry;
  const isPersonal = tables.entryFlags[hit.entry] & ENTRY_PERSONAL;
  const language = isPersonal ? undefined : tables.languages[tables.entryLanguages[hit.entry]].tag;
  const match = { start, end, text: text.slice(start, end), word, severities, disguised, language, metadata };
  const rank = highestPacked(tables.entryRatings[hit.entry]) || rankOf('severe') + 1;
  return { match, entry, form: formTexts[hit.form] ?? word, rank };
}

/** A filter with only the dictionaries that it is given. */
export function createEngine(options: FilterOptions, extraMatcher?: ExtraMatcher): Engine {
  checkOptions(options);
  const { strictness = 'standard', transformer } = options;
  const thresholds: Thresholds = typeof strictness === 'string' ? THRESHOLDS[strictness] : { ...strictness };
  const lexicon = compileLexicon(options);
  const finder = new Finder(lexicon.tables, review);
  const foreignWords = new ForeignWords(lexicon);
  const extraHits = extraMatcher?.(lexicon);
  const regexes = lexicon.regexEntries.map((entry) => ({
    entry,
    regex: compileRegex(lexicon.entries[entry].word),
  }));

  function tableHits(text: string, textOptions: TextOptions, least: Thresholds): readonly Hit[] {
    const hits = finder.hits(text, textOptions, least);
    const displayed = lexicon.tables.rules.bidi ? displayedView(text) : undefined;
    return displayed
      ? hits.concat(toOriginal(finder.hits(displayed.text, textOptions, least), displayed))
      : hits;
  }

  function hitsAsGiven(text: string, textOptions: TextOptions, least: Thresholds): readonly Hit[] {
    const hits = foreignWords.filter(text, tableHits(text, textOptions, least), textOptions.lang);
    if (regexes.length === 0 && !extraHits) return hits;
    const active = regexes.filter(({ entry }) => reaches(lexicon.tables.entryRatings[entry], least));
    const inLabel = textOptions.mode === 'label';
    const more = regexHits(text, active).concat(extraHits?.(text, textOptions, least) ?? []);
    return hits.concat(more.filter((hit) => !finder.isAllowed(text, hit, inLabel)));
  }

  function allHits(text: string, textOptions: TextOptions, least = thresholds): readonly Hit[] {
    if (!transformer) return hitsAsGiven(text, textOptions, least);
    const view = transformedView(text, startTransform(transformer));
    const hits = toOriginal(hitsAsGiven(view.text, textOptions, least), view);
    return hits.filter((hit) => !finder.isAllowed(text, hit, hit.inLabel));
  }

  function edit(text: string, given: TextOptions | undefined, styler: Styler): Edit[] {
    const textOptions = checkText(text, given);
    const find = (current: string): readonly Finding[] => {
      const hits = allHits(current, textOptions);
      return hits.length === 0
        ? NO_FINDINGS
        : outermost(hits, lexicon).map((hit) => findingOf(current, hit, lexicon));
    };
    return settleEdits(text, find, styler);
  }

  const test: Filter['test'] = (text, given) => allHits(text, checkText(text, given)).length > 0;
  const styler = createStyler(options.style ?? 'grawlix', lexicon.entries, (text) => !test(text));
  // What a mask brings out depends on the mask, so `find` uses the real one where that has no side effects.
  const styles = [options.style, ...lexicon.entries.map((entry) => entry.style)];
  const findingStyler: Styler = styles.every(isRepeatable) ? styler : (_input, span) => blankOf(span);

  return {
    test,
    edits: (text, given) => edit(text, given, styler),
    find: (text, given) => matchesOf(edit(text, given, findingStyler)),
    censor: (text, given) => applyEdits(text, edit(text, given, styler)),
    analyze: (text, given) =>
      analysisOf(text, allHits(text, checkText(text, given), THRESHOLDS.strict), lexicon),
  };
}
