import { TextDecoder } from 'node:util';
import type { Json } from '../../sandbox-server/control/messages.ts';
import { withParameters } from './fields.ts';
import { type Header, headerValue } from './message.ts';

export type { Json };

export interface Content {
  headers: Header[];
  body: Uint8Array;
}

/** By the first two bytes of a byte-order mark, in hex. */
const BOM_CHARSETS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' };
const CHARSET_DECLARATION = /^\s*<.*?(?:encoding|charset)=["']?([\w-]+)/is;
const CHARSET_SNIFF_BYTES = 1024;
const BINARY_SNIFF_BYTES = 2048;
const TEXT_MEDIA_TYPE = /^text\/|json|xml|javascript|urlencoded|^multipart\//;
const BINARY_MEDIA_TYPE = /^(image|audio|video|font)\//;
const CONTROL_CHARACTER = /[^\t\n\r -\uffff]/;

export function mediaTypeOf(message: { headers: Header[] }): string | undefined {
  return headerValue(message, 'content-type')?.split(';')[0]?.trim().toLowerCase();
}

/** A byte-order mark first, then the charset parameter, then XML's or HTML's own declaration. */
function charsetOf(message: Content): string {
  const [first = 0, second = 0] = message.body;
  const fromBom = BOM_CHARSETS[Buffer.from([first, second]).toString('hex')];
  const fromHeader = withParameters(headerValue(message, 'content-type') ?? '').parameters.get('charset');
  const start = Buffer.from(message.body.subarray(0, CHARSET_SNIFF_BYTES)).toString('latin1');
  return fromBom ?? fromHeader ?? CHARSET_DECLARATION.exec(start)?.[1] ?? 'utf-8';
}

function textDecoderFor(message: Content): TextDecoder {
  try {
    return new TextDecoder(charsetOf(message));
  } catch {
    return new TextDecoder();
  }
}

/** A character that is still arriving is held back, so the text of a stream only ever grows. */
export function textOf(message: Content & { flaw?: string }): string {
  const decoder = textDecoderFor(message);
  // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
  return decoder.decode(message.body, {
    stream: message.flaw === 'streaming' || decoder.encoding === 'windows-1252',
  });
}

/** Sniffs the start of the body. With a text media type, over a third of it has to be NUL or undecodable. */
export function isBinary(message: Content): boolean {
  const sample = textOf({
    headers: message.headers,
    body: message.body.subarray(0, BINARY_SNIFF_BYTES),
    flaw: 'streaming',
  });
  const type = mediaTypeOf(message) ?? '';
  const invalidCount = sample.match(/[\0\ufffd]/g)?.length ?? 0;
  if (TEXT_MEDIA_TYPE.test(type)) return invalidCount > sample.length / 3 && !type.startsWith('multipart/');
  return invalidCount > 0 || BINARY_MEDIA_TYPE.test(type) || (CONTROL_CHARACTER.test(sample) && type !== '');
}

const jsonCache = new WeakMap<Uint8Array, Json | undefined>();

/** The body as JSON, whatever its `Content-Type`, or undefined if it is not JSON. */
export function jsonOf(message: Content): Json | undefined {
  if (!jsonCache.has(message.body)) jsonCache.set(message.body, tryJson(textOf(message)));
  return jsonCache.get(message.body);
}

export function tryJson(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function isJsonObject(value: Json | undefined): value is { [name: string]: Json } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A string as itself; anything else as JSON. */
export function asText(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
