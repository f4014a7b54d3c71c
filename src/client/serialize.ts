import { type Header, headerValue, isNamed, type Request } from '../http/message.ts';
import { SendFailure } from './failure.ts';

/** RFC 9110 §8.6: a method that gives content a meaning states its length, even when that is 0. */
const METHODS_WITH_CONTENT = ['POST', 'PUT', 'PATCH', 'QUERY', 'PROPFIND', 'PROPPATCH'];

export interface SerializedRequest {
  /** Every header in `head`, including those added here. */
  headers: Header[];
  head: Buffer;
  /** With chunked framing, if the request asks for that. */
  body: Uint8Array;
}

/** RFC 9112 §2.1. A `verbatim` request gains only the headers that HTTP requires. */
export function serialize(request: Request, { verbatim = false } = {}): SerializedRequest {
  const { method, target, version = '1.1', body } = request;
  const isChunked = /chunked\s*$/i.test(headerValue(request, 'transfer-encoding') ?? '');
  const needsLength = body.length > 0 || (!verbatim && METHODS_WITH_CONTENT.includes(method));
  const defaultHeader = (name: string, value: string): Header[] => {
    if (request.headers.some((header) => isNamed(header, name))) return [];
    return [{ name: verbatim ? name : name.toLowerCase(), value, added: true }];
  };
  const headers = [
    ...defaultHeader('Host', new URL(request.origin).host),
    ...(verbatim || version === '1.0' ? [] : defaultHeader('Connection', 'keep-alive')),
    ...request.headers,
    ...(needsLength && !isChunked ? defaultHeader('Content-Length', String(body.length)) : []),
  ];

  const lines = [`${method} ${target} HTTP/${version}`, ...headers.map(fieldLine)];
  // RFC 9110 §5.5. A value can come from a server's JSON, so this prevents header injection.
  if (lines.some((line) => /[\r\n\0]/.test(line)))
    throw new SendFailure(
      'The request has a line break or a NUL in its URL or a header, so it was not sent.',
    );
  const head = Buffer.from(`${lines.join('\r\n')}\r\n\r\n`);
  return { headers, head, body: isChunked ? asChunks(body) : body };
}

function fieldLine({ name, value }: Header): string {
  return value === '' ? `${name}:` : `${name}: ${value}`;
}

/** RFC 9112 §7.1 */
function asChunks(content: Uint8Array): Buffer {
  const lastChunk = Buffer.from('0\r\n\r\n');
  if (content.length === 0) return lastChunk;
  const sizeLine = Buffer.from(`${content.length.toString(16)}\r\n`);
  return Buffer.concat([sizeLine, content, Buffer.from('\r\n'), lastChunk]);
}
