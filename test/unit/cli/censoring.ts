import { requestOf } from '../../../src/cli/arguments.ts';
import { censorOf } from '../../../src/cli/censor.ts';
import { FORMATS } from '../../../src/cli/formats/formats.ts';

const censors = new Map();

/** The stretches of a text that is fed in chunks of this length. */
export async function stretchesOf(format, text, flags = [], chunkLength = Infinity) {
  const key = JSON.stringify(flags);
  if (!censors.has(key)) censors.set(key, await censorOf(requestOf(flags)));
  const { judge, reach } = censors.get(key);
  const reader = await FORMATS[format].open(judge, reach);
  const stretches = [];
  for (let at = 0; at < text.length; at += chunkLength)
    stretches.push(...reader.write(text.slice(at, at + chunkLength)));
  return [...stretches, ...reader.end()];
}

export async function censored(format, text, flags = ['--style', 'asterisk'], chunkLength = Infinity) {
  return (await stretchesOf(format, text, flags, chunkLength)).map((stretch) => stretch.censored).join('');
}
