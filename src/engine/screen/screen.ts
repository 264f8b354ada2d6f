import type { Language } from '../dictionary/entry.ts';
import { Finder } from '../finder.ts';
import { reverseOverrides } from '../fold/views.ts';
import type { Review } from '../judge/hit.ts';
import type { Thresholds } from '../ratings.ts';
import type { EntryNotes, ScanRules, Tables } from '../scan/tables.ts';
import { Trie } from '../scan/trie.ts';
import { applyEdits, blankOf, isWholeWord, MOST_PASSES, mergeSpans } from '../splice.ts';
import type { Span, TextOptions } from '../types.ts';
import { unpack } from './packing.ts';

/** Change it with the layout or the meaning of ScreenData, so that stored screens are compiled afresh. */
export const SCREEN_FORMAT = 1;

/** The engine's tables as JSON. */
export interface ScreenData {
  readonly format: number;
  readonly incomplete: boolean;
  readonly rules: ScanRules;
  readonly notes: Readonly<Record<number, EntryNotes | undefined>>;
  readonly languages: readonly Language[];
  readonly allowed: readonly string[];
  /** Packed, in the order that `unpackTables` reads them. */
  readonly columns: readonly string[];
}

export interface Screen {
  /** Where the engine may find something, in order and apart. */
  suspects(text: string, thresholds: Thresholds): readonly Span[];
  /** Whether the engine has rules that tables cannot express, and so must see every text. */
  readonly incomplete: boolean;
}

const NOTHING: readonly Span[] = [];
const UNREVIEWED: Review = { disguised: false, fit: 0 };
const PAGE_TEXT: TextOptions = { mode: 'mixed' };

/** `distances` tells how far back each node's parent is, or is 0 for one that is in `farParents`. */
function unpackTrie(distances: Int32Array, farParents: Int32Array, symbols: Int32Array): Trie {
  const trie = new Trie(symbols.length);
  const { parents, firstChildren, nextSiblings } = trie;
  trie.symbols = symbols;
  trie.size = symbols.length;
  for (let node = trie.size, far = farParents.length; --node > 0; ) {
    const parent = distances[node] ? node - distances[node] : farParents[--far];
    parents[node] = parent;
    nextSiblings[node] = firstChildren[parent];
    firstChildren[parent] = node;
  }
  return trie;
}

function unpackTables(data: ScreenData): Tables {
  const [
    distances,
    farParents,
    symbols,
    nodeFlags,
    formNodes,
    formEntries,
    formFlags,
    formLetters,
    entryFlags,
    entryRatings,
    entryLanguages,
  ] = data.columns.map(unpack);
  const trie = unpackTrie(distances, farParents, symbols);
  return {
    ...data,
    trie,
    nodeFlags,
    formNodes,
    formEntries,
    formFlags,
    formLetters,
    entryFlags,
    entryRatings,
    entryLanguages,
  };
}

function blank(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map((span) => ({ ...span, replacement: blankOf(span) })),
  );
}

export function loadScreen(data: ScreenData): Screen {
  let finder: Finder | undefined;
  return {
    incomplete: data.incomplete,
    suspects(text, thresholds) {
      let suspects = NOTHING;
      if (!text) return suspects;
      // Only now, as many frames never get any text.
      finder ??= new Finder(unpackTables(data), () => UNREVIEWED);
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        const rest = pass === 0 ? text : blank(text, suspects);
        const displayed = data.rules.bidi && reverseOverrides(rest);
        // So rare that the page need not carry the code that would find the place.
        if (displayed && finder.hits(displayed, PAGE_TEXT, thresholds).length > 0)
          return [{ start: 0, end: text.length }];
        const hits = finder.hits(rest, PAGE_TEXT, thresholds);
        if (hits.length === 0) break;
        suspects = mergeSpans(suspects.concat(hits));
        if (suspects.every((span) => isWholeWord(text, span))) break;
      }
      return suspects;
    },
  };
}
