import { createPrinter, nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

/** `[ab]` against `.name` */
const USE_BYTES = 3;
/** `ab="",` */
const DECLARATION_BYTES = 6;

function propertyOf(node: Syntax): string[] {
  return node.type === 'MemberExpression' && !node.computed ? nameOf(node.property) : [];
}

/** Spells each long, common property name once: `text.length` becomes `text[$length]`. */
export function aliasProperties(code: string): string {
  const program = parseCode('bundle.js', code);
  const savedBytes = new Map<string, number>();
  for (const name of nodesIn(program).flatMap(propertyOf)) {
    savedBytes.set(
      name,
      (savedBytes.get(name) ?? -name.length - DECLARATION_BYTES) + name.length - USE_BYTES,
    );
  }
  const names = [...savedBytes].flatMap(([name, bytes]) => (bytes > 0 ? name : []));
  const outer = outerBlockOf(program);
  return createPrinter(code, (node, print) => {
    if (node === outer) {
      const aliases = names.map((name) => `var $name_${name}='${name}';`);
      return `{${aliases.join('')}${outer.body.map(print).join(';')}}`;
    }
    const [name] = propertyOf(node);
    if (node.type !== 'MemberExpression' || !names.includes(name)) return undefined;
    return `${print(node.object)}${node.optional ? '?.' : ''}[$name_${name}]`;
  })(program);
}
