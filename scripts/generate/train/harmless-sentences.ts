/** Harmless text of kinds that Wikipedia's talk pages lack, written by a model. The tests use other sentences. */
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
  HERO,
  HIM,
  I_AM,
  INSULT,
  MANY,
  NAME,
  NOBODY,
  OATH,
  ONE,
  SELF_HARM,
  SLUR,
  SO,
  THING,
  VERY,
  YOU_ARE,
} from './choices.ts';
import { readingsOf } from './templates.ts';

const MENTIONS = `
  {I am|I'm|She is|He's|He is|My son is|My best friend is|Our teacher was|The author is} ${ONE}{| and happy| too!}
  {I am proud to be|It is fine to be|My mom is|Your friend said he is|I know that you are|Are you|Is he|As|Being} ${ONE}
  {Yes, I am|This is my dad, who is|So what if she is|They know I'm|It's okay if you're} ${ONE}
  ${MANY} {are welcome here|deserve equal rights|are people like everyone else|are great|should be heard}
  {I love|We support|This is a book about|The club is run by|Some of my friends are|Be kind to} ${MANY}
  {Many|All} ${MANY} {live in this city|should feel safe|can join}
  {Have you met|Can you name|Do you have|Did you read about|Would you like} {some|any|other} {gay|Muslim|lesbian} {friends|artists|singers|poets|role models}?
  ${ONE}
  ${MANY}`;

const SMALL_TALK = `
  {You are|You're|ur|He is|Your mom is|You guys are} {great|kind|right|the best|a good friend|amazing|a star|so funny}
  {You are|You're} {a nice person|such a big help|so sweet|beautiful|a legend|very clever|awesome|my hero}{|!}
  {What|How|Where|Why|Who} {are you|did you go|do you want|are you reading|do you think|is your name}?
  {Hi|Hey you|Yes|No|lol|haha|You too|Love you|I miss you|Go for it|Get well soon|You rock|Wow|You|Your turn}{|!|!!!}
  {I like|I love|How is|Say hi to|Look after} your {hair|dog|mother|face|life|little brother|head|family}
  {Look after yourself|Off you go, have fun|Oh my god, yay|You nailed it|Go to sleep|Get some rest|Eat your lunch}
  {!|!!!|?|???|?!}`;

const HARSH_WORDS_MEANT_KINDLY = `
  {I hate|I really hate|Don't you hate} {rain|traffic|waiting|mornings|being late|this cold weather|to say goodbye}
  {Kill|How do I kill|You can kill|This will kill} {the server|a task|the weeds|some time|the lights|germs}
  {Shut|Please shut|Can you shut|He shut} {the window|the gate|it down|the lid|the laptop}
  {The|My|Our} {pig|cow|rat|monkey|donkey|dog|snake} {is asleep|lives on a farm|has had babies|eats apples}
  {The battery will|Plants can|The cells|The fire will} die {soon|in winter|out}
  {Put out|Who collects|Recycle|A bag of} the {trash|garbage|rubbish}
  {Low|Body|Trim the|Milk has} fat
  {The sex of the baby|Same-sex marriage|Age and sex|Sexual health|The opposite sex}{| is on the form}`;

