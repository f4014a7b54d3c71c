import type { Json } from '../control/messages.ts';
import { LIMITS } from './limits.ts';
import type { Incoming } from './message.ts';
import { MULTIPART_TYPE } from './multipart.ts';
import { Problem } from './problem.ts';

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

const ACCEPT_HEADER_BY_METHOD: Record<string, string> = { PATCH: 'accept-patch', QUERY: 'accept-query' };

export function mediaTypeOf({ headers }: Pick<Incoming, 'headers'>): string | undefined {
  return headers['content-type']?.split(';')[0]?.trim().toLowerCase();
}

/** RFC 9110 §15.5.16 and RFC 5789 §2.2: a 415 says what would have been accepted. */
export function checkContentType(request: Incoming, accepts: string[]): void {
  const { method, headers, body } = request;
  const type = mediaTypeOf(request);
  const coding = headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (coding !== 'identity') {
    throw new Problem(415, `This server cannot read a body coded with ${coding}.`, {
      headers: { 'accept-encoding': 'identity' },
    });
  }
  const isAccepted = type === undefined ? body.length === 0 : accepts.includes(type);
  if (isAccepted) return;
  const found = type ? `The body was sent as ${type}` : 'The body has no Content-Type';
  throw new Problem(415, `${found}. This takes Content-Type: ${accepts.join(' or ')}.`, {
    headers: { [ACCEPT_HEADER_BY_METHOD[method] ?? 'accept']: accepts.join(', ') },
  });
}

/** JSON, or a form's text fields as an object. Any other body is left for the route to read as bytes. */
export function parseContent(request: Incoming, accepts: string[]): Json {
  const { body, form } = request;
  const type = mediaTypeOf(request) ?? accepts[0] ?? '';
  if (form instanceof Error) throw form;
  if (type === MULTIPART_TYPE)
    return Object.fromEntries(
      (form ?? [])
        .filter((part) => part.filename === undefined)
        .map(({ name, content }) => [name, content.toString()]),
    );
  if (type === FORM_TYPE) return Object.fromEntries(new URLSearchParams(body.toString()));
  return type.endsWith('json') ? parseJson(body) : null;
}

/** RFC 8259 §8.1: JSON is UTF-8, whatever a charset parameter says. */
function parseJson(body: Buffer): Json {
  if (body.length === 0) throw new Problem(400, 'This request needs a JSON body, and it has none.');
  let value: Json;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch (error) {
    throw new Problem(
      'malformed-json',
      `${error instanceof SyntaxError ? error.message : 'It is not UTF-8 text'}.`,
    );
  }
  if (nestsDeeper(value, LIMITS.jsonDepth))
    throw new Problem(400, `The JSON is nested more than ${LIMITS.jsonDepth} levels deep.`);
  return value;
}

export function nestsDeeper(value: Json, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => nestsDeeper(member, levels - 1));
}
