import { isForbiddenHeader, type WebPage } from '../../client/fetch-rules.ts';
import type { Request } from '../../http/message.ts';
import { urlOf } from '../../http/target.ts';
import { printableJson } from '../../text/printable.ts';
import { bytesOf } from '../bytes.ts';
import { base64, bodyText, portableHeaders } from './portable.ts';

/** For a `page`, it leaves out what only the browser may set, and says whether cookies go to other origins. */
export function asFetch(request: Request, page?: WebPage): string {
  const headers = portableHeaders(request).filter((header) => !(page && isForbiddenHeader(header)));
  // fetch takes header bytes one to a character. Pairs keep a repeated name; an object is easier to read.
  const pairs = headers.map(({ name, value }) => [printableJson(name), printableJson(bytesOf(value))]);
  const repeats = new Set(headers.map(({ name }) => name.toLowerCase())).size < headers.length;
  const listed = pairs.map((pair) => `    ${repeats ? `[${pair.join(', ')}]` : pair.join(': ')},\n`).join('');
  const text = bodyText(request);
  const body =
    text === undefined
      ? `Uint8Array.from(atob("${base64(request.body)}"), (c) => c.charCodeAt(0))`
      : printableJson(text);

  const members = [
    `method: ${printableJson(request.method)}`,
    ...(headers.length > 0 ? [`headers: ${repeats ? `[\n${listed}  ]` : `{\n${listed}  }`}`] : []),
    ...(request.body.length > 0 ? [`body: ${body}`] : []),
  ];
  if (page) members.push(`credentials: ${page.credentials ? '"include"' : '"same-origin"'}`);
  return `await fetch(${printableJson(urlOf(request))}, {\n${members.map((member) => `  ${member},\n`).join('')}});`;
}
