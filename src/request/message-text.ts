import { basicAuthorization } from '../http/credentials.ts';
import type { Draft } from '../http/draft.ts';
import { isToken, METHODS } from '../http/message.ts';
import { type Bytes, bytesToText, toBuffer, toBytes } from './bytes.ts';
import { HeaderList } from './header-list.ts';
import { errorAt, type Span } from './input-error.ts';
import { FORM_TYPE } from './multipart.ts';
import { expand, expandJson, expandUrl } from './references.ts';
import { readFileOrThrow, type Scope } from './scope.ts';
import { checkTypography } from './typography.ts';
import { resolveAddress } from './url.ts';

const TARGET = String.raw`(?:[^\s{]+(?![^\s{])|\{\{[^{}\n]*\}\}|\{(?!\{[^{}\n]*\}\}))+`;
export const REQUEST_LINE = new RegExp(
  String.raw`^(?:([\w!#%&*+.^~-]+) +)?(${TARGET})(?: +HTTP/(\d(?:\.\d)?))?$`,
);
export const HEADER_LINE = /^\s*([^\s:="{/]+):(?!\/\/|=|\d+\/)[ \t]*(.*)$/s;
export const QUERY_LINE = /^\s*[?&]/;
export const COMMENT_LINE = /^\s*(#|\/\/)/;
const RESPONSE_HANDLER = /^> (\{%|\S+\.js$)|^>>!? \S/;

/**
 * Parses a request written as an HTTP message. A `raw` one, which has its HTTP version and is not in a .http file,
 * is sent verbatim. Any other gets the conveniences of editors' REST clients.
 */
export function parseMessage([first, ...lines]: [Span, ...Span[]], raw: boolean, scope: Scope): Draft {
  const [, typedMethod = 'GET', typedTarget = '', version] = REQUEST_LINE.exec(first.text.trim()) ?? [];
  const notes =
    version && !version.startsWith('1')
      ? [`The console speaks HTTP/1.1, so that was sent in place of HTTP/${version}.`]
      : [];
  const url = { text: typedTarget, at: first.at + first.text.lastIndexOf(typedTarget) };
  let target = expandUrl(url, scope);

  const headers = new HeaderList();
  const headEnd = lines.findIndex(({ text }) => text === '' || /^\s*(\{(?!\{)|\[)/.test(text));
  const headerLines = headEnd < 0 ? lines : lines.slice(0, headEnd);
  const bodyLines = headEnd < 0 ? [] : lines.slice(headEnd);
  for (const line of headerLines) {
    if (COMMENT_LINE.test(line.text)) continue;
    checkTypography(line, { prose: true });
    if (QUERY_LINE.test(line.text))
      target += expandUrl(line, scope)
        .trim()
        .replace(/ HTTP\/1\.1$/, '');
    else addHeader(line, headers, raw, scope);
  }
  if (!isToken(typedMethod)) throw errorAt(first, `"${typedMethod}" is not a method.`);

  const type = headers.typed('content-type')?.value.toLowerCase() ?? '';
  let body = parseBody(bodyLines, type, raw, scope);
  if (/chunked/i.test(headers.typed('transfer-encoding')?.value ?? '')) body = decodeChunked(body);
  if (!raw) headers.addDefault('User-Agent', scope.userAgent);

  const address = resolveAddress(target === '*' ? '/' : target, scope, url);
  const request = {
    method: raw || !METHODS.includes(typedMethod.toUpperCase()) ? typedMethod : typedMethod.toUpperCase(),
    origin: address.origin,
    target: target === '*' ? target : address.target,
    ...(version === '1.0' ? { version } : {}),
    ...headers.finish(toBuffer(body), address),
  };
  return { request, notes, handling: raw ? { verbatim: true, noCookies: true } : {} };
}

function addHeader(line: Span, headers: HeaderList, raw: boolean, scope: Scope): void {
  const [, name, typed = ''] = HEADER_LINE.exec(line.text) ?? /^([^\s:]+):(.*)$/.exec(line.text) ?? [];
  if (name === undefined)
    throw errorAt(line, 'A header line is "Name: value". A body comes after an empty line.');
  const value = expand({ text: typed, at: line.at + line.text.length - typed.length }, scope);
  // Editors' clients encode `Basic user:password` and `Basic user password`.
  const [, user, password] =
    (!raw && /^authorization$/i.test(name) && /^Basic +([^\s:]+)[ :](.*)$/.exec(value)) || [];
  headers.add(name, user === undefined ? value : basicAuthorization(`${user}:${password}`), line);
}

function parseBody(all: Span[], type: string, raw: boolean, scope: Scope): Bytes {
  const isBlankOrComment = ({ text }: Span) => text === '' || (!raw && /^(# |#$|\/\/ )/.test(text));
  const start = all.findIndex(({ text }) => text !== '');
  const end = all.findLastIndex((line) => !isBlankOrComment(line)) + 1;
  const lines = all.slice(Math.max(0, start), end);
  const isJson = type.includes('json') || (type === '' && /^\s*[{[]/.test(lines[0]?.text ?? ''));
  if (isJson)
    checkTypography(
      { text: lines.map(({ text }) => text).join('\n'), at: lines[0]?.at ?? 0 },
      { prose: true },
    );
  const pieces = lines.map((line) => {
    if (RESPONSE_HANDLER.test(line.text) && !raw) {
      throw errorAt(
        line,
        'The console runs no response handlers. Name the request with "# @name login", and use {{login.response.body.token}}.',
      );
    }
    const [, atSign, path] = /^<(@)? (.+)$/.exec(line.text) ?? [];
    if (path !== undefined)
      return includeFile(expand({ ...line, text: path }, scope), atSign !== undefined, line, scope);
    return toBytes(isJson ? expandJson(line, scope) : expand(line, scope));
  });
  if (type.startsWith('multipart/') && pieces.length > 1) return `${pieces.join('\r\n')}\r\n`;
  return type.startsWith(FORM_TYPE) && !raw && pieces.length > 1
    ? pieces.map((piece) => piece.trim()).join('')
    : pieces.join('\n');
}

/** `< file`, or `<@ file` to fill in its references. A data URL carries bytes that text cannot. */
function includeFile(path: string, expandsReferences: boolean, line: Span, scope: Scope): Bytes {
  const [, base64] = /^data:[^,]*;base64,(.*)$/.exec(path) ?? [];
  const bytes = toBytes(
    base64 === undefined ? readFileOrThrow(path, line, scope) : Buffer.from(base64, 'base64'),
  );
  return expandsReferences ? toBytes(expand({ text: bytesToText(bytes), at: line.at }, scope)) : bytes;
}

/** The client frames a chunked body itself (RFC 9112 §7.1), so framing that was typed out is taken off. */
function decodeChunked(body: Bytes): Bytes {
  let content = '';
  for (let at = 0; ; ) {
    const [line, hex = ''] = /^([\da-f]{1,7})(?:\n|$)/i.exec(body.slice(at, at + 9)) ?? [];
    if (line === undefined) return body;
    const size = Number.parseInt(hex, 16);
    if (size === 0) return at + line.length === body.length ? content : body;
    content += body.slice(at + line.length, at + line.length + size);
    at += line.length + size + 1;
  }
}
