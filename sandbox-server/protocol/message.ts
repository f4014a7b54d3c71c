import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import type { Json } from '../control/messages.ts';

export interface FormPart {
  name: string;
  content: Buffer;
  /** Only a file has these. The name is as the client sent it, folders and all. */
  filename?: string;
  type?: string;
}

/** Who sent a request, and how they authenticated. */
export interface Caller {
  username: string;
  role: string;
  via: 'basic' | 'key' | 'token' | 'oauth' | 'session';
  /** Only an app is limited to these. */
  scopes?: string[] | undefined;
  tokenId?: string;
  csrfToken?: string;
}

export interface Incoming {
  method: string;
  /** The scheme and the Host that the client used. */
  origin: string;
  /** The path and query, as sent. */
  target: string;
  caller?: Caller;
  path: string;
  params: Record<string, string | undefined>;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** The parts of a multipart body, or why it has none. */
  form?: FormPart[] | Error | undefined;
  /** The sandbox's clock. */
  now: number;
}

export interface Outgoing {
  status: number;
  headers: Record<string, string>;
  body?: Buffer;
  /** The rest of a streamed body. */
  rest?: Readable;
  /** The connection is closed with no response, as if the server had crashed. */
  dropped?: boolean;
  /** What went wrong, for the server's log and never for the client. */
  cause?: string | undefined;
}

export const NO_BODY = Buffer.alloc(0);

export function serialize(value: Json): Buffer {
  return Buffer.from(JSON.stringify(value));
}

export function isObject(value: Json | undefined): value is { [name: string]: Json } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
