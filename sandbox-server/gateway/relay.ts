import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Socket } from 'node:net';
import type { ForwardedRequest, HeaderLine } from '../control/messages.ts';
import { Problem } from '../protocol/problem.ts';

/** A request that has reached the gateway. */
export interface ProxyRequest {
  method: string;
  target: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Collects, for the journal, what the gateway passes on for this request. */
  forwarded?: ForwardedRequest[];
  /** Takes each 1xx that comes before the final response. */
  onInterim?: (interim: InterimResponse) => void;
}

export interface InterimResponse {
  status: number;
  reason: string;
  headers: HeaderLine[];
}

export interface ProxyResponse {
  status: number;
  headers: HeaderLine[];
  body: Buffer;
  /** The rest of a streamed body, which is never stored. */
  rest?: IncomingMessage;
}

export const VIA = '1.1 restdojo-gateway';
const TIMEOUT_MS = 25_000;
const MAX_BUFFERED_BYTES = 12 * 1024 * 1024;
const MAX_INTERIM_RESPONSES = 100;

/** RFC 9110 §7.6.1: these describe one connection, as does whatever Connection names. */
const HOP_BY_HOP_HEADERS = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'expect',
];

function endToEndFilter(headers: IncomingHttpHeaders): (name: string) => boolean {
  const connectionOptions = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/);
  const hopByHop = [...HOP_BY_HOP_HEADERS, ...connectionOptions];
  return (name) => !hopByHop.includes(name.toLowerCase());
}

export function headerLines({ rawHeaders }: Pick<IncomingMessage, 'rawHeaders'>): HeaderLine[] {
  const lines: HeaderLine[] = [];
  for (let at = 0; at < rawHeaders.length; at += 2)
    lines.push([rawHeaders[at] ?? '', rawHeaders[at + 1] ?? '']);
  return lines;
}

function endToEndLines(message: Pick<IncomingMessage, 'headers' | 'rawHeaders'>): HeaderLine[] {
  const isEndToEnd = endToEndFilter(message.headers);
  return headerLines(message).filter(([name]) => isEndToEnd(name));
}

/** Sends a request on to the upstream server. A failure there is a 502 or a 504 (RFC 9110 §15.6.3, §15.6.5). */
export function relay(
  { method, target, headers, body, onInterim }: ProxyRequest,
  upstream: URL,
  onSocket: (socket: Socket) => void,
  timeoutMs = TIMEOUT_MS,
): Promise<ProxyResponse> {
  const isEndToEnd = endToEndFilter(headers);
  const forwardedHeaders = {
    ...Object.fromEntries(Object.entries(headers).filter(([name]) => isEndToEnd(name))),
    ...(body.length > 0 ? { 'content-length': body.length } : {}),
    host: upstream.host,
    via: [headers.via, VIA].filter(Boolean).join(', '),
  };

  return new Promise((resolve, reject) => {
    const path = upstream.pathname.replace(/\/$/, '') + target;
    const startRequest = upstream.protocol === 'https:' ? httpsRequest : httpRequest;
    const upstreamRequest = startRequest(upstream, {
      method,
      path,
      headers: forwardedHeaders,
      agent: false,
      timeout: timeoutMs,
    });
    const fail = (error: Error) =>
      reject(
        error instanceof Problem
          ? error
          : new Problem(502, 'The gateway could not get an answer from the server behind it.', {
              cause: error.message,
            }),
      );
    let received: IncomingMessage | undefined;
    let interimCount = 0;
    upstreamRequest.on('socket', onSocket);
    upstreamRequest.on('error', (error) => {
      // RFC 9112 §6.3: bytes after a complete response are discarded.
      if (!received?.complete) fail(error);
    });
    upstreamRequest.on('information', (interim) => {
      if (++interimCount > MAX_INTERIM_RESPONSES) {
        fail(new Error(`More than ${MAX_INTERIM_RESPONSES} interim responses came.`));
        return void upstreamRequest.destroy();
      }
      onInterim?.({
        status: interim.statusCode,
        reason: interim.statusMessage,
        headers: endToEndLines(interim),
      });
    });
    upstreamRequest.on('timeout', () =>
      upstreamRequest.destroy(new Problem(504, 'The server behind the gateway did not answer in time.')),
    );
    upstreamRequest.on('response', (response) => {
      received = response;
      const chunks: Buffer[] = [];
      let size = 0;
      const head = {
        status: response.statusCode ?? 502,
        headers: endToEndLines(response),
      };
      const streamRest = () => {
        upstreamRequest.setTimeout(0);
        resolve({ ...head, body: Buffer.concat(chunks), rest: response.off('data', collect).pause() });
      };
      const collect = (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MAX_BUFFERED_BYTES) streamRest();
      };
      response.on('data', collect).on('error', fail);
      response.on('end', () => resolve({ ...head, body: Buffer.concat(chunks) }));
      if (response.headers['content-type']?.startsWith('text/event-stream')) streamRest();
    });
    upstreamRequest.end(body);
  });
}
