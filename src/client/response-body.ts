import { headerValue } from '../http/message.ts';
import { InvalidResponse } from './failure.ts';
import { MAX_HEAD_BYTES, type ResponseHead } from './response-head.ts';
import { ConnectionClosed, type SocketReader } from './socket-reader.ts';

/** RFC 9112 §7.1. Extensions mean nothing to us, so they are ignored (§7.1.1). */
const CHUNK_SIZE_LINE = /^([\da-f]+)[ \t]*(?:;|$)/i;

export interface FramedBody {
  /** The body without its framing. It throws if the body breaks off. */
  pieces: AsyncIterable<Buffer>;
  /** The content codings and then the transfer codings that are left to undo, in the order they were applied. */
  codings: string[];
}

/** Where a response's body ends, by the rules of RFC 9112 §6.3 in their order. */
export function frameBody(method: string, head: ResponseHead, reader: SocketReader): FramedBody {
  if (!hasBody(method, head.status)) return { pieces: readFixedLength(reader, 0), codings: [] };

  const transferCodings = lowerCaseMembers(headerValue(head, 'transfer-encoding'));
  const codings = [...lowerCaseMembers(headerValue(head, 'content-encoding')), ...transferCodings];
  if (transferCodings.at(-1) === 'chunked')
    return { pieces: readChunked(reader), codings: codings.slice(0, -1) };

  const length = headerValue(head, 'content-length');
  if (transferCodings.length > 0 || length === undefined) return { pieces: readToClose(reader), codings };
  return { pieces: readFixedLength(reader, parseLength(length)), codings };
}

function hasBody(method: string, status: number): boolean {
  const opensTunnel = method === 'CONNECT' && status < 300;
  return !(method === 'HEAD' || status < 200 || status === 204 || status === 304 || opensTunnel);
}

function lowerCaseMembers(list = ''): string[] {
  return list
    .split(',')
    .map((member) => member.trim().toLowerCase())
    .filter((member) => member !== '');
}

/** A length may be repeated, if it is the same each time. */
function parseLength(value: string): number {
  const stated = lowerCaseMembers(value);
  if (stated.length === 0 || !stated.every((length) => /^\d+$/.test(length)))
    throw new InvalidResponse('its Content-Length is not a number of bytes');
  if (new Set(stated.map(Number)).size > 1)
    throw new InvalidResponse('it has different values for Content-Length');
  return Number(stated[0]);
}

async function* readFixedLength(reader: SocketReader, length: number): AsyncGenerator<Buffer> {
  for (let left = length; left > 0; ) {
    const piece = await reader.read(left);
    left -= piece.length;
    yield piece;
  }
}

async function* readToClose(reader: SocketReader): AsyncGenerator<Buffer> {
  while ((await reader.peek()).length > 0) yield await reader.read(Number.POSITIVE_INFINITY);
}

async function* readChunked(reader: SocketReader): AsyncGenerator<Buffer> {
  for (let size = await readChunkSize(reader); size > 0; size = await readChunkSize(reader)) {
    yield* readFixedLength(reader, size);
    if ((await reader.readLine('\r\n'.length)) !== '')
      throw new InvalidResponse('a chunk is longer than its size');
  }
  await skipTrailers(reader);
}

async function readChunkSize(reader: SocketReader): Promise<number> {
  const line = await reader.readLine(MAX_HEAD_BYTES);
  const hex = CHUNK_SIZE_LINE.exec(line ?? '')?.[1];
  if (hex === undefined) throw new InvalidResponse('a chunk does not start with its size');
  return Number.parseInt(hex, 16);
}

/** Trailers are not merged into the headers (RFC 9112 §7.1.2). They stay in the record of the wire. */
async function skipTrailers(reader: SocketReader): Promise<void> {
  const end = reader.position + MAX_HEAD_BYTES;
  try {
    while (await reader.readLine(end - reader.position));
  } catch (error) {
    // RFC 9112 §8: the body is complete once its last chunk has come.
    if (!(error instanceof ConnectionClosed)) throw error;
  }
}
