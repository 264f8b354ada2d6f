import { kindBefore, WORD } from '../fold/kinds.ts';
import { reaches, type Thresholds } from '../ratings.ts';
import type { Candidate } from '../scan/scanner.ts';
import { ENTRY_PERSONAL, INSIDE_ROOT, NODE_INSIDE, type Tables } from '../scan/tables.ts';
import { judgeContext } from './context.ts';
import { isCredible } from './disguises.ts';
import { extentOf, fitsEdges, runsAcross } from './edges.ts';
import { type FormCandidate, type Stretch, stretchOf } from './form-candidate.ts';
import type { Hit, Review } from './hit.ts';
import { areAdjacent } from './neighbours.ts';
import { Notes } from './notes.ts';
import { review } from './review.ts';
import { cutsUnspacedWord, hasRightMarks } from './scripts.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';
import type { KeptReason, Witness } from './witness.ts';

/** After a whole match, a tag or a closing symbol is no further letter: the "<" of "</i>" is not a "c". */
const AFTER_A_WORD = /^(?:<\/|<\w+[\s>]|[!([{<|]+(?:\d\W|[^\w!([{<|]|$))/;
/** Nor does the same word go on in a footnote's stars, or in a lone letter after a space. */
const NO_ENDING = /^\*+(?![\w*])|^\W*\s\W*\w\b(?!\W\w\b)/;

/** What every candidate of one form has in common. */
interface Form {
  readonly spelling: string;
  readonly notes: Notes;
  readonly vocabulary: Vocabulary;
}

interface HitsBySense {
  readonly rude: Hit[];
  readonly doubtful: Hit[];
  readonly witness: Witness | undefined;
  /** That of the latest candidate. */
  stretch: Stretch;
}

/** Decides which candidates are real, and bad enough to hide. */
export class Judge {
  readonly #tables: Tables;
  // These are made when first needed: most texts need none.
  readonly #forms: (Form | undefined)[];
  readonly #notes: Notes[] = [];
  readonly #vocabularies: Vocabulary[] = [];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#forms = new Array(tables.formNodes.length);
  }

  judge(text: string, candidates: readonly Candidate[], thresholds: Thresholds, witness?: Witness): Hit[] {
    const hidden = this.#judgeAll(text, candidates, thresholds, true, witness);
    if (hidden.doubtful.length === 0) return hidden.rude;
    // A word too mild to hide still shows that its neighbour is meant rudely.
    const sure = hidden.rude.concat(this.#judgeAll(text, candidates, thresholds, false).rude);
    return sure.length === 0 ? sure : hidden.rude.concat(besideAny(text, hidden.doubtful, sure));
  }

  #judgeAll(
    text: string,
    candidates: readonly Candidate[],
    thresholds: Thresholds,
    hidden: boolean,
    witness?: Witness,
  ): HitsBySense {
    const { entryRatings, formEntries, firstForms, nextForms } = this.#tables;
    const hits: HitsBySense = { rude: [], doubtful: [], witness, stretch: stretchOf(text, 0, 0, 0) };
    for (const candidate of candidates) {
      // A plain word often fits two forms of one entry, as "blorp" and "*blorp*", and one hit is enough.
      let settled = -1;
      for (let link = firstForms[candidate.node]; link !== 0; link = nextForms[link - 1]) {
        const entry = formEntries[link - 1];
        if (entry === settled || reaches(entryRatings[entry], thresholds) !== hidden) continue;
        const isHit = this.#judgeForm(text, candidate, link - 1, entry, hits);
        if (isHit && candidate.atEdge && !candidate.evidence) settled = entry;
      }
    }
    return hits;
  }

  /** Truthy if it adds a hit. */
  #judgeForm(
    text: string,
    candidate: Candidate,
    form: number,
    entry: number,
    hits: HitsBySense,
  ): number | undefined {
    const last = hits.rude.at(-1);
    if (last && addsNothing(text, candidate, entry, last)) return;
    this.#forms[form] ??= this.#describe(candidate.node, entry);
    const { spelling, vocabulary, notes } = this.#forms[form];
    const tables = this.#tables;
    const { start, end, evidence, inLabel } = candidate;
    const entryFlags = tables.entryFlags[entry];
    if (hits.stretch.start !== start || hits.stretch.end !== end || hits.stretch.evidence !== evidence)
      hits.stretch = stretchOf(text, start, end, evidence);
    const { stretch } = hits;
    const formCandidate: FormCandidate = {
      text,
      start,
      end,
      written: stretch.written,
      stretch,
      spelling,
      evidence,
      entryFlags,
      formFlags: tables.formFlags[form],
      embeddedStart: inLabel
        ? runsAcross(text, start, true)
        : (tables.nodeFlags[candidate.node] & NODE_INSIDE) !== 0 && kindBefore(text, start) === WORD,
      embeddedEnd: !candidate.atEdge && (!inLabel || runsAcross(text, end, true)),
      inLabel,
      vocabulary,
    };
    if (!fitsEdges(formCandidate) || notes.typed?.isSpacedByChance(formCandidate)) return;
    if (!isCredible(formCandidate)) return;
    const reviewed = examine(formCandidate, tables.formLetters[form], notes);
    if (typeof reviewed !== 'object') {
      if (hits.witness && reviewed && !isChance(formCandidate, reviewed)) {
        const hit: Hit = { ...extentOf(formCandidate), entry, form, disguised: false, inLabel, fit: 0 };
        hits.witness(hit, { reason: reviewed });
      }
      return;
    }
    const extent = extentOf(formCandidate);
    const sense = entryFlags & ENTRY_PERSONAL ? 'rude' : judgeContext(formCandidate, extent, notes);
    const { disguised, fit } = reviewed;
    const hit: Hit = { start: extent.start, end: extent.end, entry, form, disguised, inLabel, fit };
    if (sense === 'rude') return hits.rude.push(hit);
    hits.witness?.(hit, { reason: sense === 'surelyName' ? 'name' : sense });
    if (sense !== 'surelyName' && sense !== 'innocentCompany') return hits.doubtful.push(hit);
  }

  #describe(node: number, entry: number): Form {
    const { trie, notes, languages, entryFlags, entryLanguages } = this.#tables;
    let spelling = '';
    for (let at = node; at > INSIDE_ROOT; at = trie.parents[at])
      spelling = String.fromCharCode(trie.symbols[at]) + spelling;
    // A personal entry, of language -1, is read among the words of every language.
    const language = entryFlags[entry] & ENTRY_PERSONAL ? -1 : entryLanguages[entry];
    this.#vocabularies[language + 1] ??= vocabularyOf(languages, languages[language]);
    this.#notes[entry] ??= new Notes(notes[entry], languages[language]);
    return {
      spelling: spelling.replace(/[ \uffff]/g, ''),
      notes: this.#notes[entry],
      vocabulary: this.#vocabularies[language + 1],
    };
  }
}

/** The checks that need no neighbours. Undefined if the candidate spells the form by chance. */
function examine(
  candidate: FormCandidate,
  formLetters: number,
  notes: Notes,
): Review | KeptReason | undefined {
  const difference = notes.typed?.differenceOf(candidate);
  if (difference) return difference;
  if (!hasRightMarks(candidate, formLetters) || notes.isSpeltOtherwise(candidate)) return 'otherSpelling';
  if (cutsUnspacedWord(candidate)) return 'longerWord';
  return notes.isException(candidate) ? 'exception' : review(candidate);
}

/** Whether nobody would wonder why the candidate stays. Without their accents, many everyday words spell a built-in one. */
function isChance({ evidence, entryFlags }: FormCandidate, reason: KeptReason): boolean {
  if (entryFlags & ENTRY_PERSONAL) return evidence !== 0 && reason === 'code';
  if (reason === 'otherSpelling') return true;
  return evidence !== 0 && reason !== 'exception';
}

/** The doubtful hits that stand next to a sure one. */
function besideAny(text: string, doubtful: Hit[], sure: readonly Hit[]): Hit[] {
  const ordered = [...sure].sort((first, second) => first.start - second.start);
  let next = 0;
  return doubtful
    .sort((first, second) => first.start - second.start)
    .filter((hit) => {
      while (next < ordered.length && ordered[next].start < hit.start) next++;
      return (
        (next > 0 && areAdjacent(text, ordered[next - 1], hit)) ||
        (next < ordered.length && areAdjacent(text, hit, ordered[next]))
      );
    });
}

function addsNothing(text: string, { start, end }: Candidate, entry: number, last: Hit): boolean {
  // A word that holds one form many times over is hidden by the first.
  if (end <= last.end) return last.entry === entry && last.start < start;
  if (last.start !== start || last.disguised) return false;
  const rest = text.slice(last.end, end + 8);
  return AFTER_A_WORD.test(rest) || (last.entry === entry && NO_ENDING.test(rest));
}
