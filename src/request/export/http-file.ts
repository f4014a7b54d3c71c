import { isNamed, type Request } from '../../http/message.ts';
import { urlOf } from '../../http/target.ts';
import { firstUnprintable } from '../../text/printable.ts';
import { normalizeInput, readInput } from '../input.ts';
import { InputError } from '../input-error.ts';
import type { Scope } from '../scope.ts';
import { base64, bodyText, portableHeaders } from './portable.ts';

/** A scope in which anything that would be looked up fails. */
const EMPTY_SCOPE: Scope = {
  base: 'http://localhost',
  userAgent: '',
  random: () => '',
  lookup: () => ({ kind: 'missing', why: '' }),
  readFile: () => ({ kind: 'missing', why: '' }),
};

/** One request of a .http file. Text that the parser would take for syntax is written in base64. */
export function asHttp(request: Request): string {
  const escapeText = (text: string) =>
    /\{\{|[“”„‘]/.test(text) || firstUnprintable(text) >= 0 || text !== text.trim()
      ? `{{$decode ${base64(text)}}}`
      : text;
  const headers = portableHeaders(request);
  const target = request.target === '*' ? '*' : escapeText(urlOf(request));
  const head = [
    `${request.method} ${target} HTTP/${request.version ?? '1.1'}`,
    ...headers.map(({ name, value }) => `${name}: ${escapeText(value)}`.trimEnd()),
  ].join('\n');
  if (request.body.length === 0) return head;

  const text = bodyText(request);
  const bodyHeaders = headers.filter(
    (header) => isNamed(header, 'content-type') || isNamed(header, 'transfer-encoding'),
  );
  const messageWith = (body: string) =>
    ['POST / HTTP/1.1', ...bodyHeaders.map(({ name, value }) => `${name}: ${value}`), '', body].join('\n');
  const canWriteAsText = (body: string | undefined) =>
    body !== undefined &&
    firstUnprintable(body) < 0 &&
    ['', '###\n'].every((prefix) => roundTrips(prefix + messageWith(body), request.body));
  // The parser restores the CRLFs of a multipart body.
  const plain = [text, text?.replaceAll('\r\n', '\n').trimEnd()].find(canWriteAsText);
  return `${head}\n\n${plain ?? `< data:;base64,${base64(request.body)}`}`;
}

function roundTrips(text: string, body: Uint8Array): boolean {
  try {
    const [parsed, ...others] = readInput(normalizeInput(text));
    return (
      others.length === 0 &&
      parsed?.kind === 'request' &&
      Buffer.from(parsed.build(EMPTY_SCOPE).request.body).equals(body)
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function asHttpFile(requests: Request[]): string {
  return requests
    .map((request, index) => `### ${index + 1}\n# @no-cookie-jar\n${asHttp(request)}\n`)
    .join('\n');
}
