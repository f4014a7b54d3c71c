import { tryJson } from '../http/body.ts';
import type { Request } from '../http/message.ts';
import { percentEncode, queryOf, urlOf } from '../http/target.ts';
import { bodyText, portableHeaders } from '../request/export/portable.ts';
import { REFERENCE } from '../request/references.ts';
import { withQuery } from '../request/url.ts';

export const FORM_FIELDS = [
  { name: 'Method', help: 'GET, POST, PUT, PATCH or DELETE', multiline: false },
  { name: 'URL', help: 'a path such as /products/1, or a whole URL', multiline: false },
  { name: 'Query', help: 'name=value, one to a line', multiline: true },
  { name: 'Headers', help: 'Name: value, one to a line', multiline: true },
  { name: 'Body', help: 'JSON or any other text; "< FILE" sends a file', multiline: true },
] as const;

/** The text of each of `FORM_FIELDS`, filled in from a request if there is one. */
export function formFrom(request: Request | undefined, base: string): string[] {
  if (!request) return ['GET', '', '', '', ''];
  const url = request.origin === new URL(base).origin ? request.target : urlOf(request);
  const query = Array.from(queryOf(request), ([name, value]) => `${name}=${value}`);
  const headers = portableHeaders(request).filter(({ name, added }) => !(added && name === 'Cookie'));
  return [
    request.method,
    url.replace(/\?.*/s, ''),
    query.join('\n'),
    headers.map(({ name, value }) => `${name}: ${value}`).join('\n'),
    bodyText(request) ?? '',
  ];
}

/** The form as console input, so that it is parsed and added to the history like anything typed. */
export function formText([method = '', url = '', query = '', headers = '', body = '']: string[]): string {
  const lines = (text: string) =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  const encode = (text: string) =>
    text.replace(new RegExp(`${REFERENCE.source}|.`, 'gsu'), (part, name?: string) =>
      name ? part : percentEncode(part),
    );
  const pairs = lines(query).map((line) => line.split(/=(.*)/s, 2).map(encode).join('='));
  const isJson = tryJson(body) !== undefined || /^\s*[{[]/.test(body);
  const needsContentType = body.trim() !== '' && !/^\s*content-type:/im.test(headers);
  const contentType = needsContentType ? [`Content-Type: ${isJson ? 'application/json' : 'text/plain'}`] : [];
  // Spaces inside a `{{reference}}` are left alone.
  const encodedUrl = url.trim().replace(/ (?![^{]*\}\})/g, '%20');
  const target = withQuery(encodedUrl || '/', pairs.join('&'));
  const requestLine = `${method.trim().toUpperCase() || 'GET'} ${target}`;
  return [requestLine, ...lines(headers), ...contentType, '', body].join('\n').trim();
}