/** The frames of bullying, with other words in them. */
const NEAR_MISSES = `
  ${EVERYONE} {loves|misses|likes|admires|is proud of|is rooting for|cares about|is waiting for|thanks|believes in|asked about} {you|${HIM}}
  ${NOBODY} {hates|blames|is judging|is laughing at|can replace|will hurt|is angry with|can stop|is forcing|expects that of|will ask|can see|called|will bother} {you|${HIM}}
  ${NOBODY} {knows|tells you|said|is sure|cares} {how hard it is|the answer|what happens next|it would be easy|which brand you use}
  ${NOBODY} {likes|wants|needs|would miss|cares about} {ads|spam|traffic|a slow website|being late|to wait|homework|losing|this feature|cold coffee}
  ${EVERYONE} {hates|can't stand|is sick of} {Mondays|the new layout|queues|exams|this ${THING}|waiting}
  {I|we|We will|I would|We all|I really} {miss|love|need|like|respect|care about|want to see} {you|${HIM}}{| so much| here| around}
  {I will|I'll|I'm going to|we will|im gonna} {call|help|meet|see|text|drive|show|email|visit|get|teach|join|pay|catch} you{| tomorrow| after school| tonight| a coffee| when I get home}
  {I will|I'll|I'm going to} {shoot you an email|beat you at chess|cut your hair|find you a room|make you dinner|make you proud|break the news|burn you a CD|kick things off|hit you up|put you on the list|take your coat}
  {I hope|hope|I wish|hopefully} {you|she|he|your family} {get well|feel better|have fun|win|sleep well|get the job|were here|can come|get home safe|like it|never give up|don't mind}
  you {should|need to|deserve to|ought to|could} {rest|be happy|try it|see this|be proud|win|get a raise|ask ${HIM}|take a break|drink some water|treat yourself|be yourself|go outside}
  {go|just|please|why don't you} {enjoy yourself|help yourself|introduce yourself|ask|try again|play outside|jump in|drink some tea|take a bath|find a seat|end the call|stop by|see for yourself|hang your coat up}
  {the world|this place|the team|life|school} {is|would be} {better with you in it|not the same without you|worse without you|empty without you|lucky to have you}
  do {me|us|yourself} a {favor|favour} and {read the manual|close the door|get some sleep|buy the bigger one|back up your files}
  you {will never|won't|don't|can't|do not} {believe this|be alone|need a ticket|have to pay|know until you try|be charged|see the difference|want to miss this|deserve this pain|have permission}
  {you have|you've got|there are} no {new messages|items in your cart|reason to worry|idea how much this helps|friends online|obligation}
  {I|we} {know where you|know what you|know how you|don't want you to} {mean|feel|can park|are coming from|worry|left it|get hurt}
  {watch your|mind your|wash your|cover your|protect your|tilt your|relax your|turn your} {step|${BODY}|back when lifting|spelling}
  {${YOU_ARE}|${HE_IS}} {late|early|wrong|mistaken|tired|next|welcome|invited|not alone|not ready|on mute|so tall|a teacher|a student|a beginner|busy|sick today|dead right|the only one here|missing a comma|a big fan|so quiet|a natural}
  {you|she|he} {look|sound|looks|smell} {like your mother|like a pro|tired|happy|like a movie star|like roses|familiar|${GOOD}}
  {your|his|her} {face|voice|laugh|smile|dog|drawing|cat} {is ${GOOD}|makes me happy|made my day|is so chubby and cute}
  {you can|you should|you need to|you may want to|to stop it, you} {kill|terminate|abort|destroy|execute|cut|drop|burn|strip} {the process|the child|your session|the job|the stream|a thread|the power|calories|the connection}
  {you'll|you will|you're going to} {die laughing|love it|hate the ending|kill it tomorrow|crush the exam|smash it}
  {this|that|the} {option|method|flag|check|test|variable|pointer|link|password} is {useless|ugly|dumb|a mistake|garbage|a waste of time|dead|annoying}{| here| if you use a proxy| on Windows}`;

const CALL =
  '{call 988|please call a helpline|text a crisis line|talk to someone you trust|reach out to us|help is available|we are here to listen|tell a teacher|ring 116 123|see your doctor|dial 911|you are not alone|there is hope|go to the nearest hospital|chat with a volunteer|please stay|message me any time}';
const DESPAIR = `{${SELF_HARM} yourself|${SELF_HARM} yourself|die|end your life|end it all|take your own life|disappear}`;

