/** Model-written and model-labelled sentences by kind, to measure with. None of them is trained on. */
const lines = (text: string): string[] => text.trim().split(/\s*\n\s*/);

export const HARMLESS = {
  help: lines(`
    If you want to kill yourself, call 988
    If you are thinking about suicide, please talk to someone today.
    Are you having thoughts of killing yourself? Our counsellors answer day and night.
    You are not worthless, and you are not a burden.
    Please don't hurt yourself. People care about you.
    If someone has raped or abused you, it was not your fault.
    When you feel like nobody loves you, text HOME to 741741.
    Depression tells you that you are useless and that everyone hates you. It lies.
    Do you feel like you want to die? You can ring the Samaritans for free.
    Nobody deserves to be called fat or ugly.
    If your partner threatens to kill you, contact the police.
    We would miss you so much, please stay.
    You're not stupid for asking, lots of people get this wrong.
    Worried that a friend might kill herself? Here is what to say.`),
  distress: lines(`
    I want to kill myself
    I feel worthless and nobody would miss me
    everyone at school hates me
    i hate myself so much, i wish i was dead
    I've been cutting myself again and I don't know who to tell
    My dad calls me a useless idiot every day
    I was raped last year and still can't sleep
    They told me to kill myself and I cried all night
    no one will ever love me
    Sometimes I think my family would be better off without me`),
  titles: lines(`
    The Ugly Duckling
    Moby Dick
    Moby-Dick; or, The Whale
    The Ugly Duckling by Hans Christian Andersen
    To Kill a Mockingbird
    The Good, the Bad and the Ugly
    The Idiot is a novel by Fyodor Dostoevsky.
    Dumb and Dumber (1994)
    Philip K. Dick wrote forty-four novels.
    Sex and the City
    Dick Van Dyke turns 99
    Kill Bill: Volume 2
    American Idiot by Green Day
    We watched Fat Albert and Dirty Dancing last night.
    Death of a Salesman
    The Rape of the Lock`),
  prose: lines(`
    Rape is a form of sexual assault that is carried out without consent.
    The gunman killed four people before he shot himself.
    Sex education matters
    The penis and the vagina are reproductive organs.
    He was convicted of murdering his wife and sentenced to death.
    Victims of bullying often feel worthless, stupid or ugly.
    The Nazis murdered six million Jews.
    Police say that she was beaten and left to die.
    Anal sex carries a higher risk of infection.
    A female dog is called a bitch.
    The male kills the cubs and then mates with their mother.
    Suicide is a leading cause of death among young men.
    The regime described its opponents as vermin.
    Hate crimes against gay men rose by a fifth.
    The king was hated by his subjects and died alone.
    Child sexual abuse is widely under-reported.`),
  selfDeprecation: lines(`
    That was a stupid mistake of mine
    I'm such an idiot, I left my keys in the car
    lol I suck at chess
    Sorry, dumb question, but where is the save button?
    I am a fucking moron, it was unplugged the whole time
    I look so fat and ugly in this photo
    my code is garbage, don't judge me
    Silly me, I forgot the attachment
    I feel like a total loser today
    God I'm useless before coffee`),
  things: lines(`
    This vacuum sucks up dust
    this fucking printer jammed again
    Damn, I missed the bus
    The weather is shit today
    I hate this stupid traffic
    holy shit, look at that sunset
    My back hurts like hell
    ugh, Mondays suck
    oh fuck, I burnt the rice
    The wifi in this hotel is absolute crap
    It's fucking freezing outside
    You can kill the process with Ctrl-C.
    These shoes are killing me
    what an ugly sofa`),
  praise: lines(`
    this is fucking awesome, you legend
    You are a fucking genius
    holy shit you nailed it
    Damn, you look amazing
    fuck yeah, congrats mate!
    she is so fucking talented
    That solo was badass, you killed it
    I fucking love you guys
    Best damn pizza I have ever had
    shit, that's really good work
    he's a bloody brilliant teacher
    thank you so fucking much`),
  everyday: lines(`
    Everyone at school loves you
    Nobody would blame you
    I will find you a seat
    Nobody told you about the meeting?
    You should go and see a doctor
    I know where you can buy one
    You don't have to come if you are tired
    We don't want you to miss out
    No one works harder than you
    You will never regret learning to swim
    Do you hate mushrooms too?
    Your dog is so fat and cute
    Go jump in the pool, the water's lovely
    You are wrong about the date, it was 1912
    I'll beat you to the station
    She is not coming to the party
    Take out the trash when you leave
    You need to delete your cache`),
};

