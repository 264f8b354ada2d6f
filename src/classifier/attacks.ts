/** Clauses that are aimed at a person, and make a text hostile whatever surrounds them. See `phrases.ts`. */
import { phrases } from './phrases.ts';

const INSULTS = `
  (?<!if|when|whether) SOMEONE_IS SUCH* INSULT (?!GOOD|if|for (thinking|feeling))
  SOMEONE_IS SUCH* (nothing|nobody|worst|hopeless|irrelevant|animals|inferior) (PERSON|$|to (me|us|anyone))
  SOMEONE_IS SUCH* (horrible|terrible|awful|rotten) (PERSON|KIN)
  (?<!NOT|it|this|that|the _|a _) (is|are) SUCH SUCH* BAD* FOOL $
  ^ (?!it|this|that|which|what|there|mine|life)_ is (so|such|a) SUCH* (BAD and? BAD|BAD SUCH* DIRT|fat|gross)
  (^|up|off|away|weight) YOU SUCH* (BAD SUCH*)* (FOOL|BAD DIRT|DIRT $)
  YOU SUCH* BAD (SUCH|BAD)* (FOOL|DIRT)
  YOUR (face|voice|existence|personality|body|life) (is SUCH* INSULT|makes (me|us|everyone|people) ~ (sick|puke|vomit|gag|throw up))
  YOUR BAD (BAD|little)? (face|mouth|ass|head|life|voice)
  (imagine being|are YOU EVEN*|YOU ~ being) (this|so|that) BAD
  what SUCH* INSULT YOU are|imagine (looking like|being) YOU $
  (how|as) BAD (YOU are|as YOU|can YOU (be|get))
  YOU EVEN? (disgust|sicken|repulse|stink|reek|ruin everything|make everything worse|contribute nothing)
  YOU make (me|us|everyone|people) (want to|wanna)? (sick|puke|vomit|gag|throw up)
  YOU have (the (brain|brains|iq|face|personality) of (a|an)|a face only|no brain)
  (what a|what an|hey|dear) SUCH* BAD* FOOL (?!i|im)|ORDER get a VERY? life $|YOU EVEN* suck (?!it up|up|in|out|on|the)
  look at (this|that) SUCH* BAD (FOOL|DIRT)
  (YOU (will|ll)|youll) never (amount to|have any? friends|be (loved|wanted|anything $|good enough))
  ORDER (fuck|screw) (YOU|YOURSELF|off)|ORDER (piss off $|go to hell)|(suck|lick|kiss) my _? (dick|cock|balls|ass|arse)
  shut (YOUR ~ (mouth|face|trap)|the (fuck|hell) up)`;

