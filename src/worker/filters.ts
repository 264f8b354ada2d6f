import { createEngine, type Engine } from '../engine/engine.ts';
import { CATEGORIES, highestRank, rankOf } from '../engine/ratings.ts';
import { compileScreen, type ScreenData } from '../engine/screen/compile.ts';
import type { Edit, FilterOptions } from '../engine/types.ts';
import type { PageEdit, RunText } from '../messages.ts';
import { dictionariesOf } from '../settings/dictionaries.ts';
import { ownSiteRule, resolveSite, resolveStrictness } from '../settings/resolve.ts';
import type { Settings } from '../settings/schema.ts';
import { findSiteKey } from '../settings/site-key.ts';

const MOST_ENGINES = 8;

/** The engines for one state of the settings, each built when a site first needs it. */
export class Filters {
  private readonly engines = new Map<string | undefined, Engine>();

  constructor(readonly settings: Settings) {}

  /** One list of edits per run. */
  censor(host: string, runs: readonly RunText[]): PageEdit[][] {
    const engine = this.engineFor(host);
    return runs.map(({ text, lang }) =>
      engine ? engine.edits(text, { lang: lang || undefined, mode: 'mixed' }).map(toPageEdit) : [],
    );
  }

  compileScreens(): ScreenData[] {
    return [compileScreen(this.optionsFor(undefined))];
  }

  private optionsFor(host: string | undefined): FilterOptions {
    return { ...resolveSite(this.settings, host).filterOptions, dictionaries: dictionariesOf(this.settings) };
  }

  private engineFor(host: string): Engine | undefined {
    const key = findSiteKey(Object.keys(this.settings.sites), host);
    if (!resolveStrictness(this.settings, ownSiteRule(this.settings, key)).enabled) return undefined;
    const engine = this.engines.get(key) ?? createEngine(this.optionsFor(host));
    // Put back at the end, so that the first is the one unused for longest.
    this.engines.delete(key);
    this.engines.set(key, engine);
    if (this.engines.size > MOST_ENGINES) this.engines.delete(this.engines.keys().next().value);
    return engine;
  }
}

function toPageEdit({ start, end, replacement, matches }: Edit): PageEdit {
  const [{ word, severities }] = matches;
  const rank = highestRank(severities);
  const category = CATEGORIES.find((name) => rank > 0 && rankOf(severities[name]) === rank);
  return { start, end, replacement, word, category };
}
