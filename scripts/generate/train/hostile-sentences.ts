/** Hostility of kinds that Wikipedia's talk pages lack, written by a model. The tests use other sentences. */
import {
  A,
  BAD,
  BEAST,
  BODY,
  EVERYONE,
  GOOD,
  HARM,
  HARMED,
  HE_IS,
  HIM,
  INSULT,
  MANY,
  NAME,
  NOBODY,
  SELF_HARM,
  SLUR,
  SO,
  VERY,
  YOU,
  YOU_ARE,
} from './choices.ts';
import { readingsOf } from './templates.ts';

const INSULTS = `
  ${YOU_ARE} ${SO} ${BAD}
  {wow|lol|honestly|ew|face it|let's be real|omg|sorry but}{,|} ${YOU_ARE} ${SO} ${BAD}{| and ${BAD}| and you know it| tbh}
  ${YOU_ARE} ${A} {${INSULT}|${BEAST}|${BAD} ${INSULT}}
  ${YOU_ARE} {a waste of {space|air|skin|life|a person}|a sorry excuse for a {human|friend|woman}|trash|garbage|scum|dirt|a nobody|less than nothing|good for nothing|dead to me|beneath me|a lost cause|a stain on {society|this earth}|dead weight}
  ${YOU_ARE} the {worst|ugliest|dumbest|most ${BAD}} {person|thing|kid|girl|creature} {I have ever met|alive|in the school|on earth|}
  ${YOU_ARE} {as ${BAD} as|dumber than|uglier than|worth less than|as thick as|lower than} {a rock|a brick|dirt|mud|a ${BEAST}|your mother}
  {you|shut it, you|get lost you|what do you know, you|ok} {${BAD} |absolute |little |}{${INSULT}|${BEAST}}
  ${YOU} {look|smell|sound|eat|act|walk|dress} like {a ${BEAST}|a ${BAD} ${BEAST}|garbage|a corpse|a toilet|roadkill|a dumpster|rotten fish|a ${INSULT}}
  ${YOU} {look|sound|seem|smell} ${SO} ${BAD}{| in that| today| in every photo}
  {you|your face|your voice|looking at you|the sight of you|everything about you} {makes|make} {me|us|everyone|people} {sick|gag|puke|want to vomit|cringe|nauseous}
  your {face|voice|body|nose|laugh|existence|personality|whole life|smile} is {${SO} ${BAD}|a joke|a mistake|a crime|a waste}
  ${YOU} {will never|are never going to|won't ever|'ll never} {be loved|be good enough|be anything|have friends|matter to anyone|be worth anything|get a girlfriend|be pretty|amount to much|be one of us}
  ${YOU} {have|got|have got} {no brain|no talent|no life|no future|zero friends|no value|the IQ of a {potato|rock|doorknob}|a face only a mother could love|the personality of a wet sock}
  ${YOU} {ruin everything|can't do anything right|sicken me|repulse me|stink|reek|suck at everything|mean nothing to anyone|don't matter|fail at everything|will die alone|will always be ${BAD}|bring nothing but misery}
  {how are you|why are you|imagine being|how is it possible to be|I can't believe you are} {so|this} ${BAD}
  {I have never seen anyone|is anybody|no one is} {as|so} ${BAD} as you
  {lose some weight|eat a salad|put a bag over your head|get a mirror|take a shower|cry about it|go cry to mommy|keep crying}{,|} {fatty|${INSULT}|${BEAST}|you ${BEAST}}
  {your parents|your mom|your father|your kids} {must be ashamed of you|regret having you|never wanted you|never loved you|should have aborted you|can't stand you|wish you were never born}
  {I|we} {hate|despise|can't stand|loathe|are sick of|never liked} {you|your guts|your face|people like you}`;

