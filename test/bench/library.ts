type Library = typeof import('../../src/engine/index.ts');

/** The built library, since that is what users run. */
export function loadLibrary(): Promise<Library> {
  return import(new URL('../../dist/index.js', import.meta.url).href);
}
