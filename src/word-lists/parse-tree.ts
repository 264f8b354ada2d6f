/** Parses a list that is written as JSON, as YAML, or as an array in a program's source. */
import { FAILSAFE_SCHEMA, loadAll, YAMLException } from 'js-yaml';
import JSON5 from 'json5';
import { WordListError } from './problem.ts';
import { shareOf } from './reading.ts';

export interface Tree {
  readonly value: unknown;
  readonly isJson: boolean;
}

const LEADING_COMMENTS = /^(?:\s|\/\/.*|#.*|\/\*[\s\S]*?\*\/){0,2000}/;
const JSON_START = /^(?:\{\s*["}]|\[\s*["{])/;
/** As in `export const words: string[] = [`, `blocked = [` or `return [`. */
const ASSIGNMENT =
  /^[ \t]{0,8}(?:(?:\w{1,9} ){0,3}\$?([\w.-]{1,60})(?::[^=\n]{1,60})? ?= ?|export default |return )(?:new Set\()?(?=[[{])/gm;
/** Strings and comments are matched so that the brackets within them are passed over. */
const BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(?:\/\/|#).*|[[\]{}]/g;
const YAML_KEY = /^(?:- +)?(?:"[^"]*"|'[^']*'|[^\s"'#][^#]*?):(?:\s|$)/;
const YAML_OTHER = /^(?:-(?:\s|$)|---|\.\.\.|%YAML|[[\]{}],?$|["'].*["'],?$)/;
const YAML_HEADING_OR_ITEM = /^(?:-\s|---|[^:]*:$)/;
const MOST_ALIASES = 100;
const SAMPLE_LINES = 2000;

function attempt<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** JSON as people edit it, with comments, single quotes and a comma too many; or one record to a line. */
function parseLooseJson(text: string): unknown {
  const parseLines = (): unknown[] =>
    text.split('\n').flatMap((line) => (line.trim() ? [JSON5.parse(line)] : []));
  // A word processor curls the quotation marks.
  const straight = text.includes('"') ? text : text.replace(/[“”„]/g, '"');
  return (
    attempt(() => JSON.parse(text)) ??
    attempt(() => JSON5.parse(straight)) ??
    (/\}\s*\n\s*\{/.test(text) ? attempt(parseLines) : undefined)
  );
}

/** The arrays and objects that a source file assigns, by their names. */
function parseAssignments(text: string): object | undefined {
  const found: [string, unknown][] = [];
  const [assignments, brackets] = [new RegExp(ASSIGNMENT), new RegExp(BRACKET)];
  for (let start = assignments.exec(text); start; start = assignments.exec(text)) {
    let depth = 0;
    brackets.lastIndex = assignments.lastIndex;
    for (let token = brackets.exec(text); token; token = brackets.exec(text)) {
      depth += Number('[{'.includes(token[0])) - Number(']}'.includes(token[0]));
      if (depth === 0) break;
    }
    if (depth > 0) break;
    const source = text.slice(assignments.lastIndex, brackets.lastIndex);
    const value = attempt(() =>
      JSON5.parse(source.replace(BRACKET, (token) => (token[0] === '#' ? '' : token))),
    );
    // In "kale = [censored]", what follows the sign is a replacement.
    if (value === undefined && found.length === 0) return undefined;
    if (value !== undefined) found.push([start[1] ?? 'words', value]);
    assignments.lastIndex = brackets.lastIndex;
  }
  return found.length > 0
    ? found.map((pair) => Object.fromEntries([pair])).reduce((all, one) => Object.assign(all, one))
    : undefined;
}

/** Every value stays text, so that "no" and "007" are words. */
function loadYaml(text: string): unknown {
  // Text that was copied from a web page is indented with no-break spaces.
  const documents = loadAll(text.replaceAll('\u00a0', ' '), {
    schema: FAILSAFE_SCHEMA,
    json: true,
    maxAliases: MOST_ALIASES,
  });
  return documents.length === 1 ? documents[0] : documents;
}

function parseYaml(text: string, isCalledYaml: boolean): unknown {
  const lines = text
    .split('\n', SAMPLE_LINES)
    .map((line) => line.trim().slice(0, 200))
    .filter((line) => line !== '' && !line.startsWith('#'));
  // Headings and bullets mean the same as plain text, in which "- #kale" and "- *kale" are words too.
  const isPlain = lines.every((line) => YAML_HEADING_OR_ITEM.test(line) && !/^-.*:(?:\s|$)/.test(line));
  if (isPlain && (!isCalledYaml || /^\s*- +[#&]\S/m.test(text))) return undefined;
  // YAML would run plain lines together into one phrase.
  const hasBlock = lines.some((line) => /: [|>][-+]?$|: \[[^\]]*$/.test(line));
  const share = shareOf(lines, (line) => YAML_KEY.test(line) || YAML_OTHER.test(line));
  if (!isPlain && (!lines.some((line) => YAML_KEY.test(line)) || (share < 1 && !hasBlock))) return undefined;
  try {
    return loadYaml(text);
  } catch (error) {
    if (!isCalledYaml || isPlain || !(error instanceof YAMLException)) return undefined;
    throw new WordListError('brokenYaml', (error.mark?.line ?? 0) + 1);
  }
}

function refuseJson(text: string): never {
  try {
    JSON.parse(text);
  } catch (error) {
    // V8's message quotes the text around the fault, which may be a password.
    throw new WordListError('brokenJson', (error as Error).message.replace(/, (?:\.\.\.)?".*/s, ''));
  }
  throw new WordListError('empty');
}

/** Undefined for plain text and tables. Throws for what is meant to be JSON or YAML, but is broken. */
export function parseTree(text: string, name: string): Tree | undefined {
  const bare = text.replace(LEADING_COMMENTS, '').trim();
  if (/^[[{]/.test(bare)) {
    const json = parseLooseJson(bare.replace(/;$/, ''));
    if (json !== undefined) return { value: json, isJson: true };
  }
  if (/\.json[l5c]?$/i.test(name) || JSON_START.test(bare)) refuseJson(text.trim());
  const assigned = parseAssignments(text);
  if (assigned) return { value: assigned, isJson: true };
  const isFlow = /^\[[^\][]*,[^\][]*\]$|^\{[^{}]*: [^{}]*\}$/.test(bare);
  const value = isFlow ? attempt(() => loadYaml(bare)) : parseYaml(text, /\.ya?ml$/i.test(name));
  return typeof value === 'object' && value !== null ? { value, isJson: false } : undefined;
}
