import { refuse } from './checks.ts';
import { matchModeOf } from './compile/forms.ts';
import { compileLexicon, type Lexicon } from './compile/lexicon.ts';
import { Finder } from './finder.ts';
import { plainView } from './fold/markup.ts';
import { displayedView, transformedView, type View } from './fold/views.ts';
import { analysisOf } from './judge/analysis.ts';
import { ForeignWords } from './judge/foreign-words.ts';
import type { Hit } from './judge/hit.ts';
import { type Confirm, createOuterFirst } from './judge/outer-first.ts';
import { matchesOf, outermost } from './judge/select.ts';
import { Switches, type WhyOff } from './judge/switches.ts';
import type { Witness } from './judge/witness.ts';
import { checkOptions, checkText } from './options.ts';
import { highestPacked, rankOf, reaches, THRESHOLDS, type Thresholds } from './ratings.ts';
import { type Candidate, Scanner } from './scan/scanner.ts';
import { ENTRY_PERSONAL } from './scan/tables.ts';
import { settleEdits } from './style/edits.ts';
import { applyEdits, blankOf } from './style/splice.ts';
import { createStyler, type RatedMatch, type Styler } from './style/styler.ts';
import type {
  BlockedEntry,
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
  /** What a stream must wait on. Undefined if patterns, typos or a transformer may match where no form does. */
  scan(text: string, options: TextOptions): Scanned | undefined;
  /** What `accountOf` needs to say why. */
  trial(text: string, options?: TextOptions): Trial;
}

export interface Scanned {
  readonly candidates: readonly Candidate[];
  /** Where the earliest form starts that more text could finish. */
  readonly unfinishedStart: number;
}

export interface Trial {
  readonly lexicon: Lexicon;
  readonly edits: readonly Edit[];
  /** Judges the text again, gives its hits, and tells the witness of what stays. */
  rehear(witness: Witness): readonly Hit[];
}

/** Finds more in a text than the tables can. */
export type ExtraMatcher = (
  lexicon: Lexicon,
) => (text: string, options: TextOptions, thresholds: Thresholds) => Hit[];

/** What a caller brings in, so that a bundle without it need not carry its code. */
export interface EngineParts {
  readonly regexes?: ExtraMatcher;
  readonly typos?: ExtraMatcher;
  readonly whyOff?: WhyOff;
}

const NO_MATCHES: readonly RatedMatch[] = Object.freeze([]);

function startTransform(transformer: Transformer): CharacterTransform {
  const transform = typeof transformer === 'function' ? transformer : transformer.create();
  return (character) => {
    const result: unknown = transform(character);
    return typeof result === 'string'
      ? result
      : refuse('The result of options.transformer', 'a string', result);
  };
}

/** Such an entry can only be found in the text as it is written. */
function holdsMarkup(item: string | BlockedEntry): boolean {
  const entry = typeof item === 'string' ? { word: item } : item;
  // A flag is read as letters in a row that is mostly no flags.
  if (/\ud83c[\udde6-\uddff]/.test(entry.word)) return true;
  return matchModeOf(entry) !== 'wildcard' && plainView(entry.word, true) !== undefined;
}

function isRepeatable(style: Style | undefined): boolean {
  return typeof style === 'object' ? !style.random : typeof style !== 'function';
}

function toOriginal(hits: readonly Hit[], view: View, omitsMarkup = false): Hit[] {
  return hits.map((hit) => {
    const { start, end } = view.toOriginal(hit);
    const { entry, form, inLabel, fit } = hit;
    const disguised = hit.disguised || view.alters(hit);
    const markup = disguised && omitsMarkup ? view.omittedIn(hit) : undefined;
    return { start, end, entry, form, disguised, inLabel, fit, markup };
  });
}

function ratedMatchOf(text: string, hit: Hit, { entries, formTexts, tables }: Lexicon): RatedMatch {
  const { start, end, disguised } = hit;
  const entry = entries[hit.entry];
  const { word, severities, metadata } = entry;
  const isPersonal = tables.entryFlags[hit.entry] & ENTRY_PERSONAL;
  const language = isPersonal ? undefined : tables.languages[tables.entryLanguages[hit.entry]].tag;
  const match = { start, end, text: text.slice(start, end), word, severities, disguised, language, metadata };
  const rank = highestPacked(tables.entryRatings[hit.entry]) || rankOf('severe') + 1;
  return { match, entry, form: formTexts[hit.form] ?? word, rank, markup: hit.markup };
}

