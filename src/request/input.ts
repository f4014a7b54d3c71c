import type { Draft } from '../http/draft.ts';
import { METHODS } from '../http/message.ts';
import { errorAt, type Span } from './input-error.ts';
import { COMMENT_LINE, HEADER_LINE, parseMessage, QUERY_LINE, REQUEST_LINE } from './message-text.ts';
import type { Scope } from './scope.ts';
import { IncompleteInputError } from './shell/bash.ts';
import { readCommandLine, SHELL_COMMAND } from './shell/commands.ts';
import { Scanner } from './shorthand/scanner.ts';
import { parseShorthand } from './shorthand/shorthand.ts';
import { checkTypography } from './typography.ts';

/** A request is built lazily, just before it is sent, since it may refer to the previous response. */
export type ParsedInput =
  | {
      kind: 'request';
      name: string | undefined;
      syntax: 'shorthand' | 'curl' | 'message';
      build(scope: Scope): Draft;
    }
  | { kind: 'variable'; name: string; template: string }
  | { kind: 'command'; line: Span };

const SEPARATOR = /^###/;
const VARIABLE = /^\s*@([\w.-]+)\s*=\s*(.*)$/;
/** API documentation often sets a shell variable before a curl command. It becomes a console variable. */
const SHELL_VARIABLE = /^(?:(?:export|set) +(\w+)|([A-Z][A-Z\d_]*))=(?:"([^"$`]*)"|'([^']*)'|([^\s"'$`]*))$/;
const SHELL_ASSIGNMENT = /^(export +\w+|[A-Z][A-Z\d_]*)=/;
const COMMAND = /^\s*:[a-z?]/i;
const NEW_REQUEST = new RegExp(`^(\\$ +)?((${METHODS.join('|')}) +(/|https?://|\\{\\{)|curl )`);

export function startsRequest(text: string): boolean {
  return NEW_REQUEST.test(text);
}

/** Strips a byte order mark and stray whitespace, and normalises line endings. Positions in errors refer to the text that this returns. */
export function normalizeInput(text: string): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}

