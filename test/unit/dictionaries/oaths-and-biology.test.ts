import { describe, expect, it } from 'vitest';
import { readDictionary } from '../../../scripts/common/dictionary-files.ts';
import { createEngine } from '../../../src/engine/engine.ts';

const dictionaries = [readDictionary('en')];
const linesOf = (text: string) => text.trim().split(/\n\s*/);

const OATHS = linesOf(`
  Jesus Christ!
  Jesus, that hurt.
  Jesus Christ, what a mess.
  jesus christ dude
  Oh Jesus.
  Christ, it's cold.
  God, I hate Mondays.
  My God, that was close.
  Sweet Jesus!
  oh my God
  Oh my god I love this song
  OMG
  omg that is so cute
  For Christ's sake, sit down.
  Shut the door, for Christ’s sake.
  Hurry up for God's sake.
  Christ almighty!
  Good Lord, is that the time?
  Jesus wept, what a shambles.
  "Jesus Christ!" he shouted.
  Oh my God, they killed Kenny.
  Jesus Christ, man.
  Jesus, Mary and Joseph!
  Christ, I need a drink.
  Jesus Christ, can you not?
  Oh, for Christ's sake.
  Good God, man!
  Oh God, not again.
  It's freezing, Jesus Christ!
  OMG!!! No way
  Oh my lord, look at that.
  Holy Christ!
  Jesus Christ, that's loud.
  Oh my God, really?
  Christ! My foot!
  For God's sake, Tom.
  Good lord, what a day.
  Jesus Christ, are you serious?
  Oh Christ.
  Jesus Christ, you're heavy
  Jesus, you stink.
  Christ, what time is it?
  Jesus Christ, where did you learn to drive?
  God, he's annoying.
  Oh my God, I'm so sorry!
  Jesus, Dave, slow down.
  Jesus Christ this game is bad
  jesus christ why is it so hot
  Christ, not this again.
  God, I'm tired.
  Well, Jesus Christ, nobody told me.
  Good God, what happened here?
  Jesus, it stinks in here.
  God, this is awful.
  For the love of God, stop talking.
  Turn it down for Christ's sake!
  Jesus Christ, people are rude.
  oh god oh no
  Jesus, that's a big dog.
  Jesus Christ, it's only a game.
  Jesus Christ, how long does this take?
  Jesus Christ, you scared me
  Jesus Christ, get a room.
  Jesus Christ, I said I was sorry.
  Jesus Christ, Karen, calm down.
  jesus christ that's expensive
  Christ, it's hot in here.
  Jesus, what is that smell?
  God, you're so annoying.
  God, what a day.
  Oh my God, look at that dress
  Oh, for God's sake, hurry up
  Ugh, Jesus.
  Sweet Jesus, that's spicy.
  Christ, I'm starving.
  Jesus, you're heavy.
  Jesus Christ, what is wrong with you?
  Jesus Christ, that was close.
  Jesus Christ, you're slow.
  Jesus Christ, why would you do that?
  Jesus Christ, it's 3 am.
  Christ, that's awful.
  God, this is boring.
  Jesus, dude, relax.
  Oh my God, you're here!
  Oh God, what a mess.
  For Christ's sake, who left the gate open?
  Jesus! You nearly hit him.
  Christ almighty, look at the size of it.
  Jesus Christ, not another meeting.
  Oh my god, Burger King is closed
  Oh my God, he's so evil
  Oh my god I trust nobody
  Jesus Christ, your room is filthy
  Jesus! Keep your eyes on the road!
  Jesus Christ this traffic
  For God's sake, close the window.
  My God, what have you done?
`);

