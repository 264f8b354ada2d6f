/**
 * A browser checks a pattern literal each time that it parses the code around it, and looks up every
 * `\p{..}` to do so. This pass turns those into text, which is compiled when first used: on most pages, never.
 */
import type { ESTree } from 'vite';
import { createPrinter, nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

/** Stands for the commonest property. */
const LETTER = '~';
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  Default_Ignorable_Code_Point: 'DI',
  Emoji_Modifier: 'EMod',
  Variation_Selector: 'VS',
};
const HELPER = `var $patterns=new Map,$pattern=(site,flags='')=>$patterns.get(site)??$patterns.set(site,RegExp(site.raw[0].replaceAll('${LETTER}','\\\\p{L}'),'u'+flags)).get(site);`;

const isPattern = (node: Syntax | null): node is ESTree.RegExpLiteral => node !== null && 'regex' in node;
const keepsPlace = ({ regex }: ESTree.RegExpLiteral): boolean => /[gy]/.test(regex.flags);

function isCostly({ regex }: ESTree.RegExpLiteral): boolean {
  return regex.flags.includes('u') && /\\p\{/i.test(regex.pattern) && !/[~`]|\$\{/.test(regex.pattern);
}

/** A character is shorter than its escape. Controls, line ends, surrogates and noncharacters keep theirs. */
function shortened(pattern: string): string {
  const abbreviated = pattern.replace(/(?<=\\p\{)\w+/g, (name) => ABBREVIATIONS[name] ?? name);
  return abbreviated.replace(/\\u([\da-f]{4})|\\./g, (written, digits) => {
    const character = digits ? String.fromCharCode(Number.parseInt(digits, 16)) : '';
    return character > '\x7f' && /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u.test(character) ? character : written;
  });
}

function literalOf({ regex }: ESTree.RegExpLiteral): string {
  return `/${shortened(regex.pattern)}/${regex.flags}`;
}

function deferredOf({ regex }: ESTree.RegExpLiteral): string {
  const flags = regex.flags.replace('u', '');
  return `$pattern\`${shortened(regex.pattern).replaceAll('\\p{L}', LETTER)}${flags && `\${'${flags}'}`}\``;
}

/** Also moves a constant pattern that is used once to where it is used. Constants are told by their capitals. */
export function deferPatterns(code: string): string {
  const program = parseCode('bundle.js', code);
  const outer = outerBlockOf(program);
  const nodes = nodesIn(program);
  const names = nodes.flatMap(nameOf);
  const declared = nodes.flatMap((node) => (node.type === 'VariableDeclarator' ? nameOf(node.id) : []));
  const [uses, declarations] = [new Map<string, string>(), new Map<Syntax, string>()];
  for (const node of outer.body.flatMap((item) =>
    item.type === 'VariableDeclaration' ? item.declarations : [],
  )) {
    const [name = ''] = nameOf(node.id);
    const { init } = node;
    if (!isPattern(init) || !/^[A-Z][A-Z_$\d]+$/.test(name)) continue;
    if (declared.indexOf(name) !== declared.lastIndexOf(name)) continue;
    const isUsedOnce = names.filter((other) => other === name).length === 2;
    if (isUsedOnce && (isCostly(init) || !keepsPlace(init))) {
      uses.set(name, isCostly(init) ? deferredOf(init) : literalOf(init));
      declarations.set(node, `${name}=0`);
    } else if (isCostly(init)) {
      uses.set(name, `${name}()`);
      declarations.set(node, `${name}=()=>${deferredOf(init)}`);
    }
  }
  const printed = createPrinter(code, (node, print) => {
    if (node === outer) return `{${HELPER}${outer.body.map(print).join(';')}}`;
    // In a function, each evaluation of a literal starts from the beginning of the text.
    if (isPattern(node)) return isCostly(node) && !keepsPlace(node) ? deferredOf(node) : literalOf(node);
    return declarations.get(node) ?? uses.get(nameOf(node)[0]);
  });
  return printed(program);
}
