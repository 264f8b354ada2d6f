import { readFileSync } from 'node:fs';
import { type ESTree, parseSync } from 'vite';

export type Syntax = ESTree.Node;

export function parseCode(fileName: string, code = readFileSync(fileName, 'utf8')): ESTree.Program {
  const { program, errors } = parseSync(fileName, code);
  if (errors.length > 0) throw new Error(`Cannot parse ${fileName}: ${errors[0].message}`);
  return program;
}

function childrenOf(node: Syntax): Syntax[] {
  const children: Syntax[] = [];
  for (const value of Object.values(node)) {
    if (typeof value !== 'object') continue;
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) children.push(child);
  }
  return children;
}

/** The node and all that it holds. */
export function nodesIn(root: Syntax): Syntax[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function nameOf(node: Syntax | null | undefined): string[] {
  return node?.type === 'Identifier' ? [node.name] : [];
}

export function stringsIn(root: Syntax): string[] {
  return nodesIn(root).flatMap((node) => {
    if (node.type === 'TemplateElement') return node.value.cooked ?? [];
    return node.type === 'Literal' && typeof node.value === 'string' ? node.value : [];
  });
}

function isPropertyName(node: Syntax, parent: Syntax): boolean {
  if (parent.type === 'MemberExpression') return !parent.computed && parent.property === node;
  return parent.type === 'Property' && !parent.computed && !parent.shorthand && parent.key === node;
}

export type Print = (node: Syntax) => string;

/** Prints nodes as `code` has them, except those for which `replace` gives a text. It is shown no property name. */
export function createPrinter(
  code: string,
  replace: (node: Syntax, print: Print) => string | undefined,
): Print {
  return function print(node: Syntax): string {
    const replacement = replace(node, print);
    if (replacement !== undefined) return replacement;
    let text = '';
    let done = node.start;
    for (const child of childrenOf(node).sort(
      (first, second) => first.start - second.start || second.end - first.end,
    )) {
      // A shorthand property's key and value are the same text.
      if (child.start < done || child.type === 'TemplateElement' || isPropertyName(child, node)) continue;
      text += code.slice(done, child.start) + print(child);
      done = child.end;
    }
    return text + code.slice(done, node.end);
  };
}

export function arrowOf({ async, params, body }: ESTree.Function, print: Print): string {
  return `${async ? 'async' : ''}(${params.map(print)})=>${print(body as Syntax)}`;
}

/** The body of the function that wraps a bundle. */
export function outerBlockOf(program: ESTree.Program): ESTree.BlockStatement {
  return nodesIn(program).find((node) => node.type === 'BlockStatement') as ESTree.BlockStatement;
}
