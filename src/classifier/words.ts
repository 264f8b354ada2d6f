import { STAND_INS } from './identities.ts';
import { AIMS, type Role, roleOf } from './roles.ts';

export interface Word {
  /** In lower case, without accents or stretching, and with an identity replaced. */
  readonly text: string;
  readonly isCapitalised: boolean;
  role: Role;
}

// The bound keeps the cost of normalising a word constant.
const TOKEN = /no[ -]one\b|[\p{L}\p{N}\p{M}\p{Cf}*@$#%'’]{1,40}|[!?]{1,40}|(?:[,;:]|(?<!\s\p{L})\.)(?=\s)/giu;
const PLAIN = /^[a-z]+$/;
const IGNORED = /[\p{M}\p{Cf}'’ -]/gu;
const STRETCHED = /(.)\1{2,}/gu;
const CAPITALISED = /^([A-Z][a-z]|[B-HJ-TV-Z]$)/;
const SENTENCE_END = /^[.!?]/;

/** Capitals make no title of words that hold or follow one of these. */
const NEVER_IN_TITLES: ReadonlySet<string> = new Set([
  'you',
  'your',
  'yourself',
  'they',
  'group',
  'slur',
  'curse',
  'very',
]);

function wordOf(written: string): Word {
  const lower = written.toLowerCase();
  const bare = PLAIN.test(lower) ? lower : written.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  const text = STAND_INS.get(bare) ?? bare.replace(STRETCHED, '$1$1');
  return { text, role: roleOf(text), isCapitalised: CAPITALISED.test(written) };
}

/** Two capitalised words or more in a row, such as "Moby Dick", are a name or a title. */
function markNames(sentence: readonly Word[]): void {
  const words = sentence.filter(({ role, isCapitalised }) => role !== 'filler' || isCapitalised);
  for (let start = 0, end = 0; start < words.length; start = ++end) {
    while (words[end]?.isCapitalised) end++;
    if (end - start < 2) continue;
    if (words.slice(Math.max(0, start - 1), end).some(({ role }) => NEVER_IN_TITLES.has(role))) continue;
    for (const word of words.slice(start, end)) word.role = 'name';
  }
}

/** Swearing beside praise, or beside a thing and no person, in a sentence that insults nobody. */
function markFriendlySwearing(sentence: readonly Word[]): void {
  const roles = new Set(sentence.map(({ role }) => role));
  const has = (...wanted: Role[]): boolean => wanted.some((role) => roles.has(role));
  if (has('slur')) return;
  const isPraise =
    (has('good') || (has('care') && !has('not', 'nobody'))) && !has('bad', 'insult', 'beast', 'sex', 'hate');
  const isAtThing = has('thing') && ![...roles].some((role) => AIMS[role] === 'you' || AIMS[role] === 'they');
  if (!isPraise && !isAtThing) return;
  sentence.forEach((word, at) => {
    const aim = AIMS[sentence[at + 1]?.role];
    const isAtPerson = (aim === 'you' || aim === 'they') && sentence[at - 1]?.role !== 'very';
    if (word.role === 'very' || (word.role === 'curse' && !isAtPerson))
      word.role = isPraise ? 'cheer' : 'grumble';
  });
}

/** An insult that is denied, or that the writers turn on themselves: "not stupid", "I am an idiot". */
function markDisarmed(sentence: readonly Word[]): void {
  let isDisarming = false;
  for (const word of sentence) {
    if (isDisarming && (word.role === 'bad' || word.role === 'insult')) word.role = 'disarmed';
    else if (word.role !== 'filler') isDisarming = ['not', 'i', 'my'].includes(word.role);
  }
}

/** The words of each sentence of a text. */
export function sentencesOf(text: string): Word[][] {
  const sentences: Word[][] = [[]];
  for (const [written] of text.matchAll(TOKEN)) {
    const word = wordOf(written);
    if (word.text !== '' && word.text !== '.') sentences[sentences.length - 1].push(word);
    if (SENTENCE_END.test(written)) sentences.push([]);
  }
  sentences.forEach(markNames);
  sentences.forEach(markFriendlySwearing);
  sentences.forEach(markDisarmed);
  return sentences.filter((words) => words.some(({ role }) => role !== 'comma'));
}
