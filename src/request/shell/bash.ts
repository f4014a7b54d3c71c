import { type Bytes, toBytes } from '../bytes.ts';
import { errorAt, InputError } from '../input-error.ts';
import { STICKY_REFERENCE } from '../references.ts';
import type { Scanner } from '../shorthand/scanner.ts';
import type { Segment, ShellToken, Word } from './words.ts';

const MAX_CODE_POINT = 0x10ffff;
const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Splits text as bash would, up to the end of one command line. Nothing is run. */
export function bashTokens(scanner: Scanner): ShellToken[] {
  const tokens: ShellToken[] = [];
  let heredoc: { word: Word; end: string; literal: boolean } | undefined;
  for (;;) {
    // A backtick at the end of a line is PowerShell's continuation.
    scanner.take(/(?:[ \t\u00a0]|[\\`]\n|\\$)+/y);
    scanner.take(/#.*/y);
    const start = scanner.at;
    const push = (kind: Exclude<ShellToken['kind'], 'word' | 'heredoc'>) =>
      tokens.push({ kind, span: scanner.spanFrom(start) });
    if (scanner.take(/\n|$/y)) break;

    const opening = scanner.take(/<<-? *(['"]?)(\w+)\1/y);
    if (opening) {
      heredoc = {
        word: { segments: [], span: scanner.spanFrom(start) },
        end: opening[2] ?? '',
        literal: opening[1] !== '',
      };
      tokens.push({ kind: 'heredoc', word: heredoc.word });
    } else if (scanner.take(/\d?>&\d/y)) continue;
    else if (scanner.take(/[\d&]?>>?/y)) push('output');
    else if (scanner.take(/(?:;|&&)\s*|&(?= *$)/my)) push('end');
    else if (scanner.take(/\|(?!\|)\s*/y)) push('pipe');
    else if (scanner.take(/<(?= )/y)) push('input');
    else tokens.push({ kind: 'word', word: readWord(scanner) });
  }
  if (heredoc) {
    const closing = new RegExp(`(?<=^|\\n)\\t*${heredoc.end}(?:\\n|$)`, 'y');
    heredoc.word.segments = readUntil(
      scanner,
      closing,
      heredoc.literal ? undefined : /\\([$`\\\n])/y,
      heredoc.word.span.at,
    );
  }
  return tokens;
}

function readWord(scanner: Scanner): Word {
  const start = scanner.at;
  const segments: Segment[] = [];
  while (!scanner.peek(/[\s;]|&&|\|(?!\|)|>|`\n|$/y)) {
    const at = scanner.at;
    if (scanner.take(/[&<()|]/y))
      throw errorAt(scanner.spanFrom(at), metacharacterMessage(scanner.spanFrom(at).text));
    if (scanner.take(/'/y)) segments.push(...readUntil(scanner, /'/y, undefined, at));
    else if (scanner.take(/\$?"/y)) segments.push(...readUntil(scanner, /"/y, /\\([$`"\\\n])/y, at));
    else if (scanner.take(/\$'/y)) segments.push(readAnsiCQuoted(scanner, at));
    else segments.push(readSegment(scanner, /\\(.?)/suy));
  }
  // Other Unicode whitespace ends a word but is not skipped, so it must be consumed here.
  if (scanner.at === start) segments.push(toBytes(scanner.take(/./suy)?.[0] ?? ''));
  return { segments, span: scanner.spanFrom(start) };
}

function metacharacterMessage(character: string): string {
  if (character === '&') return 'A shell would cut the command at this &. Put single quotes around the URL.';
  if (character === '<')
    return 'This looks like a <placeholder> that is still to be filled in. If the < is meant, put it inside quotes.';
  return `${character} is special to a shell, and no shell runs here. Put it inside quotes.`;
}

/** `escapes` is undefined where the shell takes every character as it is. */
function readUntil(
  scanner: Scanner,
  closing: RegExp,
  escapes: RegExp | undefined,
  openedAt: number,
): Segment[] {
  const parts: Segment[] = [];
  let literal = '';
  while (!scanner.take(closing)) {
    if (scanner.at >= scanner.text.length) throw unclosedError(openedAt);
    const segment = readSegment(scanner, escapes);
    if (typeof segment === 'string') literal += segment;
    else {
      parts.push(literal, segment);
      literal = '';
    }
  }
  return [...parts, literal];
}

/** A quote or a here-document is still open, so more lines may complete the input. */
export class IncompleteInputError extends InputError {}

function unclosedError(at: number): InputError {
  return new IncompleteInputError('What starts here is never closed.', at);
}

function readSegment(scanner: Scanner, escapes: RegExp | undefined): Segment {
  const start = scanner.at;
  const reference = scanner.take(STICKY_REFERENCE)?.[1];
  if (reference) return { kind: 'reference', name: reference.trim(), span: scanner.spanFrom(start) };
  if (escapes) {
    const escaped = scanner.take(escapes)?.[1];
    if (escaped !== undefined) return escaped === '\n' ? '' : toBytes(escaped);
    const [, braced, plain] = scanner.take(/\$(?:\{(\w+)\}|([A-Za-z_]\w*))/y) ?? [];
    const name = braced ?? plain;
    if (name) return { kind: 'variable', name, span: scanner.spanFrom(start) };
    if (scanner.take(/\$[({]|`/y)) {
      throw errorAt(
        scanner.spanFrom(start),
        'A shell would work this out, and no shell runs here. Put the result in its place.',
      );
    }
  }
  const ordinary = escapes ? /[^\s'"\\$`{;&|<>()]+|./suy : /[^'{\n]+|./suy;
  return toBytes(scanner.take(ordinary)?.[0] ?? '');
}

/** `$'…'`, which browsers use for text with special characters in it. */
function readAnsiCQuoted(scanner: Scanner, openedAt: number): Bytes {
  let bytes = '';
  while (!scanner.take(/'/y)) {
    const [whole, hex, octal, short, long, letter] =
      scanner.take(
        /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|(.))|[^'\\]+/suy,
      ) ?? [];
    if (whole === undefined) throw unclosedError(openedAt);
    const byteDigits = hex ?? octal;
    const codePointDigits = short ?? long;
    if (byteDigits) bytes += String.fromCharCode(Number.parseInt(byteDigits, hex ? 16 : 8) & 0xff);
    else if (codePointDigits)
      bytes += toBytes(String.fromCodePoint(Math.min(Number.parseInt(codePointDigits, 16), MAX_CODE_POINT)));
    else if (letter !== undefined && `\\'"?`.includes(letter)) bytes += letter;
    else bytes += toBytes(ESCAPES[letter ?? ''] ?? whole);
  }
  return bytes;
}
