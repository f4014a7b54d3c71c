import { request as httpRequest, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex, Readable } from 'node:stream';
import { headerValue, type Request } from '../http/message.ts';
import { type IncomingResponse, MAX_HEADER_BYTES } from './incoming-response.ts';

/** undici refuses these, or would send something else. */
export function needsPlainSocket(request: Request): boolean {
  const refused = [
    'expect',
    'transfer-encoding',
    'upgrade',
    'keep-alive',
    'connection',
    'host',
    'content-length',
  ];
  return (
    refused.some((name) => headerValue(request, name) !== undefined) ||
    request.version !== undefined ||
    request.target === '*' ||
    request.method === 'CONNECT'
  );
}

/** Writes the request exactly, and has Node's client read the answer. What that client writes is dropped. */
export function viaPlainSocket(request: Request, socket: Socket): Promise<IncomingResponse> {
  const reader = new Duplex({ read: () => socket.resume(), write: (_chunk, _encoding, done) => done() });
  socket.on('data', (chunk) => reader.push(chunk) || socket.pause());
  socket.on('end', () => reader.push(null)).on('error', (error) => reader.destroy(error));
  socket.on('close', () => socket.readableEnded || reader.destroy());
  socket.write(serialize(request));

  return new Promise((resolve, reject) => {
    const arrive = (body: Readable, { statusCode = 0, statusMessage = '', rawHeaders }: IncomingMessage) =>
      resolve({ status: statusCode, reason: statusMessage, headers: rawHeaders, body });
    const method = request.method === 'HEAD' ? 'HEAD' : 'GET';
    httpRequest({ method, createConnection: () => reader, maxHeaderSize: MAX_HEADER_BYTES })
      .on('response', (response) => arrive(response, response))
      .on('upgrade', (response) => arrive(Readable.from([]), response))
      .on('error', reject)
      .end();
  });
}

function serialize(request: Request): Buffer {
  const { method, target, version = '1.1', headers, body } = request;
  const has = (name: string) => headerValue(request, name) !== undefined;
  const chunked = /chunked\s*$/i.test(headerValue(request, 'transfer-encoding') ?? '');
  const lines = [
    `${method} ${target} HTTP/${version}`,
    ...(has('host') ? [] : [`Host: ${new URL(request.origin).host}`]),
    ...headers.map(({ name, value }) => `${name}: ${value}`.trimEnd()),
    ...(body.length > 0 && !chunked && !has('content-length') ? [`Content-Length: ${body.length}`] : []),
  ];
  const chunk = body.length > 0 ? [`${body.length.toString(16)}\r\n`, body, '\r\n'] : [];
  const parts = [`${lines.join('\r\n')}\r\n\r\n`, ...(chunked ? [...chunk, '0\r\n\r\n'] : [body])];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}
