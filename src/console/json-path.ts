import { JSONPathEnvironment, JSONPathRecursionLimitError, jsonpath } from 'json-p3';
import type { Json } from '../http/body.ts';
import { jsonSource } from '../http/json-source.ts';
import { WorkLimitError, withTimeLimit } from '../text/time-limit.ts';
import { CommandError } from './events.ts';

const MB = 1024 * 1024;
const BASE_TIMEOUT_MS = 2000;
const TIMEOUT_MS_PER_MB = 250;
const MAX_MATCHES = 1_000_000;
const MAX_RESULT_MB = 50;
const MAX_RECURSION_DEPTH = 100;

/** A quoted string, which stays as it is, or what jq writes differently: `[]`, and a dot before `[` or at the end. */
const STRING_OR_JQ_FORM = /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\[\]|(?<!\.)\.(?=\[|$)/gs;
const FROM_JQ = new Map([
  ['[]', '[*]'],
  ['.', ''],
]);

/** Evaluates a JSONPath (RFC 9535), or a jq-style `.data[].name`. Each match keeps its source text. */
export function queryJsonPath(typed: string, body: Json, text: string): { path: string; matches: string[] } {
  const path = withRoot(typed).replace(STRING_OR_JQ_FORM, (part) => FROM_JQ.get(part) ?? part);
  const timeoutMs = BASE_TIMEOUT_MS + (TIMEOUT_MS_PER_MB * text.length) / MB;
  try {
    return { path, matches: withTimeLimit(timeoutMs, () => matchesOf(path, body, text)) };
  } catch (error) {
    throw new CommandError(errorMessageFor(error as Error));
  }
}

function withRoot(typed: string): string {
  if (typed.startsWith('$')) return typed;
  return /^[.[]/.test(typed) ? `$${typed}` : `$.${typed}`;
}

function matchesOf(path: string, body: Json, text: string): string[] {
  const source = jsonSource(text);
  const matches: string[] = [];
  let size = 0;
  // The eager query spreads its nodes into a call, which overflows the stack on a long array.
  for (const { location } of createEnvironment().lazyQuery(path, body)) {
    const match = source(location);
    if (match === undefined) continue;
    matches.push(match);
    size += match.length;
    if (matches.length > MAX_MATCHES)
      throw new WorkLimitError(`has more than ${MAX_MATCHES.toLocaleString('en')} matches`);
    if (size > MAX_RESULT_MB * MB) throw new WorkLimitError(`selects more than ${MAX_RESULT_MB} MB`);
  }
  return matches;
}

/** The library's own `match` and `search` answer "no" when a regular expression runs out of stack. Ours throw. */
function createEnvironment(): JSONPathEnvironment {
  const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_RECURSION_DEPTH + 2 });
  const { Match, Search } = jsonpath.functions;
  const functions = { match: new Match({ throwErrors: true }), search: new Search({ throwErrors: true }) };
  for (const [name, original] of Object.entries(functions)) {
    environment.functionRegister.set(name, {
      argTypes: original.argTypes,
      returnType: original.returnType,
      call(value: string, pattern: string) {
        try {
          return original.call(value, pattern);
        } catch (error) {
          if (error instanceof RangeError) throw error;
          // RFC 9535 §2.4.6: a pattern that is not valid matches nothing.
          return false;
        }
      },
    });
  }
  return environment;
}

function errorMessageFor(error: Error): string {
  if (error instanceof WorkLimitError)
    return `That filter was stopped, because on this body it ${error.message}. Try a narrower path or a simpler condition.`;
  if (error instanceof JSONPathRecursionLimitError)
    return `This body is nested more than ${MAX_RECURSION_DEPTH} levels deep, which is the limit for two dots. Name each step of the path instead.`;
  const cause = error.message.replace(/ \(.*/s, '');
  return `That path cannot be used (${cause}). Write JSONPath, as in $.data[0].name. The $. may be left out. A name with - or / in it goes in brackets: paths['/orders'].`;
}
