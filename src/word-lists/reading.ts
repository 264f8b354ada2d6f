/** What the steps of reading one list share: the choices in force, the words found, and what was left out. */
import type { Severity } from '../engine/ratings.ts';
import { checkEntryCount } from './problem.ts';

export const LIST_NAMES = ['blocked', 'allowed'] as const;
export type ListName = (typeof LIST_NAMES)[number];

export const SHAPES = ['structured', 'table', 'lines', 'commas', 'spaces'] as const;
/** `structured` is JSON or YAML. The last three say what stands between two entries of plain text. */
export type Shape = (typeof SHAPES)[number];

export const SWITCHES = ['hasHeader', 'hasHeadings', 'hasMarks', 'hasPairs', 'hasPatterns'] as const;
export type Switch = (typeof SWITCHES)[number];

/** How a list is read. Whatever is not given is guessed from the whole list. */
export interface ListChoices {
  readonly shape?: Shape;
  /** Takes the words, unless the text sorts them into both lists. */
  readonly list?: ListName;
  /** The column of a table that holds the words, from 0. */
  readonly wordColumn?: number;
  /** The first row of a table names its columns. */
  readonly hasHeader?: boolean;
  /** Headings, comments and other keys are left out. */
  readonly hasHeadings?: boolean;
  /** Bullets, numbers and quotation marks are taken off. */
  readonly hasMarks?: boolean;
  /** What follows a word is its replacement. */
  readonly hasPairs?: boolean;
  /** What looks like a regular expression is one. */
  readonly hasPatterns?: boolean;
  /** The code page of bytes that are not Unicode. */
  readonly encoding?: string;
}

export type LeftOutReason =
  | 'headings'
  | 'comments'
  | 'columns'
  | 'keys'
  | 'values'
  | 'switchedOff'
  | 'patterns'
  | 'allowedPatterns'
  | 'allowedReplacements';

/** What a heading, a key or a column's name says of the words under it. */
export interface Place {
  readonly list?: ListName;
  /** Only a word such as "exclude" names the list, which a user may mean either way. */
  readonly isDoubtful?: boolean;
  readonly severity?: Severity;
  /** The words are called regular expressions. */
  readonly holdsPatterns?: boolean;
}

/** One word, with its options still as the file spells them. */
export interface Item extends Omit<Place, 'severity'> {
  /** Its line or row from 1, or else its place among the words. */
  readonly number: number;
  readonly word: string;
  readonly site?: string;
  readonly replacement?: string;
  readonly match?: string;
  readonly category?: string;
  readonly severity?: string;
  readonly exceptions?: readonly string[];
  /** More options, as JSON. */
  readonly options?: string;
}

/** Texts by the reason that they share, each once. */
export class Notes<Reason extends string> {
  readonly items = new Map<Reason, Set<string>>();

  add(reason: Reason, item?: string): void {
    const items = this.items.get(reason) ?? new Set();
    this.items.set(reason, item === undefined ? items : items.add(item));
  }
}

export class Reading {
  items: Item[] = [];
  readonly leftOut = new Notes<LeftOutReason>();
  /** Each choice that this list leaves open, as it was made. */
  readonly made: { -readonly [Key in keyof ListChoices]: ListChoices[Key] } = {};
  /** The texts that each switch bears on. */
  readonly examples = new Notes<Switch>();
  /** The name or first value of each column that could hold the words. */
  columns: readonly string[] = [];
  /** The list is our own export, which means each character of its words. */
  isExact = false;
  readonly #counts = new Map<string, number>();

  constructor(readonly given: ListChoices) {}

  /** The caller's choice, or else the guess. */
  choose<Key extends keyof ListChoices>(
    key: Key,
    guess: NonNullable<ListChoices[Key]>,
  ): NonNullable<ListChoices[Key]> {
    const value = this.given[key] ?? guess;
    this.made[key] = value;
    return value;
  }

  /** A switch is a choice only where the list has something for it to act on. */
  isOn(key: Switch, guess: boolean, examples: readonly string[]): boolean {
    for (const example of examples) this.examples.add(key, example);
    return examples.length > 0 && this.choose(key, guess);
  }

  /** Refuses a list as soon as it passes the limit. */
  add(item: Item): void {
    const list = `${item.list} ${item.site}`;
    const count = (this.#counts.get(list) ?? 0) + 1;
    checkEntryCount(count);
    this.#counts.set(list, count);
    this.items.push(item);
  }
}

export function shareOf<Value>(values: readonly Value[], holds: (value: Value) => unknown): number {
  return values.length === 0 ? 0 : values.filter(holds).length / values.length;
}
