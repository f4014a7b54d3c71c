import type { Socket } from 'node:net';
import type { Handling } from '../http/draft.ts';
import {
  type Exchange,
  type Header,
  headerFromWire,
  headerValue,
  isNamed,
  type Request,
  type Response,
  type Timing,
} from '../http/message.ts';
import { urlOf } from '../http/target.ts';
import { ByteSink } from './byte-sink.ts';
import { connect, proxyHeaders, type Route } from './connection.ts';
import { ContentReader, MAX_BODY_BYTES } from './content.ts';
import { failureFrom, SendFailure } from './failure.ts';
import { needsPlainSocket, viaPlainSocket } from './plain-socket.ts';

const RESPONSE_TIMEOUT_MS = 30_000;

export interface SendOptions extends Handling {
  proxy?: URL | undefined;
  local?: Route['local'];
  /** Cancels it. */
  signal?: AbortSignal;
  /** Called with the local port, before anything is written. */
  onConnect?(port: number): void;
  /** Called as the body arrives, with a way to get the exchange so far. */
  onProgress?(soFar: () => Exchange): void;
}

/**
 * One request on a connection of its own, so that the bytes on the socket are this exchange's alone. It
 * rejects only if no response began; one that breaks off comes back with a `flaw`.
 */
export async function send(asked: Request, options: SendOptions = {}): Promise<Exchange> {
  const { proxy, timeoutMs = RESPONSE_TIMEOUT_MS } = options;
  const forwarded = proxy && asked.origin.startsWith('http:');
  // RFC 9112 §3.2.2: a proxy is given the whole URL.
  const request = forwarded
    ? { ...asked, target: urlOf(asked), headers: [...asked.headers, ...proxyHeaders(proxy)] }
    : asked;
  // undici is large, and is loaded before the clock starts.
  const transport =
    options.verbatim || needsPlainSocket(request) ? viaPlainSocket : (await import('./undici.ts')).viaUndici;

  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(options.signal ? [options.signal] : [])]);
  const silence = setTimeout(() => stop.abort(), Math.min(timeoutMs, 2 ** 31 - 1));
  const interruption = () =>
    options.signal?.aborted ? 'cancelled' : stop.signal.aborted ? 'stalled' : undefined;
  const timing: Timing = { lookup: 0, connect: 0, tls: 0, wait: 0, receive: 0 };
  let marked = performance.now();
  const mark = (phase: keyof Timing) => {
    timing[phase] += performance.now() - marked;
    marked = performance.now();
  };

  try {
    const socket = await connect(
      { origin: request.origin, proxy, insecure: options.insecure ?? false, local: options.local },
      signal,
      mark,
    );
    options.onConnect?.(socket.localPort ?? 0);
    const { sent, received } = record(socket);
    const { body, ...head } = await transport(request, socket);
    mark('wait');

    const at = Date.now();
    const headers = head.headers.flatMap((name, index) =>
      index % 2 ? [] : [headerFromWire(name, head.headers[index + 1] ?? '')],
    );
    const version = /^HTTP\/(\d\.\d)/.exec(received.bytes.toString('latin1', 0, 8))?.[1] ?? '1.1';
    const reader = new ContentReader(headerValue({ headers }, 'content-encoding'));
    const soFar = (flaw?: Response['flaw']): Exchange => {
      mark('receive');
      return {
        request: { ...asked, headers: sentHeaders(sent.bytes, request.headers) },
        response: { ...head, version, headers, ...reader.content, ...(flaw ? { flaw } : {}) },
        at,
        durationMs: Object.values(timing).reduce((sum, ms) => sum + ms),
        timing: { ...timing },
        wire: { sent: sent.bytes, received: received.bytes },
      };
    };
    const onProgress = () => {
      silence.refresh();
      options.onProgress?.(() => soFar('streaming'));
    };
    onProgress();
    return await reader.read(body, onProgress).then(
      () => soFar(interruption()),
      () => soFar(interruption() ?? 'truncated'),
    );
  } catch (error) {
    const { host } = new URL(request.origin);
    if (interruption() === 'cancelled')
      throw new SendFailure('You cancelled the request, though the server may still act on it.');
    if (interruption() === 'stalled')
      throw new SendFailure(`${host} timed out: it did not answer within ${timeoutMs / 1000} s.`);
    throw failureFrom(error, host);
  } finally {
    clearTimeout(silence);
    stop.abort();
  }
}

/** undici's own diagnostics leave out Content-Length, so the socket is the only full record. */
function record(socket: Socket): { sent: ByteSink; received: ByteSink } {
  const [sent, received] = [new ByteSink(2 * MAX_BODY_BYTES), new ByteSink(2 * MAX_BODY_BYTES)];
  const write = socket.write.bind(socket) as (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;
  const push = socket.push.bind(socket);
  socket.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    sent.add(typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk);
    return write(chunk, ...rest);
  };
  socket.push = (chunk: Buffer | null) => {
    if (chunk) received.add(chunk);
    return push(chunk);
  };
  return { sent, received };
}

function sentHeaders(bytes: Buffer, asked: Header[]): Header[] {
  const lines = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n')).split('\r\n').slice(1);
  return lines.map((line) => {
    const colon = line.indexOf(':');
    const header = headerFromWire(line.slice(0, colon), line.slice(colon + 2));
    return asked.some((own) => isNamed(own, header.name) && !own.added) ? header : { ...header, added: true };
  });
}
