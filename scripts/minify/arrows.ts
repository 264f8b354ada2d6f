import type { ESTree } from 'vite';
import { arrowOf, createPrinter, nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

/** Writes the function declarations of the bundle's outer function as arrows, hoisted as they were. */
export function functionsToArrows(code: string): string {
  const program = parseCode('bundle.js', code);
  const outer = outerBlockOf(program);
  const constructed = nodesIn(program).flatMap((node) =>
    node.type === 'NewExpression' ? nameOf(node.callee) : [],
  );
  const isConvertible = (node: Syntax): node is ESTree.Function =>
    node.type === 'FunctionDeclaration' &&
    !node.generator &&
    !constructed.includes(nameOf(node.id)[0]) &&
    !nodesIn(node).some((inner) => inner.type === 'ThisExpression' || nameOf(inner).includes('arguments'));
  return createPrinter(code, (node, print) => {
    if (node !== outer) return undefined;
    const arrows = (outer.body as Syntax[]).filter(isConvertible);
    const rest = outer.body.filter((statement) => !isConvertible(statement));
    const declarations = arrows.map((arrow) => `var ${nameOf(arrow.id)}=${arrowOf(arrow, print)};`);
    return `{${declarations.join('')}${rest.map(print).join('\n')}}`;
  })(program);
}