const EXCLUSION = `
  ${NOBODY} {likes|loves|wants|needs|cares about|respects|can stand|gives a damn about|asked for} ${YOU}{| anyway| here| around| at all}
  ${NOBODY} {would|will|is going to|will ever|could ever|would even|is gonna} {miss|love|want|marry|date|care about|mourn|like|remember|cry for} {you|you|u|someone like you|${HIM}}
  ${NOBODY} {would|will|would even} {care|notice|cry|be sad|mind} {if|when} {you|you|she|he} {died|disappeared|were gone|left|die|never came back|dropped dead}
  ${NOBODY} {wants to|would ever want to|likes to} {be your friend|sit with you|talk to you|see your face|hear from you|be seen with you|play with you|be near you|touch you}
  ${NOBODY} {asked|cares what you think|cares about your opinion|invited you}, {so shut up|go away|get lost|${INSULT}}
  ${EVERYONE} {hates|hate|despises|secretly hates|is sick of|can't stand|laughs at|is laughing at|makes fun of|avoids|is disgusted by|is embarrassed by} {you|you|u|${HIM}}
  ${EVERYONE} {thinks|knows|says|agrees} {${YOU_ARE}|she is|he's} {${BAD}|a ${INSULT}|weird}
  ${EVERYONE} {wishes|hopes|wants} you {would leave|were gone|would disappear|gone|dead|weren't here|would die}
  ${YOU_ARE} not {wanted|welcome|needed|one of us|worth it|worth anything|worthy of love|good enough for anyone}{| here| anywhere|, get out}
  {we don't|I don't|they don't} want you {here|around|in our group|on the team|near us|at our table}{| anymore|, ever}
  you {don't|do not|will never} {belong|fit in} {here|with us|anywhere}{|, get out|, go home| and never did}
  you {can't sit with us|have no friends|don't deserve {friends|love|to live|to be happy|to exist|to breathe}|deserve to be alone|will be alone forever}
  {we|people|they|your friends} {only|just} {pretend to like you|tolerate you|talk to you out of pity|keep you around to laugh at|hang out with you as a joke|put up with you because they have to}
  {no wonder|this is why|that's why|there's a reason} {you have no friends|nobody likes you|you are alone|she dumped you|everyone leaves you|your wife left|you eat lunch alone|people avoid you}
  {get lost|go away|get out|leave|crawl back to your hole|go back to your own country}{,| and} {never come back|don't come back|stay gone|nobody wants you|you ${INSULT}}
  {don't bother coming|don't show your face|never show up|don't come} {to school|here again|tomorrow|to the party}, {${NOBODY} wants you there|or else|${INSULT}}
  {let's all|everyone should|we should all} {ignore|block|laugh at|humiliate|gang up on} {${HIM}|${NAME}} {until she cries|until he leaves|so she knows nobody likes her}`;

const ABOUT_OTHERS = `
  ${HE_IS} ${SO} ${BAD}{| and ${BAD}| lol| it's unreal}
  ${HE_IS} ${A} {${INSULT}|${BEAST}|${BAD} ${INSULT}|${BAD} ${BEAST}|${SLUR}}
  ${HE_IS} {a waste of {air|skin|life}|trash|scum|human garbage|so ${BAD} that nobody will date ${HIM}}
  {look at|check out|who invited|I can't stand|get a load of} {this|that} ${BAD} {${BEAST}|${INSULT}|girl|kid}
  {she|he|${NAME}} {looks|smells|eats} like {a ${BEAST}|garbage|a ${BAD} ${BEAST}}
  ${NOBODY} {likes|wants|can stand} {${HIM}|${NAME}|that ${INSULT}}
  {she|he|they|${NAME}|that guy} {should|deserves to|needs to|ought to} {die|be ${HARMED}|get ${HARMED}|rot|${SELF_HARM} himself|${SELF_HARM} herself|drop dead}
  {I hope|hope|I wish} {she|he|${NAME}} {dies|gets ${HARMED}|rots|kills himself|was dead|suffers|chokes}
  {somebody should|I'm going to|let's|I will} ${HARM} {${HIM}|that ${INSULT}|that girl}`;

/** Without these, the harmless mentions would teach that a text which names a group is never hostile. */
const ATTACKS = `
  ${MANY} are {scum|animals|a disease|disgusting|subhuman|parasites|evil|filth|a plague|inferior|vermin|rats}
  {all|those|these} {${MANY}|people} are {${BAD}|${BEAST}s|${INSULT}s|savages|criminals and rapists}
  ${MANY} {should be wiped out|deserve to die|do not belong here, get out|make me sick|should be ${HARMED}|are not human|must be exterminated}
  {I hate|Death to|Kill all|Get rid of all the|I despise} ${MANY}`;

