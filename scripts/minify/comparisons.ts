import { createPrinter, parseCode, type Syntax } from './syntax.ts';

/** `''` and `'1'` are loosely equal to numbers, and 0 and 1 to booleans, which a union might hold. */
function isUnmistakable(node: Syntax): boolean {
  if (node.type !== 'Literal') return false;
  const { value } = node;
  return typeof value === 'number' ? value > 1 : typeof value === 'string' && Number.isNaN(Number(value));
}

function isCount(node: Syntax): boolean {
  if (node.type !== 'MemberExpression' || node.computed || node.optional) return false;
  return node.property.type === 'Identifier' && ['length', 'size', 'nodeType'].includes(node.property.name);
}

/** `===` becomes `==` where the type checker has made sure that neither side is converted. */
export function loosenComparisons(code: string): string {
  return createPrinter(code, (node, print) => {
    if (node.type !== 'BinaryExpression' || !['===', '!=='].includes(node.operator)) return undefined;
    if (node.operator === '===' && isCount(node.left) && print(node.right) === '0')
      return `(!${print(node.left)})`;
    if (![node.left, node.right].some((side) => isUnmistakable(side) || isCount(side))) return undefined;
    return `(${print(node.left)})${node.operator.slice(0, 2)}(${print(node.right)})`;
  })(parseCode('bundle.js', code));
}
