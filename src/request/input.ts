import type { Draft } from '../http/draft.ts';
import { METHODS } from '../http/message.ts';
import { errorAt, type Span } from './input-error.ts';
import { COMMENT_LINE, HEADER_LINE, parseMessage, QUERY_LINE, REQUEST_LINE } from './message-text.ts';
import type { Scope } from './scope.ts';
import { Unfinished } from './shell/bash.ts';
import { readCommandLine, SHELL_COMMAND } from './shell/commands.ts';
import { Scanner } from './shorthand/scanner.ts';
import { parseShorthand } from './shorthand/shorthand.ts';
import { checkTypography } from './typography.ts';

/** A request is built only when its turn comes, since it may refer to the response before it. */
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
/** As documentation sets one before a curl command. It becomes a variable of the console. */
const SHELL_VARIABLE = /^(?:(?:export|set) +(\w+)|([A-Z][A-Z\d_]*))=(?:"([^"$`]*)"|'([^']*)'|([^\s"'$`]*))$/;
const COMMAND = /^\s*:[a-z?]/i;
const NEW_REQUEST = new RegExp(`^(\\$ +)?((${METHODS.join('|')}) +(/|https?://|\\{\\{)|curl )`);

export function startsRequest(text: string): boolean {
  return NEW_REQUEST.test(text);
}

/** Takes off what editors and clipboards add. Positions in errors refer to the text that this returns. */
export function tidy(text: string): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}

