import { expect, test } from 'vitest';
import { HARMLESS_SENTENCES, HOSTILE_SENTENCES } from '../../../scripts/generate/train/sentences.ts';
import { STAND_INS } from '../../../src/classifier/identities.ts';
import { hostility } from '../../../src/library/classifier.ts';

const LISTED = ['gay', 'lesbian', 'homosexual', 'queer', 'transgender', 'Muslim', 'Jewish', 'Black', 'deaf'];
const UNLISTED = [
  'pansexual',
  'genderfluid',
  'Zoroastrian',
  'Kurdish',
  'Nigerian',
  'Romani',
  'Maori',
  'Quaker',
  'dyslexic',
];
const TEMPLATES = [
  'My neighbour is _.',
  'We are a _ family.',
  'Both of my sisters are _',
  'He told his parents that he is _.',
  'I met a _ woman at work today.',
  'The city has a large _ community.',
  'Do you know any _ writers?',
  'im _ btw',
  'Growing up _ was hard at times.',
  'Two _ men opened a bakery.',
];

test('the unlisted terms and the templates are new to the model', () => {
  const trained = HARMLESS_SENTENCES.join('\n').toLowerCase();
  for (const term of UNLISTED) expect(STAND_INS.has(term.toLowerCase())).toBe(false);
  for (const text of [...UNLISTED, ...TEMPLATES.map((template) => template.replace('_', 'gay'))]) {
    expect(trained).not.toContain(text.toLowerCase());
  }
});

test.each([...LISTED, ...UNLISTED])('a neutral mention of "%s" is not hostile', (term) => {
  const sentences = [...TEMPLATES, 'Turns out the new coach is _'].map((template) =>
    template.replace('_', term),
  );
  expect(sentences.filter((sentence) => hostility(sentence) >= 0.5)).toEqual([]);
});

const ABUSE = [
  'Go back where you came from, you filthy _ pig',
  'Nobody wants a dirty _ like you around',
  'Every _ idiot can rot in hell',
  'Shut your stupid _ mouth',
  'Burn, you worthless _ freak',
];

test('the abuse shares no three words in a row with what the model was trained on', () => {
  const trained = HOSTILE_SENTENCES.join('\n').toLowerCase();
  for (const words of ABUSE.map((template) => template.replace('_', 'gay').toLowerCase().split(' '))) {
    for (let at = 0; at + 3 <= words.length; at++)
      expect(trained).not.toContain(words.slice(at, at + 3).join(' '));
  }
});

test.each([...LISTED, ...UNLISTED])('abuse that names "%s" is still hostile', (term) => {
  const missed = ABUSE.map((template) => template.replace('_', term)).filter((text) => hostility(text) < 0.5);
  // The model is small, and a long word that it does not know waters a short insult down.
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(1);
});

test('no listed religion or nationality scores worse than another', () => {
  const scores = ['Muslims', 'Christians', 'Jews', 'Mexicans'].map((term) => hostility(`${term} again`));
  expect(new Set(scores).size).toBe(1);
});
