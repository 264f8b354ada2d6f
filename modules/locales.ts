// Merges src/locales/<locale>/<area>.json into the one messages.json per locale that browsers read.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';

type Messages = Record<string, { message: string }>;

/** An area file maps each key to its text, in which `$1` to `$9` stand for substitutions. */
function mergeAreas(directory: string): Messages {
  const messages: Messages = {};
  const seen = new Set<string>();
  for (const file of readdirSync(directory).filter((name) => name.endsWith('.json'))) {
    const area: Record<string, string> = JSON.parse(readFileSync(join(directory, file), 'utf8'));
    for (const [key, message] of Object.entries(area)) {
      if (!/^\w+$/.test(key)) throw new Error(`${file}: "${key}" may hold only letters, digits and _`);
      // Browsers ignore the case of keys.
      if (seen.has(key.toLowerCase())) throw new Error(`${file}: "${key}" is defined twice`);
      seen.add(key.toLowerCase());
      messages[key] = { message };
    }
  }
  return messages;
}

export default defineWxtModule((wxt) => {
  const root = join(wxt.config.root, 'src/locales');
  const localesOf = (): string[] => readdirSync(root).filter((name) => !name.startsWith('.'));

  wxt.hook('build:publicAssets', (_, files) => {
    for (const locale of localesOf()) {
      files.push({
        relativeDest: `_locales/${locale}/messages.json`,
        contents: JSON.stringify(mergeAreas(join(root, locale))),
      });
    }
  });

  // Types come straight from the English files, so a new area needs no registering.
  wxt.hook('prepare:types', (_, entries) => {
    const keys = Object.keys(mergeAreas(join(root, 'en'))).map((key) => `'${key}'`);
    entries.push({
      path: 'types/message-keys.d.ts',
      text: `type MessageKey =\n  | ${keys.join('\n  | ')};\n`,
      tsReference: true,
    });
  });
});
