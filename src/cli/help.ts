import { STYLE_NAMES } from '../engine/style/styles.ts';
import { TAGS } from './dictionaries.ts';
import { FORMATS } from './formats/formats.ts';

const wrapped = (names: readonly string[]): string => names.join(' ').replace(/(.{1,76})(?: |$)/g, '\n  $1');

export const HELP = `Usage: minced [options] [file...]

Hides profanity in the prose of plain text, Markdown, HTML, SRT and WebVTT, and
prints the result. With no file, or with -, it reads standard input.

What to do:
  -w, --write              Change the files in place
  -c, --check              Print file:line:column for each word; exit 1 if any
      --json               Print the matches as JSON, with the words unmasked

What to hide:
  -l, --lang <tags>        Languages, such as fr or fr,de or all (default: en)
      --strictness <name>  light, standard (default) or strict
      --hide-oaths         Also hide religious oaths
      --allow-biology      Leave the words of a biology lesson at strict
      --words <file>       Also hide these words: text, CSV, JSON or YAML
      --allow <file>       Never hide these words
      --settings <file>    Start from settings exported by the extension

What to show instead:
      --style <name>       A style (default: grawlix)
      --phrase <text>      This text

How to read:
  -f, --format <name>      text, markdown, html, srt or vtt
                           (default: by the file's extension, or else text)
      --stdin-name <file>  The name of standard input, for reports and format
      --encoding <name>    Such as windows-1252 (default: UTF-8, or UTF-16
                           with a byte-order mark)

  -h, --help               Print this
  -v, --version            Print the version

Styles:${wrapped(STYLE_NAMES)}

Languages:${wrapped(TAGS)}

Markdown may be up to ${FORMATS.markdown.mostMegabytes} MB and HTML ${FORMATS.html.mostMegabytes} MB. The other formats have no limit.
The exit status is 0, or 1 if --check finds a word, or 2 after an error.

Examples:
  minced --write --style asterisk film.srt
  minced --check README.md docs/*.md
  tail -f chat.log | minced --lang de
`;