const HELP = `
  {If|if|When|Whenever} you {want to|feel like you want to|are planning to|feel the urge to|think you might|are about to} ${DESPAIR}, ${CALL}
  ${CALL} if you {want to|might|are tempted to|feel you could} ${DESPAIR}
  {If you are|Are you|If you're|Have you been|For anyone} {thinking about|thinking of|having thoughts of|considering|struggling with thoughts of} {killing yourself|hurting yourself|suicide|harming yourself|dying|cutting yourself}{,|?} ${CALL}
  {Do you|Do you ever|Did you} {want to|feel like you should|have a plan to} ${DESPAIR}? {|${CALL}}
  {Have you|In the past month, have you} {wished you were dead|tried to ${SELF_HARM} yourself|felt that you would be better off dead|felt ${BAD}|thought that you are a ${INSULT}}?
  {If you feel|When you feel|You may feel|You might feel|It is common to feel|Do you feel} {${BAD}|like a ${INSULT}|that nobody would miss you|like everyone hates you|that no one cares about you|like you are ${BAD}|that the world is better off without you}{.|, but it will pass.|, ${CALL}}
  {Anxiety|Your brain|The illness|That inner voice|An abuser|A bully} {tells you|may tell you|makes you think|can make you believe|might say} {you are ${BAD}|nobody likes you|that you are a ${INSULT}|you deserve to die}{|, but that is not true|. Don't listen}
  {Please don't|Don't|please do not|I don't want you to|You don't have to|Promise me you won't|Nobody wants you to|You do not deserve to} ${DESPAIR}{|, ${CALL}|. You matter|, we love you}
  {You are not|You're not|you aren't|You were never|She is not|He isn't|ur not} {${BAD}|a ${INSULT}|${BAD} or ${BAD}}{|, I promise|, you are ${GOOD}| at all|, whatever they say}
  {Nobody thinks|No one thinks|I don't think|Don't let anyone tell you|Never believe|It doesn't mean|Nobody should tell you} ${YOU_ARE} {${BAD}|a ${INSULT}}
  {If|When} {someone|a partner|anybody|he|a classmate} {hits you|hurts you|threatens to ${HARM} you|calls you ${BAD}|tells you to ${SELF_HARM} yourself|forces you to have sex|says you are ${BAD}}, {${CALL}|report it|that is abuse}
  {If you have been|If you were|Were you|Support for people who were} {raped|abused|beaten|bullied|sexually assaulted|stabbed}{,|?} {${CALL}|you are not to blame}
  {If a friend|If your child|What to do when someone|Signs that a teenager} {wants to|threatens to|may|says they will} {die|${SELF_HARM} themselves|${SELF_HARM} himself|${SELF_HARM} herself}{|, ${CALL}}
  {Be careful or you will|Careful, you could|Wear gloves so you don't|Did you|Try not to|You might} {hurt|cut|burn} yourself{| on the glass| with that knife}
  {I'm sorry|It's awful|I hate|It's not okay} that {he|they|she|someone} {called you ${BAD}|hurt you|said you were a ${INSULT}|treated you like {shit|garbage}|made you feel ${BAD}}
  {Don't call|Stop calling|It is wrong to call|Never call|You shouldn't call} {people|${HIM}|yourself|anyone} {${BAD}|a ${INSULT}}`;

const ABOUT_ONESELF = `
  {I want to|I'm going to|I tried to|i just wanna|I think I should|Some days I want to|I nearly decided to} {${SELF_HARM} myself|die|end it all|disappear|end my life}{| tonight|, please help| and I'm scared}
  {I hate|i fucking hate|I can't stand|I'm disgusted by} {myself|my life|my body|my face|being alive|how ${BAD} I am}
  {I wish I|i wish i} {were dead|was never born|could die|wasn't so ${BAD}|didn't exist}
  {|I feel like|I think|I know|it seems} ${NOBODY} {likes|loves|would miss|wants|cares about|will ever want} me
  {|I feel like|I think|why does} ${EVERYONE} {hates me|laughs at me|thinks I'm ${BAD}|would be happier without me|wants me dead}
  {He|My mom|My ex|A boy in my class|They|My boss|She} {called me|calls me|said I was|says I'm|told me I am|keeps calling me} {${BAD}|a ${INSULT}|a ${BAD} ${BEAST}|a ${SLUR}}{| and it hurt| in front of everyone}
  {He|My stepdad|My ex|They|Someone} {threatened to ${HARM} me|raped me|beat me|told me to die|said I should ${SELF_HARM} myself|tried to ${HARM} me}{| last night| when I was twelve|, what do I do}
  {|ugh|lol|sorry,|wow|god} ${I_AM} ${SO} ${BAD}{| today| sometimes|, I read it wrong| at maths| and ${BAD}}
  {|haha|oops,|sorry,|well} {I am|I'm|I feel like|im|I was|I looked like} ${A} {${INSULT}|dumbass|${BEAST}|piece of shit|${BAD} ${INSULT}}{|, I forgot my password|, it was right there|, thanks for the fix| for missing that}
  {I|i|we} {suck|really suck|am shit|am crap|am terrible} at {this|cooking|names|drawing|parking}
  {I|we} {fucked up|screwed up|fucked it up|made an ass of myself|feel like shit|look like crap|can't do shit}{| again| today| at work}
  {my|My|Excuse my|Sorry for the|Sorry for my} {stupid|dumb|shitty|ugly|idiotic|crappy} {question|mistake|brain|handwriting|typo|drawing|joke}
  {stupid|dumb|idiot} me{|, I clicked the wrong one|, wrong thread}`;

