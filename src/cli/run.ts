import manifest from '../../package.json' with { type: 'json' };
import { type Request, requestOf, STANDARD_INPUT } from './arguments.ts';
import { censorOf } from './censor.ts';
import { HELP } from './help.ts';
import { Input } from './input.ts';
import { replaceFile } from './io/replace-file.ts';
import { messageOf, OutputError, print, warn } from './io/terminal.ts';
import { Locator, lineOf, type PlacedMatch } from './report.ts';

interface Tally {
  matches: number;
  errors: number;
}

async function report(input: Input, { action }: Request, tally: Tally): Promise<void> {
  const locator = new Locator(input.name);
  const entryOf = (match: PlacedMatch): string => {
    const opening = tally.matches++ === 0 ? '[' : ',';
    return action === 'json' ? `${opening}${JSON.stringify(match)}\n` : lineOf(match);
  };
  for await (const stretches of input.stretches())
    await print(stretches.flatMap((stretch) => locator.matchesOf(stretch).map(entryOf)).join(''));
}

/** A file that fails does not keep the others from their turn. */
async function work(request: Request, tally: Tally): Promise<void> {
  const { action, paths } = request;
  if (paths.length === 0 && process.stdin.isTTY)
    throw new Error('Name a file, pipe some text in, or use - to type it. See minced --help.');
  const censor = await censorOf(request);
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const input = new Input(path, request, censor);
    try {
      if (action === 'list' || action === 'json') await report(input, request, tally);
      else if (action === 'write') await replaceFile(path, input.parts());
      else for await (const { bytes } of input.parts()) await print(bytes);
    } catch (error) {
      if (error instanceof OutputError) throw error;
      tally.errors++;
      warn(`${input.name}: ${messageOf(error)}${action === 'write' ? ' It was left as it was.' : ''}`);
    }
  }
  if (action === 'json') await print(tally.matches > 0 ? ']\n' : '[]\n');
}

/** Gives the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const tally: Tally = { matches: 0, errors: 0 };
  let failsOnMatch = false;
  try {
    const request = requestOf(args);
    if (typeof request === 'string') await print(request === 'help' ? HELP : `${manifest.version}\n`);
    else {
      failsOnMatch = request.failsOnMatch;
      await work(request, tally);
    }
  } catch (error) {
    if (!(error instanceof OutputError && error.isClosed)) {
      tally.errors++;
      warn(messageOf(error));
    }
  }
  if (tally.errors > 0) return 2;
  return failsOnMatch && tally.matches > 0 ? 1 : 0;
}
