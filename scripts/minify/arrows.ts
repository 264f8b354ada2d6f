import type { ESTree } from 'vite';
import { arrowOf, createPrinter, nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

/** With fewer, a variable for `this` costs more than it saves. */
const FEWEST_USES_OF_THIS = 4;

const isThis = (node: Syntax): boolean => node.type === 'ThisExpression';

function mayBeArrow(node: ESTree.Function): boolean {
  return (
    !node.generator && !nodesIn(node).some((inner) => isThis(inner) || nameOf(inner).includes('arguments'))
  );
}

/** Gives `this` a short name in each function that uses it often, and holds no other function with a `this`. */
export function nameThis(code: string): string {
  const printInner = createPrinter(code, (node) => (isThis(node) ? '$self' : undefined));
  return createPrinter(code, (node) => {
    if (node.type !== 'FunctionExpression' || !node.body) return undefined;
    const inner = nodesIn(node.body);
    const hasOtherThis = inner.some(
      (item) => /^(Function|Class)/.test(item.type) && nodesIn(item).some(isThis),
    );
    if (hasOtherThis || inner.filter(isThis).length < FEWEST_USES_OF_THIS) return undefined;
    return `${code.slice(node.start, node.body.start)}{let $self=this;${printInner(node.body).slice(1)}`;
  })(parseCode('bundle.js', code));
}

/** Writes as arrows the functions that are called where they stand, and those that the outer function declares. */
export function functionsToArrows(code: string): string {
  const program = parseCode('bundle.js', code);
  const outer = outerBlockOf(program);
  const constructed = nodesIn(program).flatMap((node) =>
    node.type === 'NewExpression' ? nameOf(node.callee) : [],
  );
  const isConvertible = (node: Syntax): node is ESTree.Function =>
    node.type === 'FunctionDeclaration' && !constructed.includes(nameOf(node.id)[0]) && mayBeArrow(node);
  const called = new Set(
    nodesIn(outer).flatMap((node) =>
      node.type === 'CallExpression'
        ? [node.callee, ...(node.callee.type === 'ParenthesizedExpression' ? [node.callee.expression] : [])]
        : [],
    ),
  );
  return createPrinter(code, (node, print) => {
    if (node.type === 'FunctionExpression' && called.has(node) && !node.id && mayBeArrow(node))
      return `(${arrowOf(node, print)})`;
    if (node !== outer) return undefined;
    const arrows = (outer.body as Syntax[]).filter(isConvertible);
    const rest = outer.body.filter((statement) => !isConvertible(statement));
    // First, as the declarations were hoisted.
    const declarations = arrows.map((arrow) => `var ${nameOf(arrow.id)}=${arrowOf(arrow, print)};`);
    return `{${declarations.join('')}${rest.map(print).join('\n')}}`;
  })(program);
}
