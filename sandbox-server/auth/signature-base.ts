import {
  type Dictionary,
  type InnerList,
  type Item,
  isInnerList,
  type Parameters,
  parseDictionary,
  serializeDictionary,
  serializeInnerList,
  serializeItem,
} from 'structured-headers';
import type { Incoming } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';

const DEFAULT_PORTS: Record<string, string> = { http: '80', https: '443' };
/** The fields that the shop knows to be Dictionaries. `sf` needs a field's type (RFC 9421 §2.1.1). */
const DICTIONARY_FIELDS = [
  'content-digest',
  'repr-digest',
  'want-content-digest',
  'want-repr-digest',
  'priority',
];

/** The text that a signature is computed over (RFC 9421 §2.5). */
export function signatureBase(input: InnerList, request: Incoming): string {
  const [components] = input;
  const lines = new Map<string, string>();
  for (const component of components) {
    const identifier = serializeItem(component);
    if (lines.has(identifier)) throw badComponent(component, ' twice');
    const value = componentValue(component, request);
    if (value === undefined) throw badComponent(component, ', which the shop cannot find');
    lines.set(identifier, `${identifier}: ${value}`);
  }
  return [...lines.values(), `"@signature-params": ${serializeInnerList(input)}`].join('\n');
}

function badComponent(component: Item, reason: string): Problem {
  const unquoted = serializeItem(component).replaceAll('"', '');
  return new Problem('bad-signature', `The signature covers ${unquoted}${reason}.`);
}

function componentValue(component: Item, request: Incoming): string | undefined {
  const [name, parameters] = component;
  if (typeof name !== 'string') return undefined;
  if (name === '@query-param') return queryParameter(component, request);
  if (name.startsWith('@')) return parameters.size === 0 ? derivedValue(name, request) : undefined;
  const value = request.headers[name];
  return typeof value === 'string' ? fieldValue(name, value, parameters) : undefined;
}

/** RFC 9421 §2.2. `@status` is missing because only a response has one. */
function derivedValue(name: string, { method, origin, target, path }: Incoming): string | undefined {
  // RFC 9112 §3.3: a target in absolute form is the target URI, whatever Host says.
  const targetUri = target.startsWith('/') ? origin + target : target;
  const [, scheme = '', authority = '', query = '?'] =
    /^(\w+):\/\/([^/?]*)[^?]*(\?.*)?/.exec(targetUri) ?? [];
  switch (name) {
    case '@method':
      return method;
    case '@target-uri':
      return targetUri;
    case '@authority':
      return normalizeAuthority(authority, scheme.toLowerCase());
    case '@scheme':
      return scheme.toLowerCase();
    case '@request-target':
      return target;
    case '@path':
      return path;
    case '@query':
      return query;
    default:
      return undefined;
  }
}

/** RFC 9110 §4.2.3: in lower case, and without a port that is empty or the default. */
function normalizeAuthority(authority: string, scheme: string): string {
  const [, host = authority, port] = /^(.*):(\d*)$/.exec(authority) ?? [];
  const keepsPort = port && port !== DEFAULT_PORTS[scheme];
  return (keepsPort ? authority : host).toLowerCase();
}

/** RFC 9421 §2.2.8 */
function queryParameter(component: Item, { query }: Incoming): string | undefined {
  const [, parameters] = component;
  if (parameters.size !== 1) return undefined;
  const [match, ...others] = [...query].filter(([name]) => percentEncode(name) === parameters.get('name'));
  if (others.length > 0) throw badComponent(component, ', which the query has more than once. Cover @query');
  return match && percentEncode(match[1]);
}

/** As a form is encoded, except that a space is %20. */
function percentEncode(text: string): string {
  const pair = new URLSearchParams([['', text]]).toString();
  return pair.slice('='.length).replaceAll('+', '%20');
}

/** RFC 9421 §2.1. The shop reads no trailers, so `tr` finds nothing. */
function fieldValue(name: string, value: string, parameters: Parameters): string | undefined {
  const parameterNames = [...parameters.keys()].sort().join(' ');
  switch (parameterNames) {
    case '':
      return value;
    case 'bs':
      return `:${Buffer.from(value, 'latin1').toString('base64')}:`;
    case 'sf': {
      const dictionary = DICTIONARY_FIELDS.includes(name) ? dictionaryOf(value) : undefined;
      return dictionary && serializeDictionary(dictionary);
    }
    case 'key':
    case 'key sf': {
      const member = dictionaryOf(value)?.get(String(parameters.get('key')));
      if (!member) return undefined;
      return isInnerList(member) ? serializeInnerList(member) : serializeItem(member);
    }
    default:
      return undefined;
  }
}

function dictionaryOf(value: string): Dictionary | undefined {
  try {
    return parseDictionary(value);
  } catch {
    return undefined;
  }
}
