/**
 * No minifier shortens `this.#name`, which is a tenth of the content script. This pass makes each private
 * member a variable of the constructor, and each method an arrow function that closes over those:
 *
 *   class { #count = 0; add() { this.#count++; } }
 *   function () { let $count = 0; this.add = () => { $count++; }; }
 */
import type { ESTree } from 'vite';
import { arrowOf, createPrinter, nameOf, nodesIn, type Print, parseCode, type Syntax } from './syntax.ts';

type Member = ESTree.MethodDefinition | ESTree.PropertyDefinition;

const isMethod = (member: Syntax): member is ESTree.MethodDefinition => member.type === 'MethodDefinition';

function isPlainMember(member: ESTree.ClassElement): boolean {
  if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') return false;
  if (member.static || member.computed || member.key.type === 'Literal') return false;
  if (!isMethod(member)) return true;
  const isPrivateGetter = member.kind === 'get' && member.key.type === 'PrivateIdentifier';
  return member.kind !== 'set' && !isPrivateGetter && !member.value.generator;
}

function needsRealClass(node: Syntax): boolean {
  if (node.type === 'MemberExpression')
    return node.property.type === 'PrivateIdentifier' && node.object.type !== 'ThisExpression';
  if (node.type === 'BinaryExpression') return node.left.type === 'PrivateIdentifier';
  return node.type === 'Super' || node.type === 'ClassBody' || nameOf(node).includes('arguments');
}

function isConvertible({ id, body: { body: members } }: ESTree.Class): boolean {
  return !id && members.every(isPlainMember) && !members.flatMap(nodesIn).some(needsRealClass);
}

/** The variable that stands for `#name` or `this.#name`. */
function variableFor(node: Syntax): string | undefined {
  const name = node.type === 'MemberExpression' ? node.property : node;
  return name.type === 'PrivateIdentifier' ? `$private_${name.name}` : undefined;
}

function bindingsOf(pattern: Syntax): string[] {
  if (pattern.type === 'AssignmentPattern') return bindingsOf(pattern.left);
  if (pattern.type === 'Property') return bindingsOf(pattern.value);
  if (pattern.type === 'RestElement') return bindingsOf(pattern.argument);
  if (pattern.type === 'ObjectPattern') return pattern.properties.flatMap(bindingsOf);
  if (pattern.type === 'ArrayPattern')
    return pattern.elements.flatMap((item) => (item ? bindingsOf(item) : []));
  return nameOf(pattern);
}

/**
 * New names for the constructor's parameters, which must not hide outer names from the methods.
 * One that is only copied to a field, `this.#name = name`, becomes that field's variable.
 */
function parameterNames(owner: ESTree.Class, { params, body }: ESTree.Function): Map<string, string> {
  const names = new Map(params.flatMap(bindingsOf).map((name) => [name, `$parameter_${name}`]));
  const written = nodesIn(owner)
    .flatMap((node): Syntax[] => {
      if (node.type === 'UpdateExpression') return [node.argument];
      if (node.type === 'PropertyDefinition') return node.value ? [node.key] : [];
      if (node.type !== 'AssignmentExpression') return [];
      return node.left.type === 'MemberExpression' ? [node.left] : nodesIn(node.left);
    })
    .map((target) => variableFor(target) ?? nameOf(target)[0]);
  for (const statement of body?.body ?? []) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
      continue;
    const { left, operator, right } = statement.expression;
    const [field, parameter] = [variableFor(left), nameOf(right)[0]];
    if (!field || operator !== '=' || !names.has(parameter) || written.includes(parameter)) continue;
    if (written.indexOf(field) === written.lastIndexOf(field)) names.set(parameter, field);
  }
  return names;
}

function createRenamer(code: string, names: ReadonlyMap<string, string>): Print {
  return createPrinter(code, (node, print) => {
    if (node.type === 'Property' && node.shorthand) return `${nameOf(node.key)}:${print(node.value)}`;
    if (node.type === 'Identifier') return names.get(node.name);
    return variableFor(node);
  });
}

function printClass(code: string, node: ESTree.Class): string {
  const members = node.body.body as Member[];
  const methods = members.filter(isMethod);
  const fields = members.filter((member) => member.type === 'PropertyDefinition');
  const initializer = methods.find(({ kind }) => kind === 'constructor');
  const names = initializer ? parameterNames(node, initializer.value) : new Map<string, string>();
  const print = createRenamer(code, new Map());
  const [declarations, assignments]: string[][] = [[], []];
  for (const member of [...methods.filter((method) => method !== initializer), ...fields]) {
    const value = isMethod(member) ? arrowOf(member.value, print) : member.value && print(member.value);
    const variable = variableFor(member.key);
    const [name] = nameOf(member.key);
    if (variable && [...names.values()].includes(variable)) continue;
    // Fields are set in their order, and after the methods; an inert one may go first, which is shorter.
    const isInert = isMethod(member) || !member.value || !/this|\$private_/.test(value as string);
    if (variable) (isInert ? declarations : assignments).push(`let ${variable}${value ? `=${value}` : ''};`);
    else if (isMethod(member) && member.kind === 'get')
      assignments.push(`Object.defineProperties(this,{${name}:{get:${value}}});`);
    else if (value) assignments.push(`this.${name}=${value};`);
  }
  const rename = createRenamer(code, names);
  const { params = [], body } = initializer?.value ?? {};
  return `function(${params.map(rename)}){${declarations.join('')}${assignments.join('')}${body ? rename(body) : ''}}`;
}

/** Converts the anonymous classes, as the bundler writes ours. One that needs to be a class stays one. */
export function classesToClosures(code: string): string {
  const program = parseCode('bundle.js', code);
  const isClass = (node: Syntax): node is ESTree.Class =>
    node.type === 'ClassExpression' || node.type === 'ClassDeclaration';
  // Overriding works through the prototype, which a converted class leaves empty.
  if (nodesIn(program).some((node) => isClass(node) && node.superClass)) return code;
  return createPrinter(code, (node) => {
    if (!isClass(node)) return undefined;
    return isConvertible(node) ? printClass(code, node) : code.slice(node.start, node.end);
  })(program);
}
