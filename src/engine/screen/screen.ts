import { Finder } from '../finder.ts';
import type { Thresholds } from '../ratings.ts';
import type { Columns, Tables } from '../scan/tables.ts';
import { Trie } from '../scan/trie.ts';
import { applyEdits, blankOf, isWholeWord, MOST_PASSES, mergeSpans } from '../splice.ts';
import type { Span, TextOptions } from '../types.ts';
import { unpack } from './packing.ts';

/** Change it with the layout or the meaning of ScreenData, so that stored screens are compiled afresh. */
export const SCREEN_FORMAT = 1;

/** The engine's tables as JSON. */
export interface ScreenData extends Pick<Tables, 'rules' | 'notes' | 'languages' | 'allowed'> {
  readonly format: number;
  readonly incomplete: boolean;
  readonly columns: Readonly<Record<keyof Columns, string>>;
  /** By node, how far back its parent is. */
  readonly parents: string;
  readonly symbols: string;
}

export interface Screen {
  /** Where the engine may find something, in order and apart. */
  suspects(text: string, thresholds: Thresholds): readonly Span[];
  /** Whether the engine has rules that tables cannot express, and so must see every text. */
  readonly incomplete: boolean;
}

const NOTHING: readonly Span[] = Object.freeze([]);
const PAGE_TEXT: TextOptions = { mode: 'mixed' };

function unpackTables(data: ScreenData): Tables {
  const distances = unpack(data.parents);
  const symbols = unpack(data.symbols);
  const trie = new Trie(symbols.length);
  for (let node = 1; node < symbols.length; node++) trie.append(node - distances[node], symbols[node]);
  const columns = Object.entries(data.columns).map(([name, packed]) => [name, unpack(packed)]);
  return { ...data, ...(Object.fromEntries(columns) as Columns), trie };
}

function blank(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map((span) => ({ ...span, replacement: blankOf(span) })),
  );
}

export function loadScreen(data: ScreenData): Screen {
  const finder = new Finder(unpackTables(data));
  return {
    incomplete: data.incomplete,
    suspects(text, thresholds) {
      let suspects = NOTHING;
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        const hits = finder.hits(pass === 0 ? text : blank(text, suspects), PAGE_TEXT, thresholds);
        if (hits.length === 0) break;
        suspects = mergeSpans(suspects.concat(hits));
        if (suspects.every((span) => isWholeWord(text, span))) break;
      }
      return suspects;
    },
  };
}
