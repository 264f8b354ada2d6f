import { refuse } from './checks.ts';
import { compileLexicon, type Lexicon } from './compile/lexicon.ts';
import { settleEdits } from './edits.ts';
import { Finder } from './finder.ts';
import { displayedView, transformedView, type View } from './fold/views.ts';
import { ForeignWords } from './foreign-words.ts';
import { fitOf, type Hit } from './judge/hit.ts';
import { checkOptions, checkText } from './options.ts';
import {
  CATEGORIES,
  type Category,
  highestRank,
  rankOf,
  reaches,
  type Severity,
  THRESHOLDS,
  type Thresholds,
} from './ratings.ts';
import { compileRegex, regexHits } from './regexes.ts';
import { ENTRY_PERSONAL } from './scan/tables.ts';
import { applyEdits, blankOf } from './splice.ts';
import { createStyler, type Finding, type Styler } from './style/styler.ts';
import type {
  Analysis,
  CharacterTransform,
  Edit,
  Filter,
  FilterOptions,
  Match,
  Span,
  Style,
  TextOptions,
  Transformer,
} from './types.ts';

export interface Engine extends Filter {
  /** What `censor` would replace, and with what. */
  edits(text: string, options?: TextOptions): Edit[];
}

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

/** Of spans in order, those that lie within no other. */
function withoutInner<Item extends Span>(ordered: readonly Item[]): Item[] {
  let reached = 0;
  return ordered.filter(({ end }) => {
    const isOutermost = end > reached;
    reached = Math.max(reached, end);
    return isOutermost;
  });
}

export function toOriginal(hits: readonly Hit[], view: View): Hit[] {
  return hits.map((hit) => ({
    ...hit,
    ...view.toOriginal(hit),
    disguised: hit.disguised || view.alters(hit),
  }));
}

function outermost(hits: readonly Hit[], { entries }: Lexicon): Hit[] {
  const rank = (hit: Hit): number => highestRank(entries[hit.entry].severities);
  return withoutInner(
    [...hits].sort((a, b) => a.start - b.start || b.end - a.end || b.fit - a.fit || rank(b) - rank(a)),
  );
}

function matchesOf(edits: readonly Edit[]): Match[] {
  return withoutInner(
    edits.flatMap((edit) => edit.matches).sort((a, b) => a.start - b.start || b.end - a.end),
  );
}

function findingOf(text: string, hit: Hit, { entries, formTexts, tables }: Lexicon): Finding {
  const { start, end, disguised } = hit;
  const entry = entries[hit.entry];
  const { word, severities, metadata } = entry;
  const isPersonal = tables.entryFlags[hit.entry] & ENTRY_PERSONAL;
  const language = isPersonal ? undefined : tables.languages[tables.entryLanguages[hit.entry]].tag;
  const match = { start, end, text: text.slice(start, end), word, severities, disguised, language, metadata };
  return { match, entry, form: formTexts[hit.form] ?? word };
}

function analysisOf(hits: readonly Hit[], lexicon: Lexicon): Analysis {
  const highest: Partial<Record<Category, Severity>> = {};
  const readings = outermost(hits, lexicon);
  // A mask such as "s***" fits many words; only the likeliest counts.
  for (const hit of [...readings, ...hits.filter(({ disguised }) => !disguised)]) {
    const { severities } = lexicon.entries[hit.entry];
    for (const category of CATEGORIES) {
      if (rankOf(severities[category]) > rankOf(highest[category])) highest[category] = severities[category];
    }
  }
  return { ...highest, evasive: readings.some(({ disguised }) => disguised) };
}

/** A filter with only the dictionaries that it is given. */
export function createEngine(options: FilterOptions): Engine {
  checkOptions(options);
  const { strictness = 'standard', transformer } = options;
  const thresholds: Thresholds = typeof strictness === 'string' ? THRESHOLDS[strictness] : { ...strictness };
  const lexicon = compileLexicon(options);
  const finder = new Finder(lexicon.tables, fitOf);
  const foreignWords = new ForeignWords(lexicon);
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
    if (regexes.length === 0) return hits;
    const active = regexes.filter(({ entry }) => reaches(lexicon.tables.entryRatings[entry], least));
    const inLabel = textOptions.mode === 'label';
    return hits.concat(regexHits(text, active).filter((hit) => !finder.isAllowed(text, hit, inLabel)));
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
    analyze: (text, given) => analysisOf(allHits(text, checkText(text, given), THRESHOLDS.strict), lexicon),
  };
}
