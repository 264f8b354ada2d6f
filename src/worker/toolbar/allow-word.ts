import type { Dictionary } from '../../engine/dictionary/dictionary.ts';
import { createEngine } from '../../engine/engine.ts';
import type { SettingsChange } from '../../settings/model/changes.ts';
import { BUILT_IN_DICTIONARIES, dictionariesOf } from '../../settings/model/dictionaries.ts';
import { ownSiteRule, resolveSite, siteKeyOf } from '../../settings/model/resolve.ts';
import type { Settings } from '../../settings/model/schema.ts';
import { wordOf } from '../../settings/model/words.ts';
import type { AllowPlan } from '../../shared/messages.ts';

type Step = readonly [change: SettingsChange, undo: SettingsChange];

/** The changes that unhide the entry called `word` on `host`, in all its forms. `others` are the dictionaries besides English that have it. */
export function planAllow(
  settings: Settings,
  host: string,
  word: string,
  others: readonly Dictionary[] = [],
): AllowPlan {
  const siteKey = siteKeyOf(settings, host);
  const steps = [
    ...unblock(word, settings.blocked, undefined),
    ...unblock(word, ownSiteRule(settings, siteKey)?.blocked ?? [], siteKey),
    ...switchOff(word, settings, host, others),
  ];
  return { changes: steps.map(([change]) => change), undo: steps.map(([, undo]) => undo) };
}

function unblock(word: string, blocked: Settings['blocked'], host: string | undefined): Step[] {
  const entries = blocked.filter((entry) => wordOf(entry) === word);
  return entries.length === 0
    ? []
    : [
        [
          { type: 'remove-words', list: 'blocked', entries, host },
          { type: 'add-words', list: 'blocked', entries, host },
        ],
      ];
}

function switchOff(word: string, settings: Settings, host: string, others: readonly Dictionary[]): Step[] {
  const forms = [...BUILT_IN_DICTIONARIES, ...others]
    .flatMap((dictionary) => dictionary.entries())
    .filter((entry) => entry.word === word)
    .flatMap((entry) => [word, ...(entry.forms ?? []), ...(entry.respellings ?? [])]);
  if (forms.length === 0 || settings.disabledWords.includes(word)) return [];
  const steps: Step[] = [
    [
      { type: 'switch-built-in', words: [word], isOn: false },
      { type: 'switch-built-in', words: [word], isOn: true },
    ],
  ];
  // A compound would still be hidden for the shorter word within it.
  const rest = createEngine({
    dictionaries: dictionariesOf({ disabledWords: [word, ...settings.disabledWords] }, others),
    strictness: 'strict',
    allowed: resolveSite(settings, host).filterOptions.allowed,
  });
  const entries = [...new Set(forms)].filter((form) => rest.test(form.replaceAll('*', '')));
  if (entries.length > 0) {
    steps.push([
      { type: 'add-words', list: 'allowed', entries },
      { type: 'remove-words', list: 'allowed', entries },
    ]);
  }
  return steps;
}