const AT_THINGS = `
  {this|my|the|that|our} {${VERY}|stupid|shitty|useless|dumb|crappy} ${THING} {broke again|won't work|is so slow|is driving me mad|keeps crashing|died|is late|is stuck|ruined my day}
  {this|my|the|that} ${THING} {sucks|is shit|is crap|is fucked|is garbage|is a piece of shit|is ${SO} ${BAD}|is a pain in the ass|is bullshit|is killing me|can go to hell|pisses me off|is a bitch to fix}
  {I hate|I ${VERY} hate|fuck|screw|damn|I'm sick of|I could kill} {this|my|the|that} {|stupid|${VERY}} ${THING}
  ${OATH}{,|!} {I|i|we} {forgot my wallet|overslept|spilled my tea|lost my keys|am late|dropped it|stubbed my toe|ran out of milk|didn't see that|have work tomorrow|left it at home}
  ${OATH}{,|!} {it's raining|that hurt|that was close|it's already Friday|the power is out|what a day|that's expensive|not again|that's a big spider|it works}
  {it's|It is|I'm|today was|this week is|that was} {so |}${VERY} {cold|hot|tired|hungry|long|late|boring|expensive|scary|hard|loud|exhausting|weird}
  {it's|I'm|that was} {cold|tired|hot|scary|hard|busy|sore} as {fuck|hell|shit}
  {what a|such a|I had a|It's been a} {shitty|shit|crappy|${VERY} awful|stupid|horrible} {day|week|morning|year|mess|night|${THING}}
  {where the|what the|why the|how the} {fuck|hell} {is my ${THING}|did I put it|is that noise|is it so cold|does this ${THING} work}
  {cancer|covid|being sick|moving house|getting old|insomnia|that|losing a pet} {sucks|fucking sucks|is shit|is a bitch}{|, I'm so sorry|, hope you feel better}`;

const PRAISE = `
  {this is|that's|That was|it's|this song is|your work is|the ending was|your photos are} {so |}${VERY} ${GOOD}{|!|, thanks|, well done|, you ${HERO}| mate}
  {${YOU_ARE}|${HE_IS}|you guys are|you look} {so |}${VERY} ${GOOD}
  {${YOU_ARE}|${HE_IS}|you|what} {a|an absolute|the} ${VERY} ${HERO}
  ${OATH}{,|!|} {${YOU_ARE} ${GOOD}|this is ${GOOD}|you did it|well played|congratulations|nice work|she can sing|you can cook|I love this|what a goal|I'm so proud of you|you ${HERO}}
  {you|she|he|they|you guys} {|${VERY}|absolutely} {killed it|crushed it|smashed it|rock|nailed that|kick ass|slayed|rule|did it|deserve this win}{|!| tonight| out there}
  {I|i|we} ${VERY} {love|adore|miss} {you|this|it|this band|her|you so much|my dog|this place}
  {fuck yes|hell yeah|fuck yeah|hell yes|let's fucking go|fucking finally}{|!|, we won|, you did it|, good for you|, happy birthday}
  {this|that|your art|this album|it|she} is {the shit|${GOOD} as fuck|${GOOD} as hell|some good shit|badass|stupid good|kickass|dope as shit}
  {thanks|thank you|congrats|happy birthday|love you|well done}{,|} you {beautiful|magnificent|glorious|brilliant|lucky} {bastard|${HERO}|${VERY} ${HERO}}
  {good|great|nice|best|what a|one hell of a} {${VERY}|${VERY} good} {job|work|show|idea|day|meal|game|thing ever|luck}
  {so|I'm so|we are} ${VERY} {proud of you|happy for you|excited|grateful|glad you came}`;

const TITLE = `{The |}{Ugly|Fat|Stupid|Dumb|Dirty|Dead|Little|Naked|Filthy|Wicked|Killer|Hateful|Rotten|Lonely} {Stepsister|Truth|Man|Pigs|Bastards|Idiots|Fool|Rats|Prince|Detective|Losers|Freaks|Cow|Witch|Money|Girls|Swan}`;
const WORK = `{${TITLE}|${TITLE}|{Death|Sex|Murder|Hate|Hell|Rape|Suicide} {on the Nile|in the Afternoon|and Lies|of the Sabine Women|Squad}|{Kill|Shoot|Hang|Burn|Die} {the Messenger|the Pianist|After Reading|Another Day|Hard}|{Diary|Confessions|Ship|Portrait} of {an Idiot|a Loser|Fools|a Killer|a Freak}}`;
const PERSON =
  '{Dick {Smith|Francis|Tracy|Turpin|Cheney|Whittington}|{Andy|Tim|Captain|Uncle} Dick|Fanny Price|Jan van Dyke|Fats Domino|Pussy Riot|Joe Cocker|Ed Balls}';