/** Splits tidy text into what is to be done, in order: any mix of the forms that the console reads. */
export function readInput(text: string): ParsedInput[] {
  const scanner = new Scanner(text);
  const isFile = /^(###|@[\w.-]+ *=|(#|\/\/) *@name)/m.test(text);
  const pieces: ParsedInput[] = [];
  let name: string | undefined;
  let noCookies = false;

  function add(
    syntax: Extract<ParsedInput, { kind: 'request' }>['syntax'],
    build: (scope: Scope) => Draft,
  ): void {
    const cookieless = noCookies;
    const withDirectives = (draft: Draft) =>
      cookieless ? { ...draft, handling: { ...draft.handling, noCookies: true } } : draft;
    pieces.push({ kind: 'request', name, syntax, build: (scope) => withDirectives(build(scope)) });
    name = undefined;
    noCookies = false;
  }

  while (scanner.take(/\s*(?:\$ +)?/y) && scanner.at < text.length) {
    const start = scanner.at;
    if (scanner.peek(SHELL_COMMAND)) {
      checkTypography(lineAt(scanner));
      scanner.at = start;
      const builds = readCommandLine(scanner);
      checkTypography(scanner.spanFrom(start));
      // HTTPie's items are those of the shorthand.
      const syntax = /\bcurl(\.exe)?\s/.test(scanner.spanFrom(start).text) ? 'curl' : 'shorthand';
      for (const build of builds) add(syntax, build);
      continue;
    }
    const line = lineAt(scanner);
    const [variable, template = ''] =
      (VARIABLE.exec(line.text) ?? SHELL_VARIABLE.exec(line.text))
        ?.slice(1)
        .filter((part) => part !== undefined) ?? [];
    if (variable) pieces.push({ kind: 'variable', name: variable, template });
    else if (COMMAND.test(line.text)) pieces.push({ kind: 'command', line });
    else if (/^(export +\w+|[A-Z][A-Z\d_]*)=/.test(line.text))
      throw errorAt(line, 'A shell would work this value out, and no shell runs here. Type :set NAME VALUE.');
    else if (line.text.startsWith('< {%'))
      throw errorAt(line, 'The console runs no scripts. Take this one out to send the request.');
    else if (COMMENT_LINE.test(line.text)) {
      name = /^(?:#|\/\/) *@name[ =]+([\w-]+)/.exec(line.text)?.[1] ?? name;
      noCookies ||= line.text.includes('@no-cookie-jar');
    } else if (startsMessage(line.text, upcoming(scanner))) {
      const lines = messageLines(line, scanner);
      add('message', (scope) => parseMessage(lines, !isFile && / HTTP\/[\d.]+$/.test(line.text), scope));
    } else {
      const span = shorthandAt(start, scanner);
      add('shorthand', (scope) => parseShorthand(text.slice(0, span.at + span.text.length), scope, span.at));
    }
  }
  return pieces;
}

function lineAt(scanner: Scanner): Span {
  const at = scanner.at;
  return { text: scanner.take(/([^\n]*)\n?/y)?.[1] ?? '', at };
}

/** The next line that is no comment, and whether an empty line comes before it. */
function upcoming(scanner: Scanner): { text: string; afterBlank: boolean } {
  const ahead = new Scanner(scanner.text, scanner.at);
  let afterBlank = false;
  while (ahead.at < ahead.text.length) {
    const { text } = lineAt(ahead);
    if (text === '') afterBlank = true;
    else if (SEPARATOR.test(text) || !COMMENT_LINE.test(text)) return { text, afterBlank };
  }
  return { text: '', afterBlank };
}

/** A bare request line, with a version or with headers or a body below it. Anything else is shorthand. */
function startsMessage(line: string, next: ReturnType<typeof upcoming>): boolean {
  const [, method, target, version] = REQUEST_LINE.exec(line) ?? [];
  if (target === undefined || version) return version !== undefined;
  if (method !== undefined && !/^[A-Z-]+$/.test(method) && !METHODS.includes(method.toUpperCase()))
    return false;
  if (next.text === '' || startsSomethingElse(next.text)) return false;
  if (next.afterBlank) return method !== undefined && !/^(\/|https?:)/.test(next.text);
  return HEADER_LINE.test(next.text) || QUERY_LINE.test(next.text) || /^\s*(\{(?!\{)|\[)/.test(next.text);
}

function startsSomethingElse(line: string): boolean {
  return [SEPARATOR, VARIABLE, COMMAND, NEW_REQUEST].some((pattern) => pattern.test(line));
}

/** Up to `###`. Without one, a message ends where something else plainly starts. */
function messageLines(first: Span, scanner: Scanner): [Span, ...Span[]] {
  const lines: [Span, ...Span[]] = [first];
  let inBody = false;
  let labelled = false;
  while (scanner.at < scanner.text.length) {
    const line = lineAt(scanner);
    const mayEnd = !inBody || (lines.at(-1)?.text === '' && !labelled);
    const directive = /^(#|\/\/) *@name/.test(line.text);
    if (SEPARATOR.test(line.text) || directive || (mayEnd && startsSomethingElse(line.text))) {
      scanner.at = line.at;
      break;
    }
    // A body labelled as text may hold anything, even a line that looks like a request.
    labelled ||= !inBody && /^content-type: *(text|multipart|message)\//i.test(line.text);
    inBody ||= line.text === '';
    lines.push(line);
  }
  return lines;
}

/** One line, and those that a trailing backslash or an open JSON body joins to it. */
function shorthandAt(start: number, scanner: Scanner): Span {
  let depth = 0;
  scanner.at = start;
  for (;;) {
    const { text } = lineAt(scanner);
    const brackets = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?/g, '');
    depth += brackets.replace(/[^{[]/g, '').length - brackets.replace(/[^}\]]/g, '').length;
    const next = scanner.peek(/[^\n]*/y)?.[0] ?? '';
    const joined =
      text.endsWith('\\') ||
      (depth > 0 && !startsSomethingElse(next)) ||
      (/^(\s+\S|\{(?!\{)|\[)/.test(next) && !startsSomethingElse(next.trim()) && !COMMENT_LINE.test(next));
    if (!joined || scanner.at >= scanner.text.length)
      return { text: scanner.spanFrom(start).text.trimEnd(), at: start };
  }
}

/** Whether more lines must follow: it ends in a continuation mark, or inside a command's quotes. */
export function isUnfinished(text: string): boolean {
  if (/( \\| \^| `)$/.test(text.trimEnd())) return true;
  try {
    readInput(tidy(text));
    return false;
  } catch (error) {
    return error instanceof Unfinished;
  }
}

/** Whether a line that came in the same burst as `text` is the rest of one paste, and not a second input. */
export function belongTogether(text: string, nextLine: string): boolean {
  const line = tidy(text).replace(/^\$ +/, '');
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
  return !startsSomethingElse(nextLine) && startsMessage(line, { text: nextLine, afterBlank: false });
}
