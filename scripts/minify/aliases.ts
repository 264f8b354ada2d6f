import { createPrinter, nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

/** `ab` */
const ALIAS_BYTES = 2;
/** `ab=,` */
const DECLARATION_BYTES = 4;
/** An object with a computed key is slower to make, which the shortest names are not worth. */
const SHORTEST_KEY = 5;
const GLOBALS =
  /^(?:\w+\d+Array|Map|Set|WeakMap|WeakSet|AbortController|Reflect|document|globalThis|performance|MutationObserver)$/;
/** Their functions need no `this`. */
const NAMESPACES = /^(?:Math|Object|String)$/;

/** A way to write a node with a variable that holds `value`. */
interface Use {
  readonly value: string;
  readonly savedBytes: number;
  write(alias: string, print: (node: Syntax) => string): string;
}

const whole = (value: string): Use => ({
  value,
  savedBytes: value.length - ALIAS_BYTES,
  write: (alias) => ` ${alias} `,
});

function useOf(node: Syntax): Use | undefined {
  if (node.type === 'Identifier' && GLOBALS.test(node.name)) return whole(node.name);
  if (node.type === 'UnaryExpression' && node.operator === 'void' && node.argument.type === 'Literal')
    return whole('void 0');
  if (node.type === 'Literal' && node.raw === 'null') return whole('null');
  if (node.type === 'Literal' && typeof node.value === 'string') return whole(JSON.stringify(node.value));
  if (node.type === 'MemberExpression' && !node.computed) {
    const [[owner = ''], [name]] = [nameOf(node.object), nameOf(node.property)];
    if (!name) return undefined;
    if (NAMESPACES.test(owner)) return whole(`${owner}.${name}`);
    return {
      value: JSON.stringify(name),
      savedBytes: name.length - ALIAS_BYTES - 1,
      write: (alias, print) => `${print(node.object)}${node.optional ? '?.' : ''}[${alias}]`,
    };
  }
  if (node.type !== 'Property' || node.computed || node.method || node.kind !== 'init') return undefined;
  const [name = ''] = nameOf(node.key);
  if (name.length < SHORTEST_KEY) return undefined;
  return {
    value: JSON.stringify(name),
    savedBytes: name.length - ALIAS_BYTES - 2,
    write: (alias, print) => `[${alias}]:${print(node.value)}`,
  };
}

/** Spells each long, common name or string once: `text.length` becomes `text[$alias0]`. */
export function aliasRepeats(code: string): string {
  const program = parseCode('bundle.js', code);
  const savings = new Map<string, number>();
  for (const { value, savedBytes } of nodesIn(program).flatMap((node) => useOf(node) ?? [])) {
    savings.set(value, (savings.get(value) ?? -value.length - DECLARATION_BYTES) + savedBytes);
  }
  const values = [...savings].flatMap(([value, bytes]) => (bytes > 0 ? value : []));
  const outer = outerBlockOf(program);
  return createPrinter(code, (node, print) => {
    if (node === outer) {
      const aliases = values.map((value, index) => `var $alias${index}=${value};`);
      return `{${aliases.join('')}${outer.body.map(print).join(';')}}`;
    }
    const use = useOf(node);
    const index = use ? values.indexOf(use.value) : -1;
    return index < 0 ? undefined : use?.write(`$alias${index}`, print);
  })(program);
}
