import { DecodingMode } from 'entities/decode';
import { QuoteType, Tokenizer } from 'htmlparser2';
import type { Span } from '../../engine/types.ts';
import { OBJECT, Passages, type Syntax } from '../prose/passage.ts';
import { Rewrite } from '../prose/rewrite.ts';
import type { Judge, Stretch } from '../prose/stretch.ts';
import { addWithEntities, entityOf, TEXT } from './entities.ts';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** A word runs on across these. */
const INLINE = setOf(
  'a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr q rb ruby s small span strike strong sub sup time tspan u var wbr',
);
const NOT_PROSE = setOf('code iframe kbd math noembed noframes pre rp samp script style textarea tt xmp');
const WITHIN_SENTENCE = setOf('code img input kbd math samp tt');
const PROSE_ATTRIBUTES = setOf('alt aria-description aria-label label placeholder title');
const PROSE_META = /^(?:og:|twitter:)?(?:title|description|image:alt)$/i;

const QUOTED: Syntax = { ...TEXT, escape: (text) => text.replace(/[&<>"']/g, entityOf) };
const UNQUOTED: Syntax = { ...TEXT, escape: (text) => text.replace(/[&<>"'=`\s]/g, entityOf), ifEmpty: '""' };

interface Attribute {
  readonly start: number;
  readonly name: string;
  readonly value: string;
  readonly syntax: Syntax;
}

/** Finds the prose in a document, or in the pieces of HTML that one block of Markdown holds. */
export class HtmlProse {
  /** The element whose text is left alone, and how many of its name are open. */
  #skipped = { name: '', depth: 0 };
  #isInReading = false;

  constructor(private readonly passages: Passages) {}

  get isSkipping(): boolean {
    return this.#skipped.depth > 0;
  }

  /** `offset` is where the HTML starts in the file. */
  read(html: string, offset: number): void {
    let [tag, name] = ['', ''];
    let attributes: Attribute[] = [];
    let value: Span | undefined;
    const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
    const open = (end: number, isEmpty: boolean): void => {
      this.#addAttributes(tag, attributes);
      this.#pass(tag, offset + end, isEmpty ? 0 : 1);
    };
    const ignore = (): void => {};
    const tokenizer = new Tokenizer(
      { decodeEntities: false, recognizeSelfClosing: true },
      {
        ontext: (start, end) => {
          if (!this.isSkipping)
            addWithEntities(this.passages.current, offset + start, html.slice(start, end), TEXT);
        },
        onopentagname(start, end) {
          [tag, attributes] = [nameAt(start, end), []];
        },
        onattribname(start, end) {
          [name, value] = [nameAt(start, end), undefined];
        },
        onattribdata(start, end) {
          value = { start: value?.start ?? start, end };
        },
        onattribend(quote) {
          if (!value) return;
          const { start, end } = value;
          const syntax = quote === QuoteType.Unquoted ? UNQUOTED : QUOTED;
          attributes.push({ name, start: offset + start, value: html.slice(start, end), syntax });
        },
        onopentagend: (end) => open(end, false),
        onselfclosingtag: (end) => open(end, true),
        onclosetag: (start, end) => this.#pass(nameAt(start, end), offset + end, -1),
        onattribentity: ignore,
        oncdata: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onend: ignore,
        onprocessinginstruction: ignore,
        ontextentity: ignore,
      },
    );
    tokenizer.write(html);
    tokenizer.end();
  }

  #addAttributes(tag: string, attributes: readonly Attribute[]): void {
    const isSummary = tag === 'meta' && attributes.some(({ value }) => PROSE_META.test(value));
    for (const { name, start, value, syntax } of attributes) {
      if (!PROSE_ATTRIBUTES.has(name) && !(isSummary && name === 'content')) continue;
      addWithEntities(this.passages.open(), start, value, syntax, DecodingMode.Attribute);
      this.passages.close();
    }
  }

  /** `step` is 1 for a start tag, -1 for an end tag, and 0 for a tag that is both. */
  #pass(name: string, at: number, step: number): void {
    // The end tag of an `rp` may be left out.
    if (this.#skipped.name === 'rp' && (name === 'rt' || name === 'ruby')) this.#skipped.depth = 0;
    if (this.isSkipping) {
      if (name === this.#skipped.name) this.#skipped.depth += step;
      return;
    }
    if (NOT_PROSE.has(name) && step > 0) this.#skipped = { name, depth: 1 };
    if (/^r(?:[bpt]|uby)$/.test(name)) this.#turnRuby(name === 'rt' && step > 0);
    else if (name === 'br') this.passages.current.addFixed(at, '\n');
    else if (WITHIN_SENTENCE.has(name)) this.passages.current.addFixed(at, OBJECT);
    else if (!INLINE.has(name)) this.passages.close();
  }

  /** A ruby's base is read as one word, and each reading by itself. */
  #turnRuby(opensReading: boolean): void {
    if (this.#isInReading) this.passages.close();
    if (opensReading) this.passages.open();
    this.#isInReading = opensReading;
  }
}

export function censorHtml(source: string, judge: Judge): Stretch {
  const rewrite = new Rewrite(source, judge);
  const passages = new Passages(rewrite);
  new HtmlProse(passages).read(source, 0);
  passages.closeAll();
  return rewrite.finish();
}
