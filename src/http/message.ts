export interface Header {
  name: string;
  value: string;
  /** The client put it there; the learner did not type it. */
  added?: boolean;
}

export interface Request {
  method: string;
  /** Scheme, host and port. */
  origin: string;
  /** Path and query, exactly as sent. It is kept apart from the origin so that nothing normalises it. */
  target: string;
  /** Only when it is not 1.1. */
  version?: string;
  headers: Header[];
  body: Uint8Array;
}

export interface Response {
  version: string;
  status: number;
  reason: string;
  headers: Header[];
  /** With any content coding undone. */
  body: Uint8Array;
  /** The size before the coding was undone, if there was one. */
  codedSize?: number;
  /** Why `body` is not simply the whole content. */
  flaw?: 'streaming' | 'limit' | 'truncated' | 'stalled' | 'cancelled' | 'undecodable' | 'lost';
}

/** How long each phase took, in ms. */
export type Timing = Record<'lookup' | 'connect' | 'tls' | 'wait' | 'receive', number>;

export interface Exchange {
  request: Request;
  response: Response;
  /** When the response came, in ms since 1970. */
  at: number;
  durationMs: number;
  /** Only the console's own exchanges have these. */
  wire?: { sent: Uint8Array; received: Uint8Array };
  timing?: Timing;
  /** Only exchanges from the journal have this: which of the sandbox's listeners it came to. */
  listener?: 'origin' | 'gateway' | 'secure' | 'insecure';
  /** Only exchanges from the journal have this, and only for the console's own requests. */
  own?: OwnRequest | undefined;
}

/** What the console knows of a request that it sent, and the server does not. */
export interface OwnRequest {
  /** It was sent to follow a redirect, automatically or by `:follow`. */
  isFollowed: boolean;
  /** It was sent as a page's `fetch` that did not ask for credentials. */
  omitsCredentials: boolean;
  /** The headers that the learner did not write, in lower case. */
  added: string[];
}

export const NO_BODY = new Uint8Array();

export const NO_RESPONSE: Response = {
  version: '1.1',
  status: 0,
  reason: 'No response',
  headers: [],
  body: NO_BODY,
};

export const METHODS = [
  'GET',
  'HEAD',
  'POST',
  'PUT',
  'PATCH',
  'DELETE',
  'OPTIONS',
  'QUERY',
  'TRACE',
  'CONNECT',
];

/** RFC 9110 §5.6.2: what a method or a header name is made of. */
export function isToken(text: string): boolean {
  return /^[!#$%&'*+.^_`|~\w-]+$/.test(text);
}

export function isNamed(header: Header, name: string): boolean {
  return header.name.toLowerCase() === name.toLowerCase();
}

export function headerValues({ headers }: { headers: Header[] }, name: string): string[] {
  return headers.filter((header) => isNamed(header, name)).map((header) => header.value);
}

/** RFC 9110 §5.3: repeated lines mean the same as one line with commas. */
export function headerValue(message: { headers: Header[] }, name: string): string | undefined {
  const values = headerValues(message, name);
  return values.length === 0 ? undefined : values.join(', ');
}

/** A header's name in its conventional case: `if-none-match` becomes `If-None-Match`. */
export function displayName(name: string): string {
  const special: Record<string, string> = {
    etag: 'ETag',
    www: 'WWW',
    te: 'TE',
    id: 'ID',
    ratelimit: 'RateLimit',
  };
  return name
    .toLowerCase()
    .replace(/[a-z]+/g, (word) =>
      Object.hasOwn(special, word) ? (special[word] ?? word) : word.charAt(0).toUpperCase() + word.slice(1),
    );
}

/** Header bytes arrive decoded as Latin-1. Most senders of non-ASCII text mean UTF-8, so that is tried first. */
export function headerFromWire(name: string, value: string): Header {
  const text = /[\x80-\xff]/.test(value) ? Buffer.from(value, 'latin1').toString() : value;
  return { name, value: text.includes('\ufffd') ? value : text };
}
