import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { Client } from 'undici';
import type { Request } from '../http/message.ts';
import { type IncomingResponse, MAX_HEADER_BYTES } from './incoming-response.ts';

const toWire = (text: string) => Buffer.from(text).toString('latin1');

export async function viaUndici(request: Request, socket: Socket): Promise<IncomingResponse> {
  // The caller keeps the time, and ends the exchange by closing the socket.
  const limits = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: MAX_HEADER_BYTES };
  let used = false;
  const client = new Client(request.origin, {
    ...limits,
    connect(_options, done) {
      const usable = !used && !socket.destroyed;
      used = true;
      queueMicrotask(() =>
        usable
          ? done(null, socket)
          : done(socket.errored ?? Object.assign(new Error('closed'), { code: 'ECONNRESET' }), null),
      );
    },
  });
  const { statusCode, statusText, headers, body } = await client.request({
    method: request.method,
    path: request.target,
    headers: request.headers.flatMap(({ name, value }) => [name, toWire(value)]),
    body: request.body.length > 0 ? request.body : null,
    responseHeaders: 'raw',
    // Or undici adds `Connection: close` to a HEAD, whose headers would then differ from those of a GET.
    reset: false,
  });
  // A 304 may state the length of the body that it does not send (RFC 9110 §8.6). undici takes that for a cut one.
  const isEmpty = statusCode === 304 || statusCode === 204;
  if (isEmpty) body.on('error', () => {});
  return {
    status: statusCode,
    reason: statusText,
    headers: headers as unknown as string[],
    body: isEmpty ? Readable.from([]) : body,
  };
}
