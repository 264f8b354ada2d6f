import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ROOT } from '../paths.ts';
import { nameOf, nodesIn, parseCode, type Syntax, stringsIn } from './syntax.ts';

/** Whatever a frame stores or sends has its type declared in one of these. */
const CONTRACTS = ['messages.ts', 'page-plan.ts'];
/** All of the extension API that a content script is given. */
const CONTENT_SCRIPT_APIS = ['dom', 'events', 'extension', 'i18n', 'runtime', 'storage'];

const idOf = (node: Syntax): string[] => ('id' in node ? nameOf(node.id) : []);
const keyOf = (node: Syntax): string[] => ('key' in node ? nameOf(node.key) : []);

/** What a module declares at its top level, exported or not. */
function declarationsIn(file: string): Syntax[] {
  return parseCode(file)
    .body.map((node): Syntax => (node.type === 'ExportNamedDeclaration' && node.declaration) || node)
    .flatMap((node): Syntax[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]));
}

/** Every key in the contracts' types, and in the types and constants that those are built from. */
function contractNames(contracts: readonly Syntax[], declarations: readonly Syntax[]): string[] {
  const sources = new Map<string, Syntax[]>();
  for (const node of declarations) {
    if (!node.type.startsWith('TS') && node.type !== 'VariableDeclarator') continue;
    for (const id of idOf(node)) sources.set(id, [...(sources.get(id) ?? []), node]);
  }
  const reached = new Set(contracts);
  for (const declaration of reached) {
    for (const name of nodesIn(declaration).flatMap(nameOf))
      for (const source of sources.get(name) ?? []) reached.add(source);
  }
  return [...reached].flatMap((node) => [...nodesIn(node).flatMap(keyOf), ...stringsIn(node)]);
}

/** Terser itself spares the names of JavaScript and the DOM, but does not know the extension API. */
function extensionApiNames(): string[] {
  const fromWxt = createRequire(createRequire(import.meta.url).resolve('wxt'));
  const types = join(dirname(fromWxt.resolve('@wxt-dev/browser')), 'gen/index.d.ts');
  return nodesIn(parseCode(types))
    .filter((node) => node.type === 'TSModuleDeclaration' && CONTENT_SCRIPT_APIS.includes(idOf(node)[0]))
    .flatMap(nodesIn)
    .flatMap((node) => [...idOf(node), ...keyOf(node)]);
}

/**
 * The property names that `bundle` may rename: the members of our classes and interfaces, less any name
 * that a contract or the extension API uses, or that the bundle has as a string and so may look up.
 */
export function internalNames(bundle: string, sourceDirectory = join(ROOT, 'src')): string[] {
  const declaredIn = (file: string): Syntax[] => declarationsIn(join(sourceDirectory, file));
  const declarations = readdirSync(sourceDirectory, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap(declaredIn);
  const kept = new Set([
    ...contractNames(CONTRACTS.flatMap(declaredIn), declarations),
    ...extensionApiNames(),
    ...stringsIn(parseCode('bundle.js', bundle)),
  ]);
  const members = declarations.flatMap((node): Syntax[] =>
    node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration' ? node.body.body : [],
  );
  return [...new Set(members.flatMap(keyOf))].filter((name) => !kept.has(name));
}
