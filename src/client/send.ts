import type { Socket } from 'node:net';
import type { ClientOptions } from '../http/draft.ts';
import type { Exchange, Request, Response, Timing } from '../http/message.ts';
import { urlOf } from '../http/target.ts';
import { ByteSink } from './byte-sink.ts';
import { type ConnectOptions, connect, proxyHeaders } from './connection.ts';
import { ContentReader, MAX_BODY_BYTES } from './content.ts';
import { failureFrom, SendFailure } from './failure.ts';
import { IdleTimeout } from './idle-timeout.ts';
import { frameBody } from './response-body.ts';
import { readFinalHead } from './response-head.ts';
import { serialize } from './serialize.ts';
import { SocketReader } from './socket-reader.ts';
import { Upload } from './upload.ts';

const IDLE_TIMEOUT_MS = 30_000;

export interface SendOptions extends ClientOptions {
  proxy?: URL | undefined;
  local?: ConnectOptions['local'];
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
export async function send(request: Request, options: SendOptions = {}): Promise<Exchange> {
  const { proxy, local, insecure = false, timeoutMs = IDLE_TIMEOUT_MS } = options;
  const serialized = serialize(viaProxy(request, proxy), options);

  const idle = new IdleTimeout(timeoutMs);
  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, idle.signal, ...(options.signal ? [options.signal] : [])]);
  const interruption = () => {
    if (options.signal?.aborted) return 'cancelled';
    return idle.signal.aborted ? 'stalled' : undefined;
  };
  const { timing, mark } = stopwatch();
  let isUploading = false;

  try {
    const socket = await connect({ origin: request.origin, proxy, insecure, local }, signal, (phase) => {
      mark(phase);
      idle.restart();
    });
    options.onConnect?.(socket.localPort ?? 0);
    const received = recordReceived(socket, () => idle.restart());
    const reader = new SocketReader(socket);
    const upload = new Upload(socket, serialized);

    const uploadStart = performance.now();
    const uploaded = upload
      .run(() => {
        isUploading = true;
        idle.restart();
      })
      .then(() => {
        if (signal.aborted) return;
        isUploading = false;
        // The end of the body is still in the system's buffers, where its progress cannot be seen.
        idle.restart(performance.now() - uploadStart);
      });

    const head = await readFinalHead(reader, (status) => upload.onStatus(status));
    upload.onStatus(head.status);
    mark('wait');
    const at = Date.now();
    const { pieces, codings } = frameBody(request.method, head, reader);
    const content = new ContentReader(codings);
    const soFar = (flaw?: Response['flaw']): Exchange => {
      mark('receive');
      return {
        request: { ...request, headers: serialized.headers },
        response: { ...head, ...content.content, ...(flaw ? { flaw } : {}) },
        at,
        durationMs: Object.values(timing).reduce((sum, ms) => sum + ms),
        timing: { ...timing },
        wire: { sent: upload.sent, received: received.bytes },
      };
    };

    const onProgress = () => options.onProgress?.(() => soFar('streaming'));
    onProgress();
    const flaw = await content.read(pieces, { onProgress, onFull: () => socket.destroy() }).then(
      () => interruption(),
      () => interruption() ?? ('truncated' as const),
    );
    await reader.release();
    // A server that accepts a request before it has all of the body still expects the rest.
    if (!flaw && head.status >= 200 && head.status < 300) await uploaded;
    return soFar(flaw);
  } catch (error) {
    const { host } = new URL(request.origin);
    if (options.signal?.aborted) throw cancellation(options.signal.reason, host);
    if (!idle.signal.aborted) throw failureFrom(error, host);
    const whatTimedOut = isUploading ? 'took no more of the request body for' : 'did not answer within';
    throw new SendFailure(`${host} timed out: it ${whatTimedOut} ${timeoutMs / 1000} s.`);
  } finally {
    idle.stop();
    finished.abort();
  }
}

/** RFC 9112 §3.2.2: a proxy is given the whole URL, unless the request goes through its tunnel. */
function viaProxy(request: Request, proxy: URL | undefined): Request {
  if (!proxy || !request.origin.startsWith('http:')) return request;
  return { ...request, target: urlOf(request), headers: [...request.headers, ...proxyHeaders(proxy)] };
}

/** `mark` adds the time since the last mark to a phase. */
function stopwatch(): { timing: Timing; mark(phase: keyof Timing): void } {
  const timing: Timing = { lookup: 0, connect: 0, tls: 0, wait: 0, receive: 0 };
  let lastMark = performance.now();
  const mark = (phase: keyof Timing) => {
    timing[phase] += performance.now() - lastMark;
    lastMark = performance.now();
  };
  return { timing, mark };
}

function recordReceived(socket: Socket, onData: () => void): ByteSink {
  const received = new ByteSink(2 * MAX_BODY_BYTES);
  socket.on('data', (chunk: Buffer) => {
    received.add(chunk);
    onData();
  });
  return received;
}

/** A caller's signal is aborted by the learner, or by a deadline for the whole exchange. */
function cancellation(reason: unknown, host: string): SendFailure {
  const isDeadline = reason instanceof Error && reason.name === 'TimeoutError';
  return new SendFailure(
    isDeadline
      ? `${host} timed out: it did not finish its answer in time.`
      : 'You cancelled the request, though the server may still act on it.',
  );
}
