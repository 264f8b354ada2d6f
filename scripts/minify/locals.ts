import type { ESTree } from 'vite';
import { createPrinter, nameOf, nodesIn, parseCode, type Syntax } from './syntax.ts';

/** `let ` */
const DECLARATION_BYTES = 4;
/** `{;return }`, less the brackets that take their place. */
const BLOCK_BYTES = 6;
/** `,a` */
const PARAMETER_BYTES = 2;

const isFunction = (node: Syntax): boolean => /Function|Class/.test(node.type);
const namesIn = (node: Syntax): string[] => nodesIn(node).flatMap(nameOf);
const localsOf = ({ declarations }: ESTree.VariableDeclaration): string[] =>
  declarations.flatMap(({ id }) => nameOf(id));

function isPlainDeclaration(node: Syntax | null): node is ESTree.VariableDeclaration {
  return (
    node?.type === 'VariableDeclaration' &&
    node.kind !== 'var' &&
    node.declarations.every(({ id, init }) => id.type === 'Identifier' && init)
  );
}

/** The declarations, at any depth of one function, whose names it uses nowhere outside their scopes. */
function movableIn(owner: ESTree.ArrowFunctionExpression): ESTree.VariableDeclaration[] {
  const allNames = namesIn(owner);
  const found: ESTree.VariableDeclaration[] = [];
  const nested = new Set(nodesIn(owner.body).filter(isFunction).flatMap(nodesIn));
  for (const scope of nodesIn(owner.body)) {
    if (nested.has(scope) || (scope.type !== 'BlockStatement' && scope.type !== 'ForStatement')) continue;
    // A closure must keep the variable of its own turn of a loop.
    if (scope !== owner.body && nodesIn(scope).some(isFunction)) continue;
    const ownNames = namesIn(scope);
    const count = (names: string[], name: string): number => names.filter((other) => other === name).length;
    for (const node of scope.type === 'ForStatement' ? [scope.init] : scope.body) {
      if (
        isPlainDeclaration(node) &&
        localsOf(node).every((name) => count(ownNames, name) === count(allNames, name))
      )
        found.push(node);
    }
  }
  return found;
}

/**
 * `(a)=>{let b=a+1;return b*b}` becomes `(a,b)=>{b=a+1;return b*b}`, which then folds into one expression.
 * Whatever a caller passes for `b` is overwritten.
 */
export function localsToParameters(code: string): string {
  const moved = new Set<Syntax>();
  return createPrinter(code, (node, print) => {
    if (node.type === 'VariableDeclaration' && moved.has(node))
      return node.declarations.map(print).join() + (code[node.end - 1] === ';' ? ';' : '');
    if (node.type !== 'ArrowFunctionExpression' || node.body.type !== 'BlockStatement') return undefined;
    const { params, async, body } = node;
    if (params.some(({ type }) => type === 'RestElement')) return undefined;
    const movable = movableIn(node);
    const isStraight = body.body.every(
      (item) => (movable as Syntax[]).includes(item) || /^(Expression|Return)Statement$/.test(item.type),
    );
    const savedBytes = DECLARATION_BYTES + (isStraight ? BLOCK_BYTES : 0);
    const worthwhile = movable.filter((item) => localsOf(item).length * PARAMETER_BYTES < savedBytes);
    for (const item of worthwhile) moved.add(item);
    return `${async ? 'async' : ''}(${[...params.map(print), ...worthwhile.flatMap(localsOf)]})=>${print(body)}`;
  })(parseCode('bundle.js', code));
}
