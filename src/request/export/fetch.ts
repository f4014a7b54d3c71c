import { isForbiddenHeader, type WebPage } from '../../client/fetch-rules.ts';
import type { Request } from '../../http/message.ts';
import { urlOf } from '../../http/target.ts';
import { printableJson } from '../../text/printable.ts';
import { toBytes } from '../bytes.ts';
import { base64, bodyText, portableHeaders } from './portable.ts';

/** For a `page`, it leaves out what only the browser may set, and says whether cookies go to other origins. */
export function asFetch(request: Request, page?: WebPage): string {
  const headers = portableHeaders(request).filter((header) => !(page && isForbiddenHeader(header)));
  // fetch takes header values as binary strings. Pairs keep a repeated name; an object is easier to read.
  const pairs = headers.map(({ name, value }) => [printableJson(name), printableJson(toBytes(value))]);
  const hasDuplicates = new Set(headers.map(({ name }) => name.toLowerCase())).size < headers.length;
  const entries = pairs.map(([name, value]) => (hasDuplicates ? `[${name}, ${value}]` : `${name}: ${value}`));
  const entryLines = entries.map((entry) => `    ${entry},\n`).join('');
  const headersLiteral = hasDuplicates ? `[\n${entryLines}  ]` : `{\n${entryLines}  }`;
  const text = bodyText(request);
  const body =
    text === undefined
      ? `Uint8Array.from(atob("${base64(request.body)}"), (c) => c.charCodeAt(0))`
      : printableJson(text);

  const members = [`method: ${printableJson(request.method)}`];
  if (headers.length > 0) members.push(`headers: ${headersLiteral}`);
  if (request.body.length > 0) members.push(`body: ${body}`);
  if (page) members.push(`credentials: ${page.credentials ? '"include"' : '"same-origin"'}`);
  const memberLines = members.map((member) => `  ${member},\n`).join('');
  return `await fetch(${printableJson(urlOf(request))}, {\n${memberLines}});`;
}
