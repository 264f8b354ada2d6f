// Ships each dictionary but English as a file of its own, with a catalogue of them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { dictionaryTags } from '../scripts/common/dictionary-files.ts';
import { catalogueOf } from '../scripts/generate/catalogue.ts';
import { parseDictionary } from '../src/engine/dictionary/parse.ts';
import { CATALOGUE_PATH, ENGLISH } from '../src/languages/catalogue.ts';

export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', (_, files) => {
    const sources = dictionaryTags().map((tag) => {
      const relativeDest = `dictionaries/${tag}.txt`;
      const contents = readFileSync(join(wxt.config.root, relativeDest), 'utf8');
      if (tag !== ENGLISH) files.push({ relativeDest, contents });
      return contents;
    });
    const catalogue = catalogueOf(sources.map(parseDictionary));
    files.push({ relativeDest: CATALOGUE_PATH, contents: JSON.stringify(catalogue) });
  });
});
