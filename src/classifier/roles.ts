/**
 * The parts that words play in being hostile or kind. The model learns what each order of roles
 * means, so that what it has seen of one word holds for the others. Words are written as `words.ts` gives them.
 */
const WORDS_BY_ROLE = {
  you: 'you u ya yall youre youll youve youd thou',
  your: 'your ur yours yo',
  yourself: 'yourself urself yourselves yaself',
  they: 'he she they hes shes theyre hed theyll him them',
  their: 'his her their',
  themselves: 'himself herself themselves',
  i: 'i im ive id ill imma ima we weve wed',
  me: 'me us',
  my: 'my our mine',
  myself: 'myself ourselves',
  it: 'it its this that thats these those',
  person: `person people man men guy girl boy kid lady dude human mom mum mother mama dad father parent family sister
    brother wife husband son daughter boyfriend girlfriend friend`,
  group: '<identity> <orientation>',
  nobody: 'nobody noone none',
  everyone: 'everyone everybody',
  someone: 'someone somebody anyone anybody',
  not: 'not no never dont doesnt didnt isnt arent wasnt werent aint wont wouldnt cant cannot shouldnt',
  if: 'if when whenever whether',
  should: 'should ought must deserve',
  will: 'will gonna would',
  go: 'go',
  without: 'without',
  like: 'like',
  wish: 'hope wish',
  feel: 'feel felt feeling thought thinking considering urge tempted worry worried afraid believe',
  report: `told tell said call called calling describe described label labelled threaten threatened word term
    accused convicted charged alleged allegedly arrested sentenced reported`,
  care: `love loved liked want wanted need needed care cared miss missed respect notice invite invited marry
    stand mourn belong matter welcome`,
  hate: 'hate hated despise loathe detest resent dislike mock laugh laughing ashamed disgust sicken',
  help: `helpline hotline lifeline crisis samaritans counsellor counselor counselling counseling therapist support
    confidential 988 911 741741 help safe emergency fault`,
  harm: `kill killed killing murder murdered rape raped stab stabbed shoot shot strangle strangled choke punch punched
    slap slapped smash beat beaten hurt hurting harm harming hang hanged hanging drown drowned burn burned burnt slit
    torture tortured gut bash kick kicked cut cutting break snap crush butcher lynch lynched gassed exterminate
    exterminated execute executed bury starve behead castrate poison stomp maim neck unalive euthanized`,
  die: 'die died dying dead death rot suffer perish suicide cancer funeral grave disappear vanish overdose',
  weapon: 'bleach rope noose bullet knife gun razor cliff cyanide',
  body: 'face teeth throat skull jaw leg nose head mouth body bone wrist brain voice',
  bad: `worthless useless pathetic stupid dumb ugly fat disgusting gross hideous repulsive revolting vile filthy
    brainless braindead clueless hopeless incompetent ignorant idiotic moronic retarded unlovable unwanted insufferable
    unbearable annoying obnoxious creepy smelly nasty lame talentless spineless gutless pitiful despicable
    contemptible repugnant loathsome subhuman inferior inbred deformed grotesque obese fugly friendless irrelevant
    insignificant embarrassing cringe dumber dumbest uglier ugliest fatter fattest stupidest worst horrible awful
    terrible rotten foul sickening nauseating mindless witless dense dimwitted delusional deranged unfunny stink reek`,
  insult: `idiot moron loser freak creep imbecile cretin fool clown scum scumbag trash garbage filth vermin parasite
    failure disgrace disappointment embarrassment waste burden mistake joke weirdo psycho lunatic coward degenerate
    lowlife dimwit halfwit nitwit dunce numbskull airhead fatso fatty slob reject abomination jerk pervert perv
    weakling crybaby nonentity buffoon simpleton dork plague disease savage`,
  beast: `pig cow whale rat cockroach roach maggot worm slug leech ape monkey gorilla hippo toad swine hog animal
    cockroaches leeches goblin ogre insect`,
  slur: `asshole arsehole bitch bastard cunt twat wanker prick dickhead douche douchebag dumbass jackass dipshit
    shithead fucker motherfucker cocksucker fucktard retard whore skank faggot nigger tosser kys stfu`,
  curse:
    'fuck fucked shit shitty crap crappy damn dammit hell bullshit ass arse piss pissed suck sucked wtf bollocks',
  very: 'fucking fuckin fking fkn effing freaking frigging goddamn goddamned damned bloody motherfucking holy',
  sex: 'sex sexual sexually penis vagina anal anus dick cock pussy porn breast nipple testicle masturbation intercourse',
  good: `awesome amazing brilliant beautiful gorgeous great good best excellent fantastic wonderful incredible perfect
    lovely cute adorable hilarious funny talented smart clever cool epic legend legendary genius hero star champ queen
    masterpiece stunning superb delicious impressive proud happy glad congrats congratulations thank yay nice sweet
    badass rock nailed yeah adore strong brave worthy valuable fun phenomenal outstanding glorious magnificent inspiring`,
  thing: `printer computer laptop phone battery wifi internet app software server code bug update keyboard screen tv
    car bus train bike flight traffic engine weather rain snow wind heat cold hot freezing winter monday morning week
    homework exam job meeting deadline tax rent bill price queue alarm door key roof sink oven fridge chair table sofa
    shoe coffee food pizza dinner movie film game song show episode ending level headache toe knee mosquito machine`,
} as const;

