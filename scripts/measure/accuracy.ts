/** Prints Minced's accuracy beside its peers', then its commonest misses and false alarms, then the glance's figures. */
import { parseArgs } from 'node:util';
import { createEngine } from '../../src/engine/engine.ts';
import { DEFAULT_SIMILARITY, typoMatcher } from '../../src/engine/scan/typos/typos.ts';
import type { Match } from '../../src/engine/types.ts';
import { runMain } from '../common/command.ts';
import { dictionaryTags, readDictionary } from '../common/dictionary-files.ts';
import { hasCorpus, isSetAside, readCorpus } from './corpora.ts';
import { reportGlance } from './glance.ts';
import { GOALS } from './goals.ts';
import { PEERS } from './peers.ts';
import { describeFalseAlarms, describeMisses, formatScore, meets, scoreOf } from './score.ts';
import { printTable } from './table.ts';

const USAGE =
  'Usage: npm run accuracy -- <corpora folder> [--only <start of a set name>] [--no-peers] [--list <count>]';

await runMain(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      'no-peers': { type: 'boolean' },
      list: { type: 'string', default: '15' },
    },
  });
  const [folder] = positionals;
  if (!folder) throw new Error(USAGE);
  const goals = GOALS.filter(
    ({ set, lang }) =>
      set.startsWith(values.only ?? '') &&
      hasCorpus(folder, set) &&
      dictionaryTags().includes(lang ?? set.split('/')[0]),
  );
  if (goals.length === 0)
    throw new Error(`${folder} holds none of the sets, such as ${GOALS[0].set}.jsonl.gz`);
  const peers = values['no-peers'] ? [] : Object.entries(PEERS);
  const most = Number(values.list);

  const table: string[][] = [];
  const notes: string[] = [];
  const missed: string[] = [];
  const peerScores = new Map<string, string[]>();
  for (const goal of goals) {
    const { set, strictness, setAside } = goal;
    const rows = readCorpus(folder, set);
    const measured = setAside ? rows.filter((row) => isSetAside(row.text)) : rows;
    const shown = setAside ? rows.filter((row) => !isSetAside(row.text)) : rows;
    const lang = goal.lang ?? set.split('/')[0];
    const engine = createEngine(
      { dictionaries: [...new Set([lang, 'en'])].map(readDictionary), strictness },
      { typos: goal.fuzzy ? typoMatcher(DEFAULT_SIMILARITY) : undefined },
    );
    const test = (text: string): boolean => engine.test(text, { lang });
    const find = (text: string): Match[] => engine.find(text, { lang });
    const score = scoreOf(measured, test);
    const ofPeers =
      peerScores.get(set) ??
      peers.map(([, create]) => (lang === 'en' ? formatScore(scoreOf(measured, create().test)) : ''));
    peerScores.set(set, ofPeers);
    const outcome = goal.fuzzy ? '' : `${formatScore(goal)} ${meets(score, goal) ? 'met' : 'MISSED'}`;
    const name = set + (goal.lang ? `, as ${lang}` : '') + (goal.fuzzy ? ', with typos' : '');
    table.push([setAside ? `${name}, set aside` : name, strictness, formatScore(score), outcome, ...ofPeers]);
    if (!meets(score, goal)) missed.push(`${name} at ${strictness}`);
    notes.push(`${name}, ${strictness}`);
    if (score.caught !== undefined) notes.push(`  misses: ${describeMisses(shown, test, most)}`);
    if (score.flagged !== undefined) notes.push(`  false alarms: ${describeFalseAlarms(shown, find, most)}`);
  }
  console.log('Profane rows caught / clean rows flagged, in per cent.\n');
  printTable(['set', 'strictness', 'Minced', 'goal', ...peers.map(([name]) => name)], table);
  console.log(notes.join('\n'));
  missed.push(...reportGlance(folder, values.only ?? '', most));
  if (missed.length > 0) throw new Error(`\nThe goal is missed on ${missed.join('; ')}.`);
});
