/** Measures the frame's glance against the engine: the matches that it hides early, and the innocent words that blink. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine, type Engine } from '../../src/engine/engine.ts';
import { THRESHOLDS } from '../../src/engine/ratings.ts';
import type { Span } from '../../src/engine/types.ts';
import { Glance } from '../../src/glance/glance.ts';
import { dictionaryTags, readDictionary } from '../common/dictionary-files.ts';
import { builtInTable } from '../generate/glance-table.ts';
import { isSetAside, readCorpus } from './corpora.ts';
import { GLANCE_GOALS, GOALS } from './goals.ts';
import { commonest, printTable } from './table.ts';

export interface Tally {
  readonly words: number;
  readonly matches: number;
  /** The matches of which some letter is left showing. */
  readonly late: readonly string[];
  /** The spans that overlap no match. */
  readonly blinks: readonly string[];
}

function isBlanked(text: string, match: Span, spans: readonly Span[]): boolean {
  return [...text.slice(match.start, match.end).matchAll(/[\p{L}\p{N}]/gu)].every(({ index }) =>
    spans.some(({ start, end }) => start <= match.start + index && match.start + index < end),
  );
}

export function tallyOf(text: string, lang: string, glance: Glance, engine: Engine): Tally {
  const matches = engine.find(text, { lang, mode: 'mixed' });
  const spans = glance.spans(text, lang);
  const overlap = (first: Span, second: Span): boolean =>
    first.start < second.end && second.start < first.end;
  const isHidden = (match: Span): boolean =>
    spans.some((span) => overlap(span, match)) && isBlanked(text, match, spans);
  const shown = ({ start, end }: Span): string => text.slice(start, end).replace(/\s+/g, ' ');
  return {
    words: text.match(/\S+/g)?.length ?? 0,
    matches: matches.length,
    late: matches.filter((match) => !isHidden(match)).map(shown),
    blinks: spans.filter((span) => !matches.some((match) => overlap(span, match))).map(shown),
  };
}

export function pooled(tallies: readonly Tally[]): Tally {
  return {
    words: tallies.reduce((sum, { words }) => sum + words, 0),
    matches: tallies.reduce((sum, { matches }) => sum + matches, 0),
    late: tallies.flatMap(({ late }) => late),
    blinks: tallies.flatMap(({ blinks }) => blinks),
  };
}

function setsOf(folder: string, language: string): string[] {
  if (!existsSync(join(folder, language))) return [];
  return readdirSync(join(folder, language))
    .filter((name) => name.endsWith('.jsonl.gz'))
    .map((name) => `${language}/${name.replace('.jsonl.gz', '')}`);
}

/** Prints the figures of the sets whose names start with `only`, and gives the goals that are missed. */
export function reportGlance(folder: string, only: string, most: number): string[] {
  const glance = new Glance([builtInTable(dictionaryTags().map(readDictionary))], THRESHOLDS.standard);
  const table: string[][] = [];
  const notes: string[] = [];
  const missed: string[] = [];

  function report(name: string, tally: Tally, leastHidden?: number, mostBlinks?: number): void {
    const hidden = tally.matches === 0 ? undefined : 100 - (100 * tally.late.length) / tally.matches;
    const blinks = (10_000 * tally.blinks.length) / tally.words;
    const isMet = (hidden ?? 100) >= (leastHidden ?? 0) && blinks <= (mostBlinks ?? blinks);
    const goal = leastHidden ? `${leastHidden}%` : mostBlinks && `${mostBlinks} blinks`;
    const outcome = goal ? `${goal} ${isMet ? 'met' : 'MISSED'}` : '';
    table.push([name, String(tally.matches), hidden?.toFixed(1) ?? '–', blinks.toFixed(1), outcome]);
    if (!isMet) missed.push(`the glance at ${name}`);
  }

  for (const language of dictionaryTags()) {
    const sets = setsOf(folder, language).filter((set) => set.startsWith(only));
    const judged: Tally[] = [];
    for (const set of sets) {
      const goal = GOALS.find((each) => each.set === set);
      const lang = goal?.lang ?? language;
      const engine = createEngine({ dictionaries: [...new Set([lang, 'en'])].map(readDictionary) });
      const rows = readCorpus(folder, set);
      const tallies = rows.map(({ text }) => tallyOf(text, lang, glance, engine));
      const tally = pooled(tallies);
      if (language !== 'en' || GLANCE_GOALS.englishSets.some((each) => each === set)) judged.push(tally);
      if (sets.length > 1 || language === 'en')
        report(set, tally, undefined, set === GLANCE_GOALS.blinkSet ? GLANCE_GOALS.blinks : undefined);
      const { late, blinks } = pooled(
        tallies.filter((_, row) => !goal?.setAside || !isSetAside(rows[row].text)),
      );
      notes.push(set, `  late: ${commonest(late, most)}`, `  blinks: ${commonest(blinks, most)}`);
    }
    if (judged.length === 0) continue;
    if (language === 'en') report('en, running text', pooled(judged), GLANCE_GOALS.hiddenInEnglish);
    else report(language, pooled(judged), GLANCE_GOALS.hiddenElsewhere);
  }
  console.log('\nThe glance at standard. A match is hidden early only if all its letters are blanked.\n');
  printTable(['set', 'matches', 'hidden early, %', 'blinks in 10,000 words', 'goal'], table);
  console.log(notes.join('\n'));
  return missed;
}