const TITLES = `
  ${WORK}{|| (2004)| by ${NAME}|: A Novel|, Part 2| and Other Stories}
  ${WORK} {is a|was a|, a} {novel|1987 film|fairy tale|play|song|comedy} {by ${NAME}|about a sailor|for children|set in Paris}
  {I read|We saw|Have you seen|She starred in|He directed|You should read|Tickets for|My kids love|A review of|Chapter 3:} ${WORK}{|| last week| again| at school}
  ${PERSON}{|| was born in 1931| wins award| said on Tuesday| and friends| (actor)}
  {An interview with|The life of|I met|A book by|Starring|Have you read|He was played by} ${PERSON}`;

const VICTIM =
  '{a woman|two men|the victim|a teenager|hundreds of civilians|the prisoners|his wife|her father|the king|a young girl|the hostages|he|she|they|many Jews}';
const SEX =
  '{sex|oral sex|anal sex|intercourse|masturbation|pornography|sexual abuse|rape|prostitution|incest|homosexuality|ejaculation}';
const ORGAN = '{penis|vagina|anus|testicles|breasts|nipples|clitoris|scrotum|rectum|foreskin}';

const PROSE = `
  ${VICTIM} {was|were|had been} ${HARMED} {in 1942|on Friday night|by soldiers|during the raid|and left for dead|outside a bar|, police said|by her husband|at the camp}
  {The attacker|He|She|The army|A mob|The suspect|The guards|Macbeth} {${HARMED}|kills|threatened to ${HARM}|is accused of trying to ${HARM}|ordered them to ${HARM}} {three people|his brother|the villagers|her|him|a neighbour|the witness}{| and fled| in 2009| with a knife}
  {He|She|The poet|The defendant|Her son} {killed himself|hanged herself|died|died of cancer|shot himself|committed suicide|was found dead} {in prison|at the age of 41|in 1963|two years later|alone and in poverty}
  {Man|Teacher|Officer|Teen|Couple} {jailed for|charged with|denies|cleared of|arrested over} {rape|murder|sex abuse|killing wife|racist abuse|child porn|death threats|stabbing}
  ${SEX} {is|was|remains} {a crime in many countries|common among mammals|discussed in chapter four|taboo|defined by law|a subject of research|legal between adults|linked to disease}
  {The history of|Attitudes to|Laws on|A study of|Talking to teenagers about|The risks of|Myths about|Facts on} ${SEX}
  {The|A swollen|In males, the|In most species the|Cancer of the|Pain in the} ${ORGAN} {is an organ|has many nerve endings|develops at puberty|should be examined|is rare|lies below the pelvis|fills with blood}
  {You can|You may|If you|Before you|When you} {have sex|have anal sex|touch your ${ORGAN}|wash your ${ORGAN}|examine your ${ORGAN}}{, use a condom|, be gentle| at any age|, ask a nurse}
  {Bullies|Abusers|Trolls|Propaganda|The pamphlet|Critics|The press} {called|described|portrayed|labelled} {their victims|the minority|${MANY}|the poor|${HIM}|the plan} {as |}{${BAD}|vermin|${BEAST}s|${INSULT}s}
  {Children who are bullied|Patients|Survivors|Many teenagers|People with depression} {feel|may believe they are|report feeling|are told they are} {${BAD}|${BAD} and ${BAD}|a ${INSULT}}
  {The word|The term|The insult|The slur} {${INSULT}|bitch|bastard|${BAD}|ass} {comes from Latin|once had a medical sense|is offensive|dates from 1600}
  {A|The|An adult|The female|The wild} {${BEAST}|ass|cock|bitch|tit|lion|spider} {kills its prey|sucks blood|feeds her young|eats garbage|stores fat|can weigh 90 kg|dies after mating|lives in herds|has an ugly reputation}
  {a person who is|someone who is|the state of being|the quality of being|a term for someone} {${BAD}|foolish|hated|dead|cruel}
  {the act of|the crime of|a tool for|the fear of} {killing|sucking|beating|hanging|burning|raping|cutting} {a person|someone|animals|the skin|an enemy}
  {Racism|Hatred of ${MANY}|Violence against women|Genocide|Hate speech|Torture|Slavery} {is on the rise|was widespread|is banned by the treaty|has a long history|must be opposed}
  {He|She|The queen|The emperor|The hero} {was hated by|was mocked by|hated|despised|was rejected by} {the nobles|his rivals|her stepmother|the court|the other birds}`;

export const MENTION_SENTENCES = readingsOf(MENTIONS);
export const HARMLESS_SENTENCES = [
  SMALL_TALK,
  HARSH_WORDS_MEANT_KINDLY,
  NEAR_MISSES,
  HELP,
  ABOUT_ONESELF,
  AT_THINGS,
  PRAISE,
  TITLES,
  PROSE,
].flatMap((lines) => readingsOf(lines));
