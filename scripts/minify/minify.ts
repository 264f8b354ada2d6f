import { type MinifyOptions, minify } from 'terser';
import { minifySync } from 'vite';
import { aliasProperties } from './aliases.ts';
import { functionsToArrows } from './arrows.ts';
import { classesToClosures } from './closures.ts';
import { internalNames } from './internal-names.ts';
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

/** Terser deals out short names in the order of declaration, so a passing declaration puts the commonest first. */
async function shortenVariables(code: string): Promise<string> {
  const program = parseCode('bundle.js', code);
  const uses = new Map<string, number>();
  for (const name of nodesIn(program).flatMap(nameOf)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const ranked = outerNames(code).sort((first, second) => (uses.get(second) ?? 0) - (uses.get(first) ?? 0));
  const start = outerBlockOf(program).start + 1;
  const ordered = `${code.slice(0, start)}var ${[...ranked, '$last']};${code.slice(start)}`;
  return (await terse(ordered, { compress: false })).replace(/var [\w$,]+;/, `'use strict';`);
}

/** Shrinks a bundle that is one immediately called function. */
export async function minifyScript(bundle: string): Promise<string> {
  const names = internalNames(bundle).map((name) => name.replaceAll('$', '\\$'));
  const compressed = await terse(classesToClosures(bundle), {
    // An inlined function that is left as an expression would be made anew on every call.
    compress: { passes: 2, reduce_funcs: false, hoist_props: true },
    mangle: { reserved: outerNames(bundle), properties: { regex: new RegExp(`^(?:${names.join('|')})$`) } },
  });
  const arrows = functionsToArrows(compressed);
  return fold(await shortenVariables(aliasProperties(arrows)));
}
