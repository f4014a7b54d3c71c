import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Clock } from '../control/clock.ts';
import type { SandboxController } from '../control/controller.ts';
import type { ForwardedRequest, HeaderLine, JournalExchange, Listener } from '../control/messages.ts';
import { headerLines, type InterimResponse, type ProxyResponse } from '../gateway/relay.ts';
import { formatHttpDate } from '../protocol/http-date.ts';
import { NO_BODY, type Outgoing } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import type { RequestLog } from '../protocol/request-log.ts';
import { reasonPhrase } from '../protocol/status.ts';
import { type ParseFailure, readUnparsable } from '../protocol/unparsable.ts';

export interface RequestContext {
  request: IncomingMessage;
  reply: ServerResponse;
  body: Buffer;
  started: number;
  /** Undefined for a request that is not the learner's: a staged one, or the gateway's own. */
  listener: Listener | undefined;
  /** Of the client, if it is not the other end of this connection. */
  clientPort?: number | undefined;
  forwarded?: ForwardedRequest[];
}

/** How long the rest of a refused body is waited for. */
const DRAIN_TIMEOUT_MS = 2000;

/** Writes every response, so that the journal holds exactly the headers that were sent. */
export class ResponseWriter {
  /** Connections that have had their answer before the end of their request. */
  readonly #answeredEarly = new WeakMap<Socket, IncomingMessage>();

  constructor(
    private readonly clock: Clock,
    private readonly log: RequestLog,
    private readonly recordExchange: SandboxController['recordExchange'],
  ) {}

  async send(
    { request, reply, body, started, listener, clientPort, forwarded }: RequestContext,
    answer: Outgoing | ProxyResponse,
  ): Promise<void> {
    const { method = '', url: target = '', httpVersion: version, headers } = request;
    if (!request.complete) this.#answeredEarly.set(request.socket, request);
    const rest = 'rest' in answer ? answer.rest : undefined;
    const keepAlive = reply.shouldKeepAlive && version === '1.1' && answer.status !== 413 && !rest;
    const response = this.#finalize(answer, { method, target, headers }, keepAlive);
    const dropped = 'dropped' in answer ? 'lost' : undefined;
    const injectedFault =
      listener &&
      (await this.recordExchange({
        listener,
        clientPort: clientPort ?? request.socket.remotePort ?? 0,
        durationMs: performance.now() - started,
        injectedFault: dropped,
        request: { method, target, version, headers: headerLines(request), body },
        response,
        forwarded,
      }));

    if (dropped ?? injectedFault === 'lost') {
      rest?.destroy();
      return void request.socket.destroy();
    }
    // HTTP/1.1 connections persist by default, so Node's Connection and Keep-Alive would only be noise.
    reply.removeHeader('connection');
    reply.writeHead(response.status, response.reason, response.headers);
    if (typeof injectedFault === 'number')
      return void reply.write(response.body.subarray(0, injectedFault), () => request.socket.end());
    if (rest) {
      reply.write(response.body);
      reply.on('close', () => rest.destroy());
      return void rest.on('error', () => reply.destroy()).pipe(reply);
    }
    if (answer.status !== 413 || request.complete) return void reply.end(response.body);
    // Closing with the body unread would reset the connection, and the client might never see this answer.
    reply.write(response.body);
    await once(request.resume(), 'end', { signal: AbortSignal.timeout(DRAIN_TIMEOUT_MS) }).catch(() => {});
    reply.end();
  }

  /** Passes on a 1xx, which HTTP/1.0 does not have (RFC 9110 §15.2). Node has methods for only some of them. */
  sendInterim(reply: ServerResponse, interim: InterimResponse): void {
    if (reply.req.httpVersion !== '1.1' || reply.headersSent) return;
    // A pipelined request has no socket until its turn comes.
    if (reply.socket?.writable) reply.socket.write(serializeHead(interim));
  }

  /** Answers bytes that never became a request, straight onto the socket. */
  async sendUnparsable(
    failure: ParseFailure,
    socket: Socket,
    listener: Listener,
    clientPort = socket.remotePort,
  ): Promise<void> {
    // A client that stops sending what has been refused is not making another request.
    const isAnswered = this.#answeredEarly.get(socket)?.complete === false;
    if (isAnswered) return void socket.end();
    if (!socket.writable || clientPort === undefined || failure.code === 'ECONNRESET') {
      if (!socket.writableEnded) socket.destroy();
      return;
    }
    const { request, problem } = readUnparsable(failure);
    const response = this.#finalize(problem.response, { ...request, headers: {} }, false);
    const recorded = this.recordExchange({ listener, durationMs: 0.1, clientPort, request, response });
    socket.end(Buffer.concat([serializeHead(response), response.body]));
    setTimeout(() => socket.destroy(), DRAIN_TIMEOUT_MS).unref();
    await recorded;
  }

  #finalize(
    answer: Outgoing | ProxyResponse,
    request: Parameters<RequestLog['record']>[1],
    keepAlive: boolean,
  ): JournalExchange['response'] {
    const now = this.clock.now();
    const isRelayed = Array.isArray(answer.headers);
    const { status, headers, body } = isRelayed ? answer : this.log.record(answer as Outgoing, request, now);
    const lines: HeaderLine[] = Array.isArray(headers) ? [...headers] : Object.entries(headers);
    const lacks = (wanted: string) => !lines.some(([name]) => name.toLowerCase() === wanted);
    const isLengthUnknown = 'rest' in answer || (isRelayed && request.method === 'HEAD');
    if (status !== 204 && status !== 304 && !isLengthUnknown && lacks('content-length'))
      lines.push(['content-length', String(body?.length ?? 0)]);
    if (lacks('date')) lines.push(['date', formatHttpDate(now)]);
    if (!keepAlive) lines.push(['connection', 'close']);
    // RFC 9110 §9.3.2: HEAD gets the headers of GET and no content.
    return {
      status,
      reason: reasonPhrase(status),
      headers: lines,
      body: request.method === 'HEAD' ? NO_BODY : (body ?? NO_BODY),
    };
  }
}

function serializeHead({ status, reason, headers }: InterimResponse): Buffer {
  const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
  return Buffer.from(`HTTP/1.1 ${status} ${reason}\r\n${lines}\r\n`, 'latin1');
}

/** Reads a body, and rejects as soon as it is known to be too large. */
export function readRequestBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = new Problem(413, 'The body is larger than 10 MB.');
    if (Number(request.headers['content-length']) > maxBytes) return reject(tooLarge);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) reject(tooLarge);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}
