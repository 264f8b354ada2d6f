import { isAscii } from '../fold/fold.ts';
import { kindBefore, WORD } from '../fold/kinds.ts';
import { GAPPED, OWN_ALIAS } from '../scan/evidence.ts';
import {
  ENTRY_EXACT,
  ENTRY_PERSONAL,
  FORM_RESPELLED,
  INSIDE_ROOT,
  NODE_INSIDE,
  type Tables,
} from '../scan/tables.ts';
import type { Candidate } from '../scan/tracer.ts';
import { judgeContext } from './context.ts';
import { isCredible } from './disguises.ts';
import { extentOf, fitsEdges, runsAcross } from './edges.ts';
import { areAdjacent } from './neighbours.ts';
import { isInNoise } from './noise.ts';
import { PhraseSet } from './phrase-set.ts';
import { type Hit, PERSONAL_FIT, type Sighting } from './sighting.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';

const MARKS = /\p{M}|\p{Default_Ignorable_Code_Point}/u;

/** Decides which candidates are real, whatever the strictness. */
export class Judge {
  private readonly tables: Tables;
  /** The forms that end at a node, as a linked list of form numbers plus one. */
  private readonly firstForm: Int32Array;
  private readonly nextForm: Int32Array;
  // These are made when first needed: most pages need none.
  private readonly exceptions = new Map<readonly string[], PhraseSet>();
  private readonly vocabularies: Vocabulary[] = [];
  private readonly spellings = new Map<number, string>();

  constructor(tables: Tables) {
    const { formNodes } = tables;
    this.tables = tables;
    this.firstForm = new Int32Array(tables.trie.size);
    this.nextForm = new Int32Array(formNodes.length);
    for (let form = formNodes.length - 1; form >= 0; form--) {
      this.nextForm[form] = this.firstForm[formNodes[form]];
      this.firstForm[formNodes[form]] = form + 1;
    }
  }

  judge(text: string, candidates: readonly Candidate[]): Hit[] {
    const rude: Hit[] = [];
    const doubtful: Hit[] = [];
    for (const candidate of candidates) {
      for (let link = this.firstForm[candidate.node]; link !== 0; link = this.nextForm[link - 1]) {
        this.judgeForm(text, candidate, link - 1, rude, doubtful);
      }
    }
    return rude.length > 0 && doubtful.length > 0 ? rude.concat(besideAny(text, doubtful, rude)) : rude;
  }

  private judgeForm(text: string, candidate: Candidate, form: number, rude: Hit[], doubtful: Hit[]): void {
    const entry = this.tables.formEntries[form];
    const notes = this.tables.notes[entry];
    const sighting = this.sight(text, candidate, form);
    const { entryFlags, formFlags, evidence, written, spelling, inLabel } = sighting;
    if (!fitsEdges(sighting) || !isCredible(sighting)) return;
    const isPersonal = (entryFlags & ENTRY_PERSONAL) !== 0;
    if (entryFlags & ENTRY_EXACT && !this.isAmong(notes?.spellings, sighting)) return;
    if (this.isAmong(notes?.exceptions, sighting)) return;
    if (!(isPersonal && evidence === 0) && isInNoise(sighting)) return;
    const { start, end } = extentOf(sighting);
    const verdict = isPersonal ? 'rude' : judgeContext(sighting, { start, end }, notes);
    if (verdict === 'innocent') return;
    const isAccented =
      !isAscii(written) && (isAscii(spelling) || MARKS.test(written)) && /\p{L}/u.test(spelling);
    const disguised = (evidence & ~GAPPED) !== 0 || (formFlags & FORM_RESPELLED) !== 0 || isAccented;
    const fit =
      (isPersonal ? PERSONAL_FIT : 0) +
      (inLabel || evidence <= OWN_ALIAS ? 1e3 : 0) +
      spelling.length -
      (disguised ? 0.5 : 0);
    (verdict === 'rude' ? rude : doubtful).push({ start, end, entry, form, disguised, inLabel, fit });
  }

  private sight(
    text: string,
    { start, end, node, evidence, atEdge, inLabel }: Candidate,
    form: number,
  ): Sighting {
    const { tables } = this;
    const entry = tables.formEntries[form];
    const entryFlags = tables.entryFlags[entry];
    const isInside = (tables.nodeFlags[node] & NODE_INSIDE) !== 0 && kindBefore(text, start) === WORD;
    return {
      text,
      start,
      end,
      written: text.slice(start, end),
      spelling: this.spellingAt(node),
      evidence,
      entryFlags,
      formFlags: tables.formFlags[form],
      embeddedStart: inLabel ? runsAcross(text, start, true) : isInside,
      embeddedEnd: !atEdge && (!inLabel || runsAcross(text, end, true)),
      inLabel,
      vocabulary: this.vocabularyOf(entryFlags & ENTRY_PERSONAL ? -1 : tables.entryLanguages[entry]),
    };
  }

  private isAmong(phrases: readonly string[] | undefined, sighting: Sighting): boolean {
    if (!phrases) return false;
    const set = this.exceptions.get(phrases) ?? new PhraseSet(phrases);
    this.exceptions.set(phrases, set);
    return set.covers(sighting.text, sighting, sighting.inLabel);
  }

  /** A personal entry, of language -1, is read among the words of every language. */
  private vocabularyOf(language: number): Vocabulary {
    const { languages } = this.tables;
    this.vocabularies[language + 1] ??= vocabularyOf(language < 0 ? languages : [languages[language]]);
    return this.vocabularies[language + 1];
  }

  private spellingAt(node: number): string {
    let spelling = this.spellings.get(node);
    if (spelling === undefined) {
      const { parents, symbols } = this.tables.trie;
      spelling = '';
      for (let at = node; at > INSIDE_ROOT; at = parents[at])
        spelling = String.fromCharCode(symbols[at]) + spelling;
      spelling = spelling.replace(/[ \uffff]/g, '');
      this.spellings.set(node, spelling);
    }
    return spelling;
  }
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