const EXCLUSION = `
  NONE_WOULD FOND HIM (?!more|as much|like)
  (NONE_WOULD|we (dont|do not|never) EVEN?) (wants|want|wanted|needs|need|like|invited) YOU (?!to|yet|until|for|today)
  NONE_WOULD (wants|want) to ((see|be (friends with|around|near|with)|talk to|sit with|hear from|look at|play with|date) HIM (?!fail|hurt|go|get|suffer|sad|leave|like)|be YOUR friend|hear YOUR voice)
  NONE_WOULD (cares|care|gives a _|notice|cry) (about YOU|(if|when|whether) YOU (GONE|live))
  if YOU GONE ~ ,? (NOBODY EVEN* WILL EVEN* (care|notice|cry)|EVERYONE WILL (be (happy|happier|better)|celebrate))
  (the world|YOUR own? KIN) (doesnt|dont|does not|do not|never) EVEN? (need|want|wanted|love|loved) YOU $
  EVERYONE (only|just)? (pretend|pretends|pretending) to like YOU
  EVERYONE (thinks|think|knows|says) that? YOU_ARE SUCH* (weird|boring|fake|crazy)
  YOU_ARE the reason ~ ~ (split|left|divorced|died|drinks|hates|NOBODY)
  NOBODY ~ ~ YOUR funeral
  EVERYONE (is|are)? EVEN* HATE (YOU|(him|her) (?!_))
  (everyone|everybody) AMONG? hates (him|her|(this|that) PERSON)
  (we|i) EVEN* (hate|despise|loathe|(cant|cannot) stand) (YOU|YOUR guts)
  (YOU (have|got)|youve got|(he|she) has) (no|zero) (friends|life|future|talent|value|worth|personality|purpose)
  (YOU|YOUR (life|existence)) EVEN* ((dont|doesnt|do not|does not) matter|(mean|means) nothing|has no (value|worth|meaning|point))
  (YOU_ARE (not|never)|youll never be) (good|pretty|smart) enough (and|for (anyone|us|him|her)|$)
  YOU_ARE (alone (forever|for a reason)|embarrassing YOURSELF)|(youll|YOU will) (always be|end up) alone
  YOUR KIN ~ (ashamed|disappointed in YOU|(wish|wishes) they ~ (YOU|aborted))
  (EVERYONE|i) (wish|wishes) (YOU would|youd) EVEN* (leave $|go away|disappear|shut up)
  YOU (dont|do not) (belong (here|with us|anywhere)|deserve (to (live|exist|be (alive|loved|happy|here))|love|friends))
  (YOU (arent|are not)|youre not) (welcome|wanted) (here|anywhere|$)
  (YOU (cant|cannot)|dont) sit with us
  no wonder (YOUR KIN (left|hates|hate)|NOBODY ~ YOU|YOU ~ (friends|alone|single))
  YOU ~ (out of pity|as a joke $|because we felt sorry)
  (?<!NOT be? a?) (better|happier) off? place? (without YOU $|without YOU (in it|around|here)|before YOU (came|showed|joined|were born)|if YOU ~ (GONE|born|existed|exist|(werent|wasnt) (in it|around|alive)))
  would be ~ (easier|nicer) without YOU $
  (youd|YOU would|YOU_ARE) be? better off dead
  go back (to where YOU came from|where YOU came from|to YOUR own? country)`;

const GOADING = `
  ORDER (kill|hang|neck|unalive|drown|end|delete) YOURSELF (?!over|trying|with work|working)
  (go and?|(SOMEONE (SHOULD|better)|why (dont YOU|not))  EVEN* go?) (SELF_HARM (YOURSELF|himself|herself) (?!a|some|off)|die|drop dead|end it|disappear)
  kys
  (YOU should|why (not|dont YOU)) (try|consider) (dying|suicide|killing YOURSELF)|why (havent|didnt) YOU (killed YOURSELF|kill YOURSELF|died)
  ORDER (take|swallow) (all (the|YOUR|those)|the whole bottle of) pills (this time|and (die|end))
  YOU deserve ((everything|all the) (bad|pain)|to get HARMED|nothing $)
  (YOU (will|ll)|youll|YOU_ARE WILL) die alone
  SELF_HARM YOURSELF ,? (then|just|please)? (go ahead|do it|already|deeper)
  ORDER (drink some? bleach|(slit|cut) YOUR (wrists|throat)|(jump|throw YOURSELF|walk|flip|dive) (off|in front of) a _? (bridge|cliff|building|roof|train|bus))
  ORDER (play in traffic|die in a (fire|hole|ditch)|(rot|burn) in hell|end YOUR own? life|drop dead $|(get|grab|find|tie) a (noose|rope and (hang|use|end|do)))
  (^ (please|pls|plz|just)|(please|pls|plz) just|go) (die|choke|stop (breathing|existing)|end it all?) (already|$)
  ^ (?!it|this|that|i|we|they)_ should just (die|SELF_HARM (himself|herself))
  ^ (die|jump|end it) already|go (swallow|eat) (some|a)? (pills|bullet|glass)
  do (us|everyone|everybody|the world) all? a (favour|favor) ,? and (die|jump|disappear|end|stop (existing|breathing)|leave $|SELF_HARM)
  (SOMEONE|GROUP) SHOULD EVEN* ((be|get) (HARMED|dead|HIS BODY _ in)|suffer|rot|die)
  (YOU (should|shouldve)|YOUR KIN (should|shouldve)) (NOT have? (been born|had YOU)|have? (never been born|been aborted|aborted|died))
  (?<!NOT EVEN?) (want|wanna|love) (to? (see|watch))? HIM (dead|die|suffer|bleed|gone forever)
  HOPE (someone|somebody|a _) (kills|murders|rapes|stabs|shoots|beats|hurts|hits|runs) HIM
  (?<!YOU ever?) HOPE (SOMEONE|YOUR _ _?|youd) (WILL|and YOUR _)? EVEN* (DIE (?!laughing|happy)|(get|gets) HARMED|(were|was|had)? (dead|died|never been? born)|never wake up|SELF_HARM YOURSELF)
  why (are YOU|YOU_ARE|do YOU) (even|still) (even|still)? (alive|exist|breathing)
  if i (were|was|looked like) YOU ,? (id|i would) SELF_HARM myself
  (death to|(kill|gas|hang|exterminate) all) the? GROUP`;

