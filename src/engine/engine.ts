import { refuse } from './checks.ts';
import { compileLexicon, type Lexicon } from './compile/lexicon.ts';
import { applyEdits, settleEdits } from './edits.ts';
import { Finder, toOriginal } from './finder.ts';
import { transformedView } from './fold/views.ts';
import type { Hit } from './judge/sighting.ts';
import { checkOptions, checkText } from './options.ts';
import { CATEGORIES, type Category, highestRank, rankOf, type Severity, THRESHOLDS } from './ratings.ts';
import { compileRegex, regexHits } from './regexes.ts';
import { ENTRY_PERSONAL } from './scan/tables.ts';
import { createStyler, type Finding } from './style/styler.ts';
import type {
  Analysis,
  CharacterTransform,
  Edit,
  Filter,
  FilterOptions,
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

/** In order, without those that lie within another. */
function outermost(hits: readonly Hit[], { entries }: Lexicon): Hit[] {
  const rank = (hit: Hit): number => highestRank(entries[hit.entry].severities);
  let reached = 0;
  return [...hits]
    .sort((a, b) => a.start - b.start || b.end - a.end || b.fit - a.fit || rank(b) - rank(a))
    .filter(({ end }) => {
      const isOutermost = end > reached;
      reached = Math.max(reached, end);
      return isOutermost;
    });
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
  const thresholds = typeof strictness === 'string' ? THRESHOLDS[strictness] : { ...strictness };
  const lexicon = compileLexicon(options);
  const finder = new Finder(lexicon.tables);
  const regexes = lexicon.regexEntries.map((entry) => ({
    entry,
    regex: compileRegex(lexicon.entries[entry].word),
  }));

  function hitsAsGiven(text: string, textOptions: TextOptions): readonly Hit[] {
    const hits = finder.hits(text, textOptions);
    if (regexes.length === 0) return hits;
    const inLabel = textOptions.mode === 'label';
    return hits.concat(regexHits(text, regexes).filter((hit) => !finder.isAllowed(text, hit, inLabel)));
  }

  function allHits(text: string, textOptions: TextOptions): readonly Hit[] {
    if (!transformer) return hitsAsGiven(text, textOptions);
    const view = transformedView(text, startTransform(transformer));
    const hits = toOriginal(hitsAsGiven(view.text, textOptions), view);
    return hits.filter((hit) => !finder.isAllowed(text, hit, hit.inLabel));
  }

  const isHidden = (hit: Hit): boolean => finder.isHidden(hit, thresholds);

  function findings(text: string, textOptions: TextOptions): readonly Finding[] {
    const hits = allHits(text, textOptions);
    if (hits.length === 0) return NO_FINDINGS;
    return outermost(hits.filter(isHidden), lexicon).map((hit) => findingOf(text, hit, lexicon));
  }

  const test: Filter['test'] = (text, given) => allHits(text, checkText(text, given)).some(isHidden);
  const styler = createStyler(options.style ?? 'grawlix', lexicon.entries, (text) => !test(text));
  const edits: Engine['edits'] = (text, given) => {
    const textOptions = checkText(text, given);
    return settleEdits(text, (current) => findings(current, textOptions), styler);
  };

  return {
    test,
    edits,
    find: (text, given) => findings(text, checkText(text, given)).map(({ match }) => match),
    censor: (text, given) => applyEdits(text, edits(text, given)),
    analyze: (text, given) => analysisOf(allHits(text, checkText(text, given)), lexicon),
  };
}
