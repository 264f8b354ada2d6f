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
      'anal beads',
    ];
    expect(rude.filter((text) => !test(text))).toEqual([]);
  });
});