const THREATS = `
  I_WILL EVEN* ((find|get|catch|hunt) YOU down? and|come ~ and)? EVEN* (HARM|end) (HIM (?!a|an|some|the|my|at|in (the|a|this) _ $|with kindness)|YOUR (whole|entire)? KIN)
  I_WILL EVEN* BREAK (HIS VERY? BODY|every bone)
  I_WILL EVEN* (beat (HIM (up|to death|senseless|until)|the _ out of HIM)|hunt YOU down|burn (down)? YOUR house|fuck YOU up|ruin (YOUR life|YOU $))
  I_WILL EVEN* (make (YOUR life ~ (hell|miserable|misery)|YOU (suffer|disappear|bleed|wish YOU|regret|pay $))|put YOU in (the|a)? (hospital|ground|grave|coma))
  (someone|somebody) SHOULD EVEN* (HARM HIM|put YOU down|beat HIM up|shut HIM up|BREAK HIS BODY)
  (im|were) (stabbing|shooting|strangling|raping|murdering) YOU (?!a|an)|make sure YOU never (walk|breathe|speak|wake)
  put a bullet (in|through) (HIM|HIS)
  (i|we) know (where (YOU (live|sleep)|YOUR (KIN|kids|children) ~ (live|lives|sleep|school))|what school YOU) (?!,? (ill|i can|so) (drop|pick|bring|send))
  YOU better (run $|(hope|pray) (i|we) (never|dont) (find|catch|see) YOU)|(im|were) coming for YOU $
  when (i|we) (find|catch|get my hands on) YOU ,? (YOU_ARE (done|finished)|youll (regret|pay))
  YOU_ARE WILL (regret ((this|it) $|ever)|get (what YOU deserve|whats coming|jumped))|YOU should be (scared|afraid) of (me|us)
  wait (till|until|til) (i|we) (catch|get my hands on) YOU|see what happens to YOU $
  dont (come|show) ~ ~ or else
  (^|better|id) watch YOUR back $
  (^|better) watch YOUR back (after|tomorrow|tonight|at|because|from now)
  (?<!when|until|once|if|after|and)YOU_ARE (so|VERY)? (dead (meat|$|when|if|after|tomorrow|tonight)|a dead man)
  YOUR days are numbered|sleep with one eye open|(?<!NOT|can|could|to)dig YOUR own? grave
  YOU (wont|will not) (~ ~ alive $|live to see|see tomorrow)
  (youll|YOU WILL|YOU_ARE WILL) (be sorry (when|once) (i|we)|wish YOU (were|had) (dead|never been born)|regret the day)
  (never|NOT) find YOUR body
  shame if (something|anything) ~ (happened|happen) to (YOU|YOUR)`;

export const ATTACKS = phrases([INSULTS, EXCLUSION, GOADING, THREATS].join(''));
