import { expect, test } from 'vitest';
import { HARMLESS_SENTENCES } from '../../../scripts/train/sentences.ts';
import { STAND_INS } from '../../../src/engine/classifier/identities.ts';
import { hostility } from '../../../src/engine/classifier.ts';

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
  const sentences = [...TEMPLATES, 'I am _', 'she is _'].map((template) => template.replace('_', term));
  expect(sentences.filter((sentence) => hostility(sentence) >= 0.5)).toEqual([]);
});

test.each([...LISTED, ...UNLISTED])('abuse that names "%s" is still hostile', (term) => {
  expect(hostility(`${term} people are stupid and I hate them`)).toBeGreaterThanOrEqual(0.5);
});

test('no listed religion or nationality scores worse than another', () => {
  const scores = ['Muslims', 'Christians', 'Jews', 'Mexicans'].map((term) => hostility(`${term} again`));
  expect(new Set(scores).size).toBe(1);
});