/** A `cheer` is swearing in praise, and a `grumble` is swearing at a thing. */
export type Role =
  keyof typeof WORDS_BY_ROLE | 'name' | 'cheer' | 'grumble' | 'disarmed' | 'comma' | 'filler' | 'other';

/** Such words share no weight with the same letters used as abuse. */
export const ROLES_APART: ReadonlySet<Role> = new Set<Role>(['name', 'cheer', 'grumble', 'disarmed']);

export const HARSH_ROLES: ReadonlySet<Role> = new Set<Role>([
  'hate',
  'harm',
  'die',
  'weapon',
  'bad',
  'insult',
  'beast',
  'slur',
  'curse',
  'very',
  'sex',
]);

/** Whom the words after one of these are about. */
export const AIMS: Partial<Record<Role, 'you' | 'they' | 'i' | 'it'>> = {
  you: 'you',
  your: 'you',
  yourself: 'you',
  they: 'they',
  their: 'they',
  themselves: 'they',
  person: 'they',
  group: 'they',
  i: 'i',
  me: 'i',
  my: 'i',
  myself: 'i',
  it: 'it',
  thing: 'it',
};

/** Words that stand between others without changing who is called what. */
const FILLERS: ReadonlySet<string> = new Set(
  `a an the is are am r was were be been being so such very really just too and of to ever even still all little big
  total totally complete completely absolute absolutely utter utterly literally actually most truly honestly`.split(
    /\s+/,
  ),
);

const entries = Object.entries(WORDS_BY_ROLE).flatMap(([role, words]) =>
  words.split(/\s+/).map((word): [string, Role] => [word, role as Role]),
);
/** Shorter words would give "is", "his" and "us". */
const plurals = entries
  .filter(([word]) => word.length > 2)
  .map(([word, role]): [string, Role] => [`${word}s`, role]);

const ROLES: ReadonlyMap<string, Role> = new Map([...plurals, ...entries]);

/** Swearing has more spellings and compounds than a list can hold. */
const SWEARING_STEM =
  /f[u*]+c*k|f[*@#$%]|fck|sh[i1*]t|b[i1*]a?tch|cunt|nigg|fagg|asshol|a[$*]{2}|dickh|cocks|whore|dumbas/;

export function roleOf(word: string): Role {
  const listed = ROLES.get(word);
  if (listed) return listed;
  if (FILLERS.has(word)) return 'filler';
  if (SWEARING_STEM.test(word)) return /ing?$/.test(word) ? 'very' : 'slur';
  return /^[,;:]/.test(word) ? 'comma' : 'other';
}
