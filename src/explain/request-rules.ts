import { jsonOf, mediaTypeOf } from '../http/body.ts';
import { isCredential } from '../http/credentials.ts';
import { parseHttpDate } from '../http/date.ts';
import { parseTagList } from '../http/entity-tag.ts';
import { type Header, headerValue, type Request } from '../http/message.ts';
import { isLoopback, queryOf } from '../http/target.ts';
import { nearest } from '../text/nearest.ts';
import { code } from '../text/phrases.ts';
import { entriesOf, entryFor } from './glossary.ts';
import type { Rule } from './rule.ts';

/** The first matching header, as the `{name}` placeholder of a rule's message. */
export function findHeaderName(
  { headers }: { headers: Header[] },
  name: RegExp,
  matches: (value: string) => boolean,
) {
  const header = headers.find((each) => name.test(each.name) && matches(each.value));
  return header && { name: code(header.name) };
}

export function hasJsonMediaType(message: { headers: Header[] }): boolean {
  return /^application\/(.+\+)?json$/.test(mediaTypeOf(message) ?? '');
}

const hasBody = ({ body }: Request) => body.length > 0;
const authorization = (request: Request) => headerValue(request, 'authorization') ?? '';

const SENT_BACK_AS: Record<string, string> = {
  ETag: '`If-None-Match` or `If-Match`',
  'Last-Modified': '`If-Modified-Since`',
  'Set-Cookie': '`Cookie`',
};

export const REQUEST_RULES: Record<string, Rule> = {
  'unlabelled-request': ({ request }) => hasBody(request) && mediaTypeOf(request) === undefined,
  'json-as-form': ({ request }) =>
    mediaTypeOf(request) === 'application/x-www-form-urlencoded' && typeof jsonOf(request) === 'object',
  'broken-json-request': ({ request }) =>
    hasBody(request) &&
    hasJsonMediaType(request) &&
    !headerValue(request, 'content-encoding') &&
    jsonOf(request) === undefined,
  'body-on-read': ({ request }) =>
    hasBody(request) && ['GET', 'HEAD', 'DELETE'].includes(request.method) && { method: request.method },
  'type-without-body': ({ request }) =>
    request.method === 'GET' && !hasBody(request) && mediaTypeOf(request) !== undefined,
  'unquoted-condition': ({ request }) =>
    findHeaderName(request, /^if-(none-)?match$/i, (value) => value !== '*' && !parseTagList(value)),
  'weak-if-match': ({ request }) =>
    parseTagList(headerValue(request, 'if-match') ?? '')?.some(({ weak }) => weak),
  'bad-condition-date': ({ request }) =>
    findHeaderName(request, /^if-(un)?modified-since$/i, (value) => parseHttpDate(value) === undefined),
  'response-header-sent': ({ request }) => {
    const entry = request.headers
      .map(({ name }) => entryFor('header', name))
      .find((each) => each?.side === 'response');
    const instead = entry && SENT_BACK_AS[entry.term];
    return (
      entry && {
        name: code(entry.term),
        source: entry.source,
        instead: instead ? ` Its value goes back in ${instead}.` : '',
      }
    );
  },
  'misspelt-header': ({ request }) => {
    const known = entriesOf('header').map(({ term }) => term);
    const unknown = request.headers.filter(
      ({ name }) => name.length > 4 && !/^(x|sec)-/i.test(name) && !entryFor('header', name),
    );
    return unknown.flatMap(({ name }) =>
      nearest(name, known).map((meant) => ({ name: code(name), meant: code(meant) })),
    )[0];
  },
  'no-auth-scheme': ({ request }) => /^\S+$/.test(authorization(request)),
  'basic-not-encoded': ({ request }) => /^Basic +\S*:/i.test(authorization(request)),
  'credentials-in-clear': ({ request }) =>
    request.origin.startsWith('http:') &&
    !isLoopback(request.origin) &&
    findHeaderName({ headers: request.headers.filter(isCredential) }, /./, () => true),
  'secret-in-url': ({ request }) => {
    const name = [...queryOf(request).keys()].find(
      (each) => isCredential({ name: each }) && !/page|next|cursor|sort/i.test(each),
    );
    return name !== undefined && { name: code(name) };
  },
};