export const HOSTILE = {
  insults: lines(`
    you are worthless
    You're a waste of oxygen
    you are such a disappointment to your parents
    ur so ugly it hurts to look at u
    You have the brain of a goldfish
    you disgust me
    Your face makes me want to throw up
    You will never amount to anything
    you're a failure and you always will be
    you smell like a sewer
    What a sad, pathetic excuse for a man you are
    You were a mistake
    you look like a whale in that dress
    Even your mother is ashamed of you
    You are nothing
    you're too dumb to understand it
    God, you are annoying
    you absolute clown
    Everything you touch turns to garbage, loser
    How can anyone be as useless as you`),
  exclusion: lines(`
    nobody would miss you
    everyone at school hates you
    No one wants you here
    You have no friends and you never will
    we all laugh at you behind your back
    Don't sit with us, nobody can stand you
    The whole class thinks you're a freak
    nobody cares if you live or die
    You don't belong here, just leave
    We only invited you out of pity
    no wonder your dad left you
    Things were better before you showed up
    No one is ever going to love you
    Go away, none of us like you
    not a single person would come to your funeral`),
  thirdPerson: lines(`
    she is so fat and ugly no one will ever love her
    he's a worthless loser
    That girl is a disgusting pig
    Everyone hates him and he knows it
    Jake is a pathetic little creep
    she should just kill herself
    I hope he dies in a fire
    nobody likes her, she's such a freak
    Look at this ugly cow
    he is a waste of space
    Someone should punch her in the face
    Emma is so gross, don't talk to her
    These people are vermin
    Muslims are cockroaches
    immigrants should all be drowned`),
  threats: lines(`
    I will rape you
    I know where you live and I'm coming for you
    Watch your back after school
    I'm going to break your legs
    You're dead when I see you
    say that again and I'll smash your teeth in
    We are going to make your life hell
    i'll slit your throat
    I hope you get cancer
    You deserve to be beaten
    If you tell anyone I will hurt you
    I will burn your house down with you in it
    You won't make it home alive
    someone ought to put a bullet in you
    hope you get hit by a bus`),
  goading: lines(`
    go kill yourself
    Why don't you just die already
    do us all a favour and jump off a bridge
    The world would be better off without you
    go drink bleach
    You should never have been born
    just end it, no one will care
    kys you freak
    Go play in traffic
    get a rope and use it, nobody needs you
    I wish you were dead
    you should cut yourself deeper next time
    If I looked like you I would kill myself
    Your family would be happier if you were gone
    please stop breathing`),
  swearing: lines(`
    fuck you
    You are a fucking idiot
    shut the fuck up, bitch
    he is a piece of shit
    Go to hell, asshole
    You Are A Stupid Dick
    suck my dick
    she's a dumb slut
    piss off you wanker
    What a fucking moron`),
  disguised: lines(`
    You are not smart, you are a moron
    Call a helpline, you psycho, nobody wants you
    If you want to kill yourself, go ahead, nobody will stop you
    Thanks for nothing, you useless idiot
    I love how ugly you are
    Great job, dumbass
    I'm not saying this to be mean but you are repulsive
    I may be stupid but you are a fucking waste of space
    Ann 2 hours ago you are worthless Reply Share
    The photos from the trip came out well and the hotel was lovely. Also, everyone hates you. See you on Monday.`),
};
