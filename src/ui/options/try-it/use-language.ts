import type { Dictionary } from '../../../engine/dictionary/dictionary.ts';
import { createChooser } from '../../../languages/choose.ts';
import { detectLanguage } from '../../../languages/detect.ts';
import { loadCatalogue, loadDictionaries } from '../../../languages/files.ts';
import { settings } from '../../state.ts';
import { useLoaded } from '../languages.ts';

interface TextLanguage {
  readonly lang: string;
  readonly dictionaries: readonly Dictionary[];
}

/** As the worker would read the text, under this `lang` attribute. */
export function useLanguage(text: string, stated: string): TextLanguage {
  const chosen = useLoaded(async () => {
    const choose = createChooser(await loadCatalogue(), settings.value, detectLanguage);
    const { lang, tags } = await choose({ text, lang: stated });
    return { lang, dictionaries: await loadDictionaries(tags) };
  }, [text, stated, settings.value]);
  return chosen ?? { lang: stated, dictionaries: [] };
}