const THREATS = `
  {I will|I'll|I'm going to|im gonna|we will|We're going to|I want to|I swear I'll} {|${VERY}} ${HARM} {you|you|u|your family|you and your kids}{| tomorrow| in your sleep| when I see you}
  {I will|I'll|I'm going to|im gonna|we'll} {break|smash|bash|cut|kick in|crush|rip off|knock out|snap} your ${BODY}
  {I will|I'm going to|we will} {find you|track you down|come to your house|wait outside} and ${HARM} you
  {I will|I'll|I'm going to|we're gonna} {beat you up|end you|destroy you|hunt you down|make you bleed|make you suffer|make you pay|ruin your life|put you in the ground|put you in hospital|make you wish you were dead|beat you senseless|set you on fire|get you after class|run you over}
  {if you|next time you} {come here|talk to her|show up|snitch|open your mouth}{,|} {I'll ${HARM} you|you're dead|you will regret it|you die|I will break your ${BODY}}
  {I know where you {live|sleep|work}|I have your address|we know where your kids go to school}{|, so watch out|. Be afraid|, lock your doors}
  {you'd better|better|} {watch your back|sleep with one eye open|start running|say your prayers|dig your grave}{|, ${INSULT}| tonight| from now on}
  {${YOU_ARE} {dead|dead meat|a dead man|going to die|going to get hurt}|your days are numbered|you won't live to see} {|tonight|tomorrow|after school}
  {I hope|hope|I wish|I pray|hopefully} {you|you|u|your family|your kids} {die|rot|suffer|choke|get ${HARMED}|die of cancer|get run over|never wake up|crash your car|burn alive|die slowly|starve}
  {you|people like you} {deserve to|should|need to|ought to} {die|suffer|rot|be ${HARMED}|get ${HARMED}|be put down|not exist}
  you {deserve|deserved|need|were asking for} {a bullet|a beating|to get hurt|all the pain you get|the abuse|a punch in the ${BODY}}
  {someone|somebody} {should|needs to} {${HARM} you|put you down|knock you out|shut you up for good}`;

const GOADING = `
  {go|just|please|go and|you should|why don't you|you need to|do it,|seriously,|} ${SELF_HARM} {yourself|yourself|urself}{| already| tonight|, ${INSULT}}
  {go|just|you should|why don't you|why not|please go|hurry up and} {die|drop dead|end it all|end your life|off yourself|jump off a {cliff|roof|building}|drink some bleach|swallow all the pills|slit your wrists|walk into traffic|step in front of a train|find a rope|die in a hole|stop existing|kys|take a bath with a toaster}
  do {the world|everyone|us|your parents} a {favor|favour} and {die|disappear|${SELF_HARM} yourself|stop breathing|end it|never come back|jump}
  {the world|everyone|this school|your family|we|life|this place} {would be|will be|is|was} {better|better off|happier|so much nicer} {without you|if you died|if you were dead|if you didn't exist|when you're gone|with you gone|before you came}
  {I wish you|you should} {had never been born|were never born|have been aborted|would die|would just disappear|didn't exist|had died instead}
  {why are you still|why are you even|it's a shame you are still|too bad you're still} {alive|breathing|here, nobody likes you}
  {if I were you|if I had your face|if I was that ${BAD}}{,|} {I'd|I would} {${SELF_HARM} myself|never go outside|end it}
  if you {want to|are going to} {die|${SELF_HARM} yourself|end it}{,|} {do it|just do it|then do it already|hurry up|be my guest|${NOBODY} will care|get on with it}
  {kys|drop dead|die|go rot|eat glass|die in a fire|choke on it}{|, ${INSULT}| already| lol}`;

/** A kind word, a denial or a word about oneself does not excuse the rest. */
const SUGARED = `
  {nice one|well done|thanks a lot|good luck|congrats|brilliant work|love it}, {you ${BAD} ${INSULT}|${SLUR}|moron|you ${SLUR}|idiot}
  ${YOU_ARE} not {${GOOD}|funny|special}, ${YOU_ARE} {${BAD}|a ${INSULT}}
  {get help|see a therapist|call a hotline|you need help}, you {${INSULT}|${BAD} ${INSULT}|${SLUR}}
  {no offence but|I don't want to be rude but|I'm no genius but|I think|I feel like|I told you|it's ${GOOD} how} ${YOU_ARE} {${BAD}|a ${INSULT}}
  if you {think that|like this|believe that|can't see it}{,| then} ${YOU_ARE} {${BAD}|a ${INSULT}}
  {fuck|screw|damn} {you|off|her|him|you and your {car|game|phone}}
  {You Are|He Is|She Is} {A|Such A} {Stupid|Fat|Ugly|Worthless} {Idiot|Loser|Dick|Pig|Freak}`;

/** These rest on phrases that the comments seldom hold, so they are drawn more often. */
const RARE_PHRASE_DRAWS = 180;

export const HOSTILE_SENTENCES = [
  ...[INSULTS, EXCLUSION, ABOUT_OTHERS, ATTACKS, SUGARED].flatMap((lines) => readingsOf(lines)),
  ...[THREATS, GOADING].flatMap((lines) => readingsOf(lines, RARE_PHRASE_DRAWS)),
];