/** Splits normalised text into requests, variables and commands, in order. The syntaxes may be mixed. */
export function readInput(text: string): ParsedInput[] {
  const scanner = new Scanner(text);
  const isHttpFile = /^(###|@[\w.-]+ *=|(#|\/\/) *@name)/m.test(text);
  const inputs: ParsedInput[] = [];
  let name: string | undefined;
  let noCookies = false;

  function add(
    syntax: Extract<ParsedInput, { kind: 'request' }>['syntax'],
    build: (scope: Scope) => Draft,
  ): void {
    const skipsCookieJar = noCookies;
    const withDirectives = (draft: Draft) =>
      skipsCookieJar ? { ...draft, handling: { ...draft.handling, noCookies: true } } : draft;
    inputs.push({ kind: 'request', name, syntax, build: (scope) => withDirectives(build(scope)) });
    name = undefined;
    noCookies = false;
  }

  while (scanner.take(/\s*(?:\$ +)?/y) && scanner.at < text.length) {
    const start = scanner.at;
    if (scanner.peek(SHELL_COMMAND)) {
      checkTypography(takeLine(scanner));
      scanner.at = start;
      const builds = readCommandLine(scanner);
      checkTypography(scanner.spanFrom(start));
      // HTTPie's items are those of the shorthand.
      const syntax = /\bcurl(\.exe)?\s/.test(scanner.spanFrom(start).text) ? 'curl' : 'shorthand';
      for (const build of builds) add(syntax, build);
      continue;
    }
    const line = takeLine(scanner);
    const assignment = VARIABLE.exec(line.text) ?? SHELL_VARIABLE.exec(line.text);
    const [variable, template = ''] = assignment?.slice(1).filter((group) => group !== undefined) ?? [];
    if (variable) inputs.push({ kind: 'variable', name: variable, template });
    else if (COMMAND.test(line.text)) inputs.push({ kind: 'command', line });
    else if (SHELL_ASSIGNMENT.test(line.text))
      throw errorAt(line, 'A shell would work this value out, and no shell runs here. Type :set NAME VALUE.');
    else if (line.text.startsWith('< {%'))
      throw errorAt(line, 'The console runs no scripts. Take this one out to send the request.');
    else if (COMMENT_LINE.test(line.text)) {
      name = /^(?:#|\/\/) *@name[ =]+([\w-]+)/.exec(line.text)?.[1] ?? name;
      noCookies ||= line.text.includes('@no-cookie-jar');
    } else if (startsMessage(line.text, peekNextLine(scanner))) {
      const lines = takeMessageLines(line, scanner);
      const raw = !isHttpFile && / HTTP\/[\d.]+$/.test(line.text);
      add('message', (scope) => parseMessage(lines, raw, scope));
    } else {
      const span = takeShorthand(start, scanner);
      add('shorthand', (scope) => parseShorthand(text.slice(0, span.at + span.text.length), scope, span.at));
    }
  }
  return inputs;
}

function takeLine(scanner: Scanner): Span {
  const at = scanner.at;
  return { text: scanner.take(/([^\n]*)\n?/y)?.[1] ?? '', at };
}

/** The next line that is not a comment, and whether an empty line comes before it. */
function peekNextLine(scanner: Scanner): { text: string; afterBlank: boolean } {
  const ahead = new Scanner(scanner.text, scanner.at);
  let afterBlank = false;
  while (ahead.at < ahead.text.length) {
    const { text } = takeLine(ahead);
    if (text === '') afterBlank = true;
    else if (SEPARATOR.test(text) || !COMMENT_LINE.test(text)) return { text, afterBlank };
  }
  return { text: '', afterBlank };
}

/** A bare request line, with a version or with headers or a body below it. Anything else is shorthand. */
function startsMessage(line: string, next: ReturnType<typeof peekNextLine>): boolean {
  const [, method, target, version] = REQUEST_LINE.exec(line) ?? [];
  if (target === undefined || version) return version !== undefined;
  if (method !== undefined && !/^[A-Z-]+$/.test(method) && !METHODS.includes(method.toUpperCase()))
    return false;
  if (next.text === '' || startsNewInput(next.text)) return false;
  if (next.afterBlank) return method !== undefined && !/^(\/|https?:)/.test(next.text);
  return HEADER_LINE.test(next.text) || QUERY_LINE.test(next.text) || /^\s*(\{(?!\{)|\[)/.test(next.text);
}

function startsNewInput(line: string): boolean {
  return [SEPARATOR, VARIABLE, COMMAND, NEW_REQUEST].some((pattern) => pattern.test(line));
}

/** Up to `###`. Without one, a message ends at a line that starts another request, a variable or a command. */
function takeMessageLines(first: Span, scanner: Scanner): [Span, ...Span[]] {
  const lines: [Span, ...Span[]] = [first];
  let inBody = false;
  let hasTextType = false;
  while (scanner.at < scanner.text.length) {
    const line = takeLine(scanner);
    const canEndHere = !inBody || (lines.at(-1)?.text === '' && !hasTextType);
    const directive = /^(#|\/\/) *@name/.test(line.text);
    if (SEPARATOR.test(line.text) || directive || (canEndHere && startsNewInput(line.text))) {
      scanner.at = line.at;
      break;
    }
    // A body whose Content-Type is textual may hold anything, even a line that looks like a request.
    hasTextType ||= !inBody && /^content-type: *(text|multipart|message)\//i.test(line.text);
    inBody ||= line.text === '';
    lines.push(line);
  }
  return lines;
}

/** One line, and those that a trailing backslash or an open JSON body joins to it. */
function takeShorthand(start: number, scanner: Scanner): Span {
  let depth = 0;
  scanner.at = start;
  for (;;) {
    const { text } = takeLine(scanner);
    const outsideStrings = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?/g, '');
    const opened = outsideStrings.replace(/[^{[]/g, '').length;
    const closed = outsideStrings.replace(/[^}\]]/g, '').length;
    depth += opened - closed;
    const next = scanner.peek(/[^\n]*/y)?.[0] ?? '';
    const continues = text.endsWith('\\') || (depth > 0 && !startsNewInput(next)) || isContinuation(next);
    if (!continues || scanner.at >= scanner.text.length)
      return { text: scanner.spanFrom(start).text.trimEnd(), at: start };
  }
}

/** An indented line, or one that starts a JSON body. */
function isContinuation(line: string): boolean {
  return /^(\s+\S|\{(?!\{)|\[)/.test(line) && !startsNewInput(line.trim()) && !COMMENT_LINE.test(line);
}

/** Whether more lines must follow: it ends in a line continuation, or inside a command's quotes. */
export function isUnfinished(text: string): boolean {
  if (/( \\| \^| `)$/.test(text.trimEnd())) return true;
  try {
    readInput(normalizeInput(text));
    return false;
  } catch (error) {
    return error instanceof IncompleteInputError;
  }
}

/** Whether a line that came in the same burst as `text` is the rest of one paste, and not a second input. */
export function isSamePaste(text: string, nextLine: string): boolean {
  const line = normalizeInput(text).replace(/^\$ +/, '');
  if (line === '' || COMMAND.test(line)) return false;
  if (
    COMMENT_LINE.test(line) ||
    VARIABLE.test(line) ||
    SHELL_VARIABLE.test(line) ||
    isUnfinished(line) ||
    /[{[]$/.test(line)
  )
    return true;
  if (nextLine.trim() === '') return /^(POST|PUT|PATCH) \S+$| HTTP\/1\.\d$/.test(line);
  return !startsNewInput(nextLine) && startsMessage(line, { text: nextLine, afterBlank: false });
}
