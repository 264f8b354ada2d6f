/** The plain words that a disguised one may stand for. */

/** Letters, and the signs that stand for letters. */
export const DISGUISED_RUNS = /[a-z\d@$+#*€\u0370-\u052f](?:[!(|]*[a-z\d@$+#*€\u0370-\u052f])*/g;
export const MAY_BE_DISGUISED = /[\d@$+#*€]|[!(|].|(.)\1\1/;

const SIGNS = '0134578@$!+#(|€96';
/** Twice, as "1", "7" and "|" each stand for two letters. */
const LETTERS = ['oieastbasithciegb', 'oleaslbasithclegg'];
/** Numbers with a unit or a currency, and model names. */
const NUMBER = /^[$#€+]?[\d*+]+$|^[$€]?\d+[a-z]?$|^\d\d+[a-z]+$|\d{4}/;
const MASKED_LETTERS = 'uioaecsh';
const MOST_STRETCHES = 4;

/** Each repeated letter once, and twice. */
function unstretched(word: string): string[] {
  if (!/(\D)\1\1/.test(word)) return [word];
  let readings = [''];
  for (const [run, letter] of word.matchAll(/(.)\1*/g)) {
    const mayBeDouble = run.length > 1 && readings.length < 2 ** MOST_STRETCHES;
    readings = readings.flatMap((start) =>
      mayBeDouble ? [start + letter, start + letter + letter] : start + letter,
    );
  }
  return readings;
}

/** `run` is folded. Stars that hide several letters are read as one, which is how the table holds such words. */
export function readingsOf(run: string): string[] {
  if (NUMBER.test(run)) return [];
  const word = run.replace(/^\*+(.*?)\**$|^[#@](?=[a-z]{4})/, '$1');
  const spelt = LETTERS.map((letters) =>
    word.replace(/[^a-z]/g, (sign) => letters[SIGNS.indexOf(sign)] ?? sign),
  );
  const guesses = /^[^*#@]+[*#@][^*#@]+$/.test(word)
    ? [...MASKED_LETTERS].map((letter) => word.replace(/[*#@]/, letter))
    : [];
  const readings = word.includes('**')
    ? [word.replace(/\*+/g, '*')]
    : [...new Set(spelt)].flatMap(unstretched);
  return readings
    .concat(guesses)
    .filter((reading) => reading !== run && (reading.length > 2 || reading[1] === '*'));
}
