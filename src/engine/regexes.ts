import { RE2JS } from 're2js';
import { type Hit, PERSONAL_FIT } from './judge/hit.ts';

/** A pattern's time per character grows with its compiled size, which counted repeats can multiply. */
const LARGEST_PROGRAM = 2000;

export interface RegexEntry {
  readonly entry: number;
  readonly regex: RE2JS;
}

/** RE2 has no backtracking, so no pattern can hang. */
export function compileRegex(source: string): RE2JS {
  const refuse = (reason: string): never => {
    throw new SyntaxError(`The blocked pattern /${source}/ ${reason}`);
  };
  let regex: RE2JS;
  try {
    regex = RE2JS.compile(RE2JS.translateRegExp(source), RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    const isUnsupported = /\(\?<?[=!]|\\[1-9]/.test(source);
    return refuse(
      isUnsupported
        ? 'uses a look-around or back-reference, which could hang'
        : `is not valid: ${(error as Error).message}`,
    );
  }
  return regex.programSize() > LARGEST_PROGRAM ? refuse('is too large') : regex;
}

export function regexHits(text: string, regexes: readonly RegexEntry[]): Hit[] {
  const hits: Hit[] = [];
  for (const { entry, regex } of regexes) {
    const matcher = regex.matcher(text);
    while (matcher.find()) {
      const [start, end] = [matcher.start(), matcher.end()];
      if (end > start)
        hits.push({ start, end, entry, form: -1, disguised: false, inLabel: false, fit: PERSONAL_FIT });
    }
  }
  return hits;
}