/** A filter with only the dictionaries that it is given. */
export function createEngine(options: FilterOptions, { regexes, typos, whyOff }: EngineParts = {}): Engine {
  checkOptions(options);
  const { strictness = 'standard', transformer } = options;
  const thresholds: Thresholds = typeof strictness === 'string' ? THRESHOLDS[strictness] : { ...strictness };
  const isRemoving = (typeof options.style === 'object' ? options.style.name : options.style) === 'remove';
  const lexicon = compileLexicon(options);
  const scanner = new Scanner(lexicon.tables);
  const finder = new Finder(lexicon.tables, scanner);
  const foreignWords = new ForeignWords(lexicon);
  const switches = whyOff && new Switches(lexicon, whyOff);
  const outerFirst = createOuterFirst(lexicon.tables);
  const hasRegexes = lexicon.regexEntries.length > 0;
  if (hasRegexes && !regexes)
    throw new TypeError('options.blocked has a regex, which needs createFilter from "minced"');
  const extraMatchers = [hasRegexes && regexes, typos].flatMap((matcher) =>
    matcher ? matcher(lexicon) : [],
  );

  const isPersonal = (entry: number): boolean => (lexicon.tables.entryFlags[entry] & ENTRY_PERSONAL) !== 0;
  const blocksMarkup = options.blocked?.some(holdsMarkup) === true;

  function writtenHits(
    text: string,
    textOptions: TextOptions,
    least: Thresholds,
    needsInner: boolean,
    witness?: Witness,
  ): readonly Hit[] {
    const { lang } = textOptions;
    const confirm: Confirm = (some) =>
      foreignWords.filter(text, finder.confirm(text, some, textOptions, least, witness), lang, witness);
    const candidates = finder.candidates(text, textOptions);
    const hits = needsInner ? confirm(candidates) : outerFirst(candidates, confirm);
    const displayed = lexicon.tables.rules.bidi ? displayedView(text) : undefined;
    if (!displayed) return hits;
    const reversed = toOriginal(finder.hits(displayed.text, textOptions, least), displayed);
    return hits.concat(foreignWords.filter(text, reversed, lang));
  }

  function tableHits(
    text: string,
    textOptions: TextOptions,
    least: Thresholds,
    needsInner: boolean,
    witness?: Witness,
  ): readonly Hit[] {
    const view = plainView(text, lexicon.tables.rules.confusables);
    if (!view) return writtenHits(text, textOptions, least, needsInner, witness);
    const inView: Witness | undefined =
      witness && ((hit, why) => witness({ ...hit, ...view.toOriginal(hit) }, why));
    const hits = toOriginal(writtenHits(view.text, textOptions, least, needsInner, inView), view, true);
    const literal = blocksMarkup ? writtenHits(text, textOptions, least, true) : [];
    return finder
      .unallowed(text, hits, textOptions, witness)
      .concat(literal.filter(({ entry }) => isPersonal(entry)));
  }

  function hitsAsGiven(
    text: string,
    textOptions: TextOptions,
    least: Thresholds,
    needsInner: boolean,
    witness?: Witness,
  ): readonly Hit[] {
    let hits = tableHits(text, textOptions, least, needsInner || switches?.isAnyOff === true, witness);
    if (extraMatchers.length > 0) {
      const inLabel = textOptions.mode === 'label';
      const more = extraMatchers
        .flatMap((matcher) => matcher(text, textOptions, least))
        .map((hit) => ({ ...hit, inLabel }));
      hits = hits.concat(finder.unallowed(text, more, textOptions, witness));
    }
    if (!switches?.isAnyOff) return hits;
    return switches.filter(
      hits,
      () => finder.hits(text, textOptions, THRESHOLDS.strict),
      (hit) => foreignWords.isAtHome(text, hit, textOptions.lang),
      witness,
    );
  }

  /** Only with `needsInner` are the hits within other hits all there. */
  function allHits(
    text: string,
    textOptions: TextOptions,
    least = thresholds,
    needsInner = false,
    witness?: Witness,
  ): readonly Hit[] {
    if (!transformer) return hitsAsGiven(text, textOptions, least, needsInner, witness);
    const view = transformedView(text, startTransform(transformer));
    const hits = toOriginal(hitsAsGiven(view.text, textOptions, least, true), view);
    return finder.unallowed(text, hits, textOptions);
  }

  function edit(text: string, given: TextOptions | undefined, styler: Styler): Edit[] {
    const textOptions = checkText(text, given);
    const find = (current: string): readonly RatedMatch[] => {
      const hits = allHits(current, textOptions);
      return hits.length === 0
        ? NO_MATCHES
        : outermost(hits, lexicon).map((hit) => ratedMatchOf(current, hit, lexicon));
    };
    return settleEdits(text, find, styler, isRemoving);
  }

  function rehear(text: string, textOptions: TextOptions, witness: Witness): readonly Hit[] {
    // The language is a better reason than a doubt: "Hoe" in Dutch is no name.
    const alsoByLanguage: Witness = (hit, acquittal) => {
      witness(hit, acquittal);
      foreignWords.filter(text, [hit], textOptions.lang, witness);
    };
    // At the strictest, since a mild word may also be innocent, and then that is the reason.
    return allHits(text, textOptions, THRESHOLDS.strict, true, alsoByLanguage).filter((hit) => {
      const isHidden = reaches(lexicon.tables.entryRatings[hit.entry], thresholds);
      if (!isHidden) witness(hit, { reason: 'tooMild' });
      return isHidden;
    });
  }

  const test: Filter['test'] = (text, given) => allHits(text, checkText(text, given)).length > 0;
  const styler = createStyler(options.style ?? 'grawlix', lexicon.entries, (text) => !test(text));
  // What a mask brings out depends on the mask, so `find` uses the real one where that has no side effects.
  const styles = [options.style, ...lexicon.entries.map((entry) => entry.style)];
  const stylerForFind: Styler = styles.every(isRepeatable) ? styler : (_input, span) => blankOf(span);

  return {
    test,
    edits: (text, given) => edit(text, given, styler),
    scan: (text, textOptions) =>
      extraMatchers.length > 0 || transformer || blocksMarkup
        ? undefined
        : {
            candidates: finder.candidates(text, textOptions),
            unfinishedStart: scanner.unfinishedStart(text, textOptions.mode === 'label'),
          },
    trial: (text, given) => ({
      lexicon,
      edits: edit(text, given, styler),
      rehear: (witness) => rehear(text, checkText(text, given), witness),
    }),
    find: (text, given) => matchesOf(edit(text, given, stylerForFind)),
    censor: (text, given) => applyEdits(text, edit(text, given, styler)),
    analyze: (text, given) =>
      analysisOf(text, allHits(text, checkText(text, given), THRESHOLDS.strict, true), lexicon),
  };
}
