import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { HeaderLine, JournalExchange } from '../../sandbox-server/control/messages.ts';
import { type Exchange, headerFromWire, headerValue, type Response } from '../http/message.ts';

export type {
  Announced,
  ForwardedRequest,
  JournalEntry,
  OtherRequest,
  Records,
  StagedEvent,
} from '../../sandbox-server/control/messages.ts';

const MAX_DECODED_BYTES = 50 * 1024 * 1024;
const DECODERS = new Map([
  ['gzip', gunzipSync],
  ['br', brotliDecompressSync],
]);

/** An exchange as the sandbox saw it, converted to the types of `http/`. */
export function exchangeFrom(
  { request, response, at, durationMs, listener, injectedFault }: JournalExchange,
  origin: string,
): Exchange {
  const headers = (lines: HeaderLine[]) => lines.map(([name, value]) => headerFromWire(name, value));
  const { status, reason, body } = response;
  const sent: Response = { version: '1.1', status, reason, headers: headers(response.headers), body };
  const truncated =
    typeof injectedFault === 'number'
      ? { body: sent.body.subarray(0, injectedFault), flaw: 'truncated' as const }
      : undefined;
  return {
    request: {
      method: request.method,
      origin,
      target: request.target,
      headers: headers(request.headers),
      body: request.body,
    },
    response: Object.assign(
      sent,
      truncated ?? decoded(sent),
      injectedFault === 'lost' ? { flaw: 'lost' } : {},
    ),
    at,
    durationMs,
    listener,
  };
}

function decoded(response: Response): Partial<Response> {
  const decode = DECODERS.get(headerValue(response, 'content-encoding') ?? '');
  if (!decode || response.body.length === 0) return {};
  try {
    return {
      body: decode(response.body, { maxOutputLength: MAX_DECODED_BYTES }),
      codedSize: response.body.length,
    };
  } catch {
    return { flaw: 'undecodable' };
  }
}