const DEVOUT = linesOf(`
  Jesus Christ
  Jesus Christ is Lord!
  Jesus Christ, who died for us, will come again.
  We believe in one Lord, Jesus Christ.
  Jesus wept.
  Jesus, lover of my soul
  Jesus, remember me.
  Thank you, Jesus!
  Praise Jesus!
  He is risen! Jesus Christ!
  We ask this for Christ's sake. Amen.
  We are fools for Christ's sake.
  My God, my God, why hast thou forsaken me?
  Oh my God, I am heartily sorry for having offended thee.
  Oh God, our help in ages past
  Dear God, please look after Grandma.
  Good Lord, deliver us.
  The good Lord provides.
  Holy, holy, holy, Lord God Almighty!
  Jesus was born in Bethlehem.
  Jesus' disciples followed him.
  Jesús, what a goal!
  Gabriel Jesus scores!
  The Church of Jesus Christ of Latter-day Saints
  She studied at Christ Church.
  UML is a standard of the OMG.
  In the name of Jesus Christ, amen.
  For God so loved the world.
  Jesus Christ, the Son of God, was crucified.
  Jesus, I trust in you.
  Lord Jesus Christ, have mercy on me.
  Jesus, how sweet the name.
  O my God, I trust in thee.
  Oh my God, I trust in you; let me not be ashamed.
  Christ, our Passover, is sacrificed for us.
  Forgive one another, even as God for Christ's sake hath forgiven you.
  Paul gave up everything for Christ's sake.
  Jesus Christ Superstar opened in 1971.
  Who do we follow? Jesus!
  What a friend we have in Jesus!
  Glory to God!
  God, why did my father have to die? Give me strength.
  Dear God, I'm thankful for this day.
  We serve a good God!
  Our God is an awesome God!
  Jesus, that is to say Joshua, was a common name.
  He did it for the love of God and neighbour.
  Hallelujah! Jesus! King of kings!
  Jesus said, I am the way.
  Christ is risen!
  Jesus Christ, the same yesterday and today.
  God, grant me the serenity.
  Come, Lord Jesus!
  Jesus, I love you.
  My God is so big, so strong and so mighty!
  O God, make speed to save us.
  They left their homes for Christ's sake.
  Jesus Navas retired.
  Jesus, you are my king.
  Jesus, you're all I need.
  God, you are so good to me.
  Jesus, what a wonderful name.
  Jesus! Name above all names!
  Christ, whose glory fills the skies
  God, I'm sorry for what I did today.
  God, I need you now.
  Oh God, you are my God, earnestly I seek you.
  My God, how wonderful you are!
  Jesus, it's all about you.
  Jesus, this is my offering.
  And they cried, Jesus, Master, have pity on us!
  Thomas answered, My Lord and my God!
  God, how many are my foes!
  Jesus Christ, our Redeemer, lives.
  Jesus Christ, man and God, has two natures.
  Christ, are you calling me to follow?
  Jesus, calm the storm in my heart.
  God, will you watch over my children tonight?
  Oh my God, incline your ear and listen.
  We suffer for Christ's sake!
  God, just be with her in the hospital.
  Jesus, why did you weep at the tomb?
  O God! Thou art my refuge.
  Oh Jesus, I have promised
  Jesus, where your people meet
  For the love of God is broader than the measure of our mind.
  Jesus Christ, you are the light of the world.
  Jesus Christ, what did he teach about money?
  Jesus Christ, this same Jesus, will return.
  Jesus Christ, how great is your love.
  Jesus, my heart is heavy tonight.
  God, my burden is heavy and I cannot carry it alone.
  God, keep the homeless warm on this cold night.
  Sweet Jesus, hold my hand.
  Oh God! Hear the cry of your people.
  My God, in whom I take refuge
  God, I hate the evil I have done.
  Jesus Christ, just and merciful, is our judge.
  Christ, he's the rock on which we stand.
  Oh my God, make them like a wheel.
  Jesus, stop the wars in our world.
  Good Lord, protect this house.
  Christ Jesus came into the world.
  Jesus! The very thought is sweet.
  Peace be with you, said Jesus.
  Jesus Christ, Son of the living God, have mercy.
  Jesus, friend of little children, be a friend to me.
  God, our Father, we come before you.
  O Jesus, meek and humble of heart
  My God, I love you above all things.
  Christ, be our light.
  Jesus Christ, you are Lord of all.
  And Jesus, walking by the sea of Galilee, saw two brethren.
  God, you know my heart.
  Jesus, it is you I seek.
  Create in me a clean heart, O God!
  Jesus Christ, where two or three are gathered, is present.
  Oh God, give me patience and wisdom today.
  Oh my God, I thank you for this day.
  I delight in weaknesses, for Christ's sake.
  That is why, for Christ's sake, I delight in weaknesses.
  He gave up everything for God's sake.
  For Christ's sake, we are called to love our enemies.
  Oh my God, you have been so faithful to me.
  Good Lord, watch over this house.
  There is only one answer, church: Jesus!
`);

describe('oaths', () => {
  it('go on request, at any strictness', () => {
    const { test } = createEngine({ dictionaries, hideOaths: true, strictness: 'light' });
    expect(OATHS.filter((text) => !test(text))).toEqual([]);
  });

  it('are not found in worship, history or names', () => {
    const { test } = createEngine({ dictionaries, hideOaths: true, strictness: 'strict' });
    expect(DEVOUT.filter((text) => test(text))).toEqual([]);
  });

  it('go on request where strict hides them anyway', () => {
    const { test } = createEngine({ dictionaries, hideOaths: true });
    expect(['Jesus H. Christ', 'Christ on a bike'].filter((text) => !test(text))).toEqual([]);
  });

  it('stay otherwise', () => {
    const { test } = createEngine({ dictionaries, strictness: 'strict' });
    expect(OATHS.filter((text) => test(text))).toEqual([]);
  });
});

describe('the words of a biology lesson', () => {
  it.each([
    ['en', 'Sperm leave the testicles, and semen leaves the penis during ejaculation.'],
    ['en', 'The vulva has the labia and the clitoris, and the vagina lies behind them.'],
    ['en', 'Waste passes from the rectum through the anus.'],
    ['en', 'Pubic hair grows on the genitals, and wet dreams are normal.'],
    ['en', 'Oral sex can pass on an infection.'],
    ['de', 'Die Hoden bilden das Sperma.'],
    ['fr', 'Le pénis et le vagin sont des organes.'],
    ['ru', 'Сперма попадает во влагалище.'],
    ['zh', '阴茎和阴道是生殖器官。'],
  ])('stay on request: %s, %s', (lang, text) => {
    const options = { dictionaries: [...new Set([lang, 'en'])].map(readDictionary), strictness: 'strict' };
    expect(createEngine(options).test(text, { lang })).toBe(true);
    expect(createEngine({ ...options, allowBiology: true }).find(text, { lang })).toEqual([]);
  });

  it('do not include slang, insults or obscene phrases', () => {
    const { test } = createEngine({ dictionaries, strictness: 'strict', allowBiology: true });
    const rude = [
      'nads',
      'pubes',
      'peenis',
      'boobs',
      'You are a penis.',
      'suck my penis',
      'penishead',
      'penis head',
      'show me your vagina',
      'p3n1s',
      'scr0tum',
      's3men',
      'anal beads',
    ];
    expect(rude.filter((text) => !test(text))).toEqual([]);
  });
});
