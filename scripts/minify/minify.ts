import { type MinifyOptions, minify } from 'terser';
import { minifySync } from 'vite';
import { aliasRepeats } from './aliases.ts';
import { functionsToArrows, nameThis } from './arrows.ts';
import { classesToClosures } from './closures.ts';
import { loosenComparisons } from './comparisons.ts';
import { internalNames } from './internal-names.ts';
import { localsToParameters } from './locals.ts';
import { deferPatterns } from './patterns.ts';
import { nameOf, nodesIn, outerBlockOf, parseCode, type Syntax } from './syntax.ts';

async function terse(code: string, options: MinifyOptions): Promise<string> {
  return (await minify(code, { ecma: 2020, ...options })).code as string;
}

/** Oxc folds statements that Terser leaves. */
function fold(code: string): string {
  return minifySync('bundle.js', code, { mangle: false }).code;
}

function outerNames(code: string): string[] {
  return outerBlockOf(parseCode('bundle.js', code))
    .body.flatMap((node): Syntax[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
    .flatMap((node) => ('id' in node ? nameOf(node.id) : []));
}

function commonestFirst(names: readonly string[], code: string): string[] {
  const uses = new Map<string, number>();
  for (const name of nodesIn(parseCode('bundle.js', code)).flatMap(nameOf))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  return names
    .filter((name) => uses.has(name))
    .sort((first, second) => (uses.get(second) ?? 0) - (uses.get(first) ?? 0));
}

function prepend(statement: string, code: string): string {
  const start = outerBlockOf(parseCode('bundle.js', code)).start + 1;
  return code.slice(0, start) + statement + code.slice(start);
}

// Terser deals out short names in the order that it meets them, so a passing statement puts the commonest first.

async function shortenProperties(code: string, names: readonly string[]): Promise<string> {
  const ordered = prepend(`[${commonestFirst(names, code).map((name) => `this.${name}`)}];`, code);
  const regex = new RegExp(`^(?:${names.join('|').replaceAll('$', '\\$')})$`);
  const mangle = { reserved: outerNames(code), properties: { regex } };
  return (await terse(ordered, { compress: false, mangle })).replace(/\[[\w$.,]*\];?/, '');
}

async function shortenVariables(code: string): Promise<string> {
  const ordered = prepend(`var ${[...commonestFirst(outerNames(code), code), '$last']};`, code);
  return (await terse(ordered, { compress: false })).replace(/var [\w$,]+;/, `'use strict';`);
}

/** Shrinks a bundle that is one immediately called function. */
export async function minifyScript(bundle: string, names = internalNames(bundle)): Promise<string> {
  const compressed = await terse(deferPatterns(classesToClosures(bundle)), {
    compress: { passes: 3, negate_iife: false, hoist_props: true },
    mangle: false,
  });
  const arrows = nameThis(functionsToArrows(await shortenProperties(compressed, names)));
  return fold(localsToParameters(fold(await shortenVariables(aliasRepeats(loosenComparisons(arrows))))));
}
