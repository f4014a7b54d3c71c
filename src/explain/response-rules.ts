import { isJsonObject, jsonOf, mediaTypeOf, textOf } from '../http/body.ts';
import { parseEntityTag } from '../http/entity-tag.ts';
import { directivesOf, withParameters } from '../http/fields.ts';
import { headerValue, headerValues, type Response } from '../http/message.ts';
import { code, joinWith } from '../text/phrases.ts';
import { findHeaderName, hasJsonMediaType } from './request-rules.ts';
import type { Rule } from './rule.ts';

function missingHeader(statuses: number[], header: string): Rule {
  return ({ response }) => statuses.includes(response.status) && headerValue(response, header) === undefined;
}

const hasCompleteBody = ({ flaw, status, body }: Response) =>
  flaw === undefined && status !== 206 && body.length > 0;

const IMF_FIXDATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;
/** A frame as Node, the JVM or .NET prints it, or Python's heading. */
const STACK_TRACE =
  /\bat [\w.$<> ]{1,200}\([^()]{1,200}:\d+\)|\.cs:line \d|Traceback \(most recent call last\)/;
const MAX_SCANNED_BYTES = 65_536;

export const RESPONSE_RULES: Record<string, Rule> = {
  'no-allow': missingHeader([405], 'allow'),
  'no-challenge': missingHeader([401], 'www-authenticate'),
  'created-without-location': (exchange) =>
    exchange.request.method === 'POST' && missingHeader([201], 'location')(exchange),
  'redirect-without-location': missingHeader([301, 302, 307, 308], 'location'),
  'partial-without-range': (exchange) =>
    mediaTypeOf(exchange.response) !== 'multipart/byteranges' &&
    missingHeader([206], 'content-range')(exchange),
  'length-on-no-content': ({ response }) =>
    response.status === 204 && headerValue(response, 'content-length') !== undefined,
  'unlabelled-response': ({ response }) => response.body.length > 0 && mediaTypeOf(response) === undefined,
  'broken-json-response': ({ response }) =>
    hasCompleteBody(response) && hasJsonMediaType(response) && jsonOf(response) === undefined,
  'error-as-success': ({ response }) => {
    const body = response.status >= 200 && response.status < 300 ? jsonOf(response) : undefined;
    // JSON-RPC reports its errors in the body by design, and a record of a failed job has an id.
    if (!isJsonObject(body) || 'jsonrpc' in body || 'id' in body) return false;
    return Boolean(body.error) || body.success === false || body.ok === false || body.status === 'error';
  },
  'unquoted-etag': ({ response }) => headerValues(response, 'etag').some((value) => !parseEntityTag(value)),
  'bad-date': ({ response }) =>
    findHeaderName(response, /^(date|last-modified|sunset)$/i, (value) => !IMF_FIXDATE.test(value)),
  'no-retry-after': missingHeader([429, 503], 'retry-after'),
  'coding-without-vary': ({ request, response }) =>
    request.method === 'GET' &&
    response.status === 200 &&
    response.codedSize !== undefined &&
    !directivesOf(response).has('no-store') &&
    !/accept-encoding|\*/i.test(headerValue(response, 'vary') ?? ''),
  'contradictory-caching': ({ response }) => {
    const directives = directivesOf(response);
    const other = ['max-age', 's-maxage'].find((name) => Number(directives.get(name)) > 0);
    return directives.has('no-store') && other !== undefined && { other: code(other) };
  },
  'private-marked-public': ({ request, response }) =>
    directivesOf(response).has('public') &&
    (headerValue(request, 'authorization') ?? headerValue(response, 'set-cookie')) !== undefined,
  'wildcard-with-credentials': ({ response }) =>
    headerValue(response, 'access-control-allow-origin') === '*' &&
    headerValue(response, 'access-control-allow-credentials') === 'true',
  'exposed-cookie': ({ response }) =>
    headerValues(response, 'set-cookie').flatMap((line) => {
      const { main, parameters } = withParameters(line);
      const [name = '', value] = main.split('=');
      const missing = ['HttpOnly', 'Secure'].filter((attribute) => !parameters.has(attribute.toLowerCase()));
      const isSession = /sess|sid$|auth|jwt/i.test(name) && Boolean(value);
      if (!isSession || missing.length === 0) return [];
      const missingNames = missing.map((attribute) => code(attribute));
      return [{ name: code(name), missing: joinWith('and', missingNames) }];
    })[0],
  'stack-trace': ({ response }) =>
    response.status >= 400 &&
    STACK_TRACE.test(textOf({ ...response, body: response.body.subarray(0, MAX_SCANNED_BYTES) })),
  'deprecation-not-date': ({ response }) =>
    headerValues(response, 'deprecation').some((value) => !/^@-?\d+/.test(value)),
};
