import { isUtf8 } from 'node:buffer';
import type { Exchange } from '../http/message.ts';
import { byteSize } from '../text/phrases.ts';
import { escapeCharacter, printable } from '../text/printable.ts';
import { concatRows, type Rows, wrap } from './rows.ts';
import type { Style } from './style.ts';
import { type SyntaxToken, textRows } from './text-rows.ts';

/** Once escaped, a byte can take four characters. */
const MAX_SHOWN_BYTES = 16 * 1024 * 1024;
const NAMED_ESCAPES: Record<string, string> = { '\r': '\\r', '\n': '\\n\n', '\t': '\\t' };

/** The bytes on the socket, with line ends and all that is not text escaped. */
export function wireRows(exchange: Exchange, width: number, style: Style): Rows {
  const { sent, received } = exchange.wire ?? rebuildWire(exchange);
  const side = (verb: string, bytes: Uint8Array): Rows => {
    const caveat = exchange.wire ? '' : ", rebuilt from the sandbox's journal";
    const cut = bytes.length > MAX_SHOWN_BYTES ? `; the first ${byteSize(MAX_SHOWN_BYTES)} are shown` : '';
    const heading = wrap(style.bold(`${verb} ${bytes.length} bytes${caveat}${cut}`), width);
    return concatRows([
      heading,
      textRows(escapeBytes(Buffer.from(bytes.subarray(0, MAX_SHOWN_BYTES))), width, style, highlightEscapes),
    ]);
  };
  return concatRows([side('Sent', sent), [''], side('Received', received)]);
}

function escapeBytes(bytes: Buffer): string {
  const text = isUtf8(bytes)
    ? bytes.toString()
    : bytes.toString('latin1').replace(/[\x80-\xff]/g, escapeCharacter);
  return printable(text.replace(/[\r\n\t]/g, (character) => NAMED_ESCAPES[character] ?? character)).replace(
    /\n$/,
    '',
  );
}

function highlightEscapes(line: string): SyntaxToken[] {
  return Array.from(line.matchAll(/(\\x[\da-f]{2}|\\r)+(\\n$)?|\\n$/g), ({ 0: text, index }) => ({
    from: index,
    to: index + text.length,
    paint: 'faint',
  }));
}

function rebuildWire({ request, response }: Exchange): NonNullable<Exchange['wire']> {
  const message = (start: string, { headers, body }: Exchange['request' | 'response']) =>
    Buffer.concat([
      Buffer.from([start, ...headers.map(({ name, value }) => `${name}: ${value}`), '', ''].join('\r\n')),
      body,
    ]);
  return {
    sent: message(`${request.method} ${request.target} HTTP/${request.version ?? '1.1'}`, request),
    received: message(`HTTP/${response.version} ${response.status} ${response.reason}`, response),
  };
}
