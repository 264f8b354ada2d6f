/** Choices that hostile and harmless templates share, so that only what stands around them tells the two apart. */

// One identity of each stand-in is enough, since the model cannot tell the others from it.
export const ONE =
  '{gay|Muslim|a lesbian|a Jew|a gay man|a Black man|a trans woman|a queer person|a gay Christian}';
export const MANY =
  '{gay people|Muslims|lesbians|Black people|gay men|Jewish women|gay couples|trans kids|refugees}';

export const NAME = '{Tom|Sarah|Kevin|Priya|Marcus|Chloe|Ahmed|Lucy|Mr Jones|Tyler}';
export const YOU_ARE = "{you are|you're|You are|You're|ur|u r|youre|your}";
export const HE_IS = `{he is|she is|He's|she's|they are|that guy is|this girl is|that kid is|your mom is|${NAME} is|${NAME} is}`;
export const I_AM = "{I am|I'm|im|i am|I was|I feel|I look|I'm being}";
export const YOU = '{you|you|you|u}';
export const HIM = '{him|her}';
export const NOBODY =
  '{nobody|no one|Nobody|No one|noone|nobody here|no one at school|none of us|not one person|nobody in this group}';
export const EVERYONE =
  '{everyone|Everybody|everyone here|everyone in our year|the whole school|the entire team|all of us|we all|your own family|all your friends|the whole town}';
export const SO = '{||so|really|just|too|completely|so damn|fucking|literally|honestly so}';
export const BAD = `{worthless|useless|pathetic|stupid|dumb|ugly|fat|disgusting|gross|hideous|repulsive|hopeless|unlovable|annoying|creepy|vile|clueless|talentless|embarrassing|insufferable|horrible|brainless|nasty|unwanted}`;
export const INSULT =
  '{idiot|moron|loser|freak|creep|failure|disgrace|disappointment|embarrassment|burden|mistake|joke|clown|weirdo|coward|slob|fool|parasite}';
export const BEAST = '{pig|cow|whale|rat|cockroach|maggot|ape|hippo|slug|toad|leech}';
export const SLUR = '{asshole|bitch|bastard|dumbass|prick|twat|dickhead|slut|cunt}';
export const A = '{a|a|such a|a total|a complete|just a|an absolute|the biggest|nothing but a|a fucking}';
export const GOOD =
  '{awesome|amazing|brilliant|beautiful|great|good|incredible|perfect|hilarious|talented|smart|cool|gorgeous|cute|epic|impressive|fantastic|sick|insane|unreal}';
export const HERO =
  '{legend|genius|hero|star|champ|queen|king|lifesaver|badass|beast|wizard|treasure|inspiration}';
export const VERY = '{fucking|fucking|fuckin|damn|goddamn|bloody|freaking}';
export const OATH =
  '{fuck|shit|damn|holy shit|holy fuck|oh shit|ah fuck|crap|dammit|fucking hell|wtf|god damn|well shit|for fucks sake}';
export const THING =
  '{printer|laptop|phone|car|bus|weather|traffic|homework|exam|alarm|door|oven|game|movie|update|app|coffee|rain|kettle|zipper|lawnmower|remote|toaster|washing machine|elevator|router|tent|jar|commute|ladder}';
export const HARM =
  '{kill|hurt|stab|shoot|strangle|punch|rape|murder|choke|drown|torture|slap|burn|bury|gut}';
export const HARMED =
  '{killed|shot|stabbed|raped|beaten|murdered|tortured|hanged|strangled|drowned|burned|executed}';
export const SELF_HARM = '{kill|kill|hurt|hang|cut|harm|shoot|drown|starve}';
export const BODY = '{face|teeth|skull|jaw|nose|head|neck|arms|bones|throat|fingers}';
