import { guessCodePage } from './code-pages.ts';
import { ImportProblem } from './imported.ts';

export interface DecodeOptions {
  /** The code page to use if the file is not Unicode. */
  readonly encoding?: string;
  /** The user's language, which helps to guess the code page. */
  readonly language?: string;
}

const SAMPLE_BYTES = 4096;
/** Control characters, and the openings of documents that are text but not a list. */
const NOT_TEXT = /[^\P{Cc}\t-\r\x7f-\x9f]|^\s*(?:%PDF-|\{\\rtf|<!doctype|<html|<\?xml)/iu;

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the zero halves of Latin letters and line breaks give it away.
  const zeros = [0, 0];
  for (const [at, byte] of bytes.subarray(0, SAMPLE_BYTES).entries()) if (byte === 0) zeros[at % 2]++;
  if (zeros[0] === zeros[1] || bytes.length % 2 === 1) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A file's text, with `\n` for every line break. */
export function decodeFile(
  bytes: Uint8Array,
  options: DecodeOptions,
): { text: string; assumedEncoding?: string } {
  const utf16 = utf16Of(bytes);
  let assumedEncoding: string | undefined;
  let text: string;
  try {
    text = new TextDecoder(utf16 ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A file that is marked as Unicode, and is not, is damaged.
    if (utf16 || (bytes[0] === 0xef && bytes[1] === 0xbb)) throw new ImportProblem('notText');
    assumedEncoding = options.encoding ?? guessCodePage(bytes, options.language);
    text = new TextDecoder(assumedEncoding).decode(bytes);
  }
  // Old Windows programs end a file with Ctrl+Z, and joined files have a mark at each joint.
  text = text.replace(/\r\n?/g, '\n').replace(/^\ufeff+|\cZ$/gm, '');
  if (NOT_TEXT.test(text)) throw new ImportProblem('notText');
  return { text, assumedEncoding };
}
