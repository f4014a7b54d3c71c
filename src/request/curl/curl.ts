import { basicAuthorization } from '../../http/credentials.ts';
import { type ClientOptions, type Draft, MAX_REDIRECTS } from '../../http/draft.ts';
import { isToken } from '../../http/message.ts';
import { percentEncode } from '../../http/target.ts';
import { type Bytes, bytesToText, toBuffer, toBytes } from '../bytes.ts';
import { HeaderList } from '../header-list.ts';
import { errorAt, type Span } from '../input-error.ts';
import { baseName, FORM_TYPE, multipart } from '../multipart.ts';
import { type Argument, type ParsedOptions, readOptions } from '../options.ts';
import { readFileOrThrow, type Scope } from '../scope.ts';
import { type Address, encodeForRequestLine, resolveAddress, withQuery } from '../url.ts';
import { dataOf, formPart, isData, type ReadFile, urlEncoded } from './data.ts';
import { CURL_OPTIONS } from './options.ts';

/** The request that curl would send, given these arguments and this standard input. */
export function parseCurl(args: Argument[], stdin: Bytes | undefined, at: Span, scope: Scope): Draft {
  const options = readOptions('curl', args, CURL_OPTIONS);
  const read: ReadFile = (path, span) => {
    if (path !== '-') return toBytes(readFileOrThrow(bytesToText(path), span, scope));
    if (stdin === undefined)
      throw errorAt(
        span,
        'This reads standard input, and nothing is piped in. Name a file, or put the data here.',
      );
    return stdin;
  };

  const headers = new HeaderList();
  for (const { bytes, span } of options.all.filter(({ name }) => name === 'header')) {
    const lines = bytes.startsWith('@') ? read(bytes.slice(1), span).split(/\r?\n/).filter(Boolean) : [bytes];
    for (const line of lines) addHeader(bytesToText(line), span, headers);
  }
  addOptionHeaders(options, headers);

  const address = addressOf(options, at, scope);
  const content = contentOf(options, headers, read, scope);
  const queries = options.all.filter(({ name }) => name === 'url-query');
  const query =
    content.query ??
    queries
      .map((given) => (given.bytes.startsWith('+') ? given.bytes.slice(1) : urlEncoded(given, read)))
      .join('&');
  const upload = options.get('upload-file');
  const uploadName = upload && upload.bytes !== '-' ? percentEncode(baseName(bytesToText(upload.bytes))) : '';
  // curl appends the name of an uploaded file to a path that ends in a slash.
  const withUploadName = address.target.replace(/^([^?]*\/)(?=\?|$)/, `$1${uploadName}`);
  const target = withQuery(withUploadName, encodeForRequestLine(bytesToText(query)));

  const method = options.get('request');
  if (method && !isToken(method.bytes))
    throw errorAt(method.span, 'That is not a method. One looks like PUT.');
  const handling = handlingOf(options);
  const request = {
    method: method?.bytes ?? (options.get('head') ? 'HEAD' : content.method),
    origin: address.origin,
    target: encodeForRequestLine(bytesToText(options.get('request-target')?.bytes ?? target)),
    ...(options.get('http1.0') ? { version: '1.0' } : {}),
    ...headers.finish(toBuffer(content.body ?? ''), address, scope.userAgent),
  };
  return {
    request,
    handling,
    notes: handling.noCookies ? [] : ["The console's own cookie jar was used in place of the cookie file."],
  };
}

/** `Name:` removes a header, and `Name;` sends it empty. */
function addHeader(line: string, span: Span, headers: HeaderList): void {
  const [, name, separator, value = ''] = /^([^:;]+)(:|;$)[ \t]*(.*)$/s.exec(line) ?? [];
  if (name === undefined) throw errorAt(span, 'A header is written "Name: value", in quotes.');
  if (separator === ':' && value === '') headers.remove(name);
  else headers.add(name, value, span);
}

function addOptionHeaders(options: ParsedOptions, headers: HeaderList): void {
  const mapOption = (option: string, name: string, format = (text: string) => text) => {
    const given = options.get(option);
    const value = given && format(bytesToText(given.bytes));
    if (value === '') headers.remove(name);
    else if (given && value) headers.addDefault(name, value, given.span);
  };
  const user = options.get('user');
  if (user && !user.bytes.includes(':'))
    throw errorAt(user.span, 'curl would ask for the password. Here, write it as user:password.');
  mapOption('oauth2-bearer', 'Authorization', (token) => `Bearer ${token}`);
  if (!options.get('digest')) mapOption('user', 'Authorization', basicAuthorization);
  mapOption('user-agent', 'User-Agent');
  mapOption('referer', 'Referer', (url) => url.replace(/;auto$/, ''));
  mapOption('range', 'Range', (range) => `bytes=${/^\d+$/.test(range) ? `${range}-` : range}`);
  mapOption('compressed', 'Accept-Encoding', () => 'deflate, gzip, br');
  const cookies = options.all.filter(({ name, bytes }) => name === 'cookie' && bytes.includes('='));
  if (cookies[0])
    headers.addDefault('Cookie', cookies.map(({ bytes }) => bytesToText(bytes)).join(';'), cookies[0].span);
}

function addressOf(options: ParsedOptions, at: Span, scope: Scope): Address {
  const [url, another] = [...options.positionals, ...options.all.filter(({ name }) => name === 'url')];
  if (!url) throw errorAt(at, 'This curl command has no URL.');
  if (another)
    throw errorAt(
      another.span,
      'curl would take this for a second URL. If it belongs to the value before it, put quotes around both.',
    );
  const typed = bytesToText(url.bytes);
  if (!options.get('globoff') && /\{[^{}]*\}|\[\w+-\w+(:\d+)?\]/.test(typed)) {
    throw errorAt(
      url.span,
      'curl would expand the braces or brackets in this URL, which the console does not. Fill them in, or add -g to send them as they are.',
    );
  }
  const address = resolveAddress(typed, scope, url.span, 'http');
  if (options.get('path-as-is')) return address;
  return { ...address, target: address.target.replace(/^[^?]*/, removeDotSegments) };
}

/** RFC 3986 §5.2.4 */
function removeDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  // A final dot segment leaves a trailing slash.
  if (/^\.\.?$/.test(segments.at(-1) ?? '')) kept.push('');
  return `/${kept.join('/')}`;
}

function contentOf(
  options: ParsedOptions,
  headers: HeaderList,
  read: ReadFile,
  scope: Scope,
): { method: string; body?: Bytes; query?: Bytes } {
  const data = dataOf(options.all, read);
  const fields = options.all.filter(({ name }) => name.startsWith('form'));
  const upload = options.get('upload-file');
  if (options.get('json'))
    for (const name of ['Content-Type', 'Accept']) headers.addDefault(name, 'application/json');
  if (data !== undefined && options.get('get')) return { method: 'GET', query: data };

  const bodyOptions = [options.all.find(isData), fields[0], upload].filter((given) => given !== undefined);
  const conflict = bodyOptions[1] ?? (bodyOptions[0] && (options.get('head') ?? options.get('range')));
  if (conflict)
    throw errorAt(
      conflict.span,
      `The console does not support --${conflict.name} together with --${bodyOptions[0]?.name}.`,
    );

  if (upload) return { method: 'PUT', body: read(upload.bytes, upload.span) };
  if (fields.length > 0) {
    const typed = headers.typed('content-type');
    const { type, body } = multipart(
      fields.map((field) => formPart(field, read)),
      scope.random(),
      typed?.value,
    );
    if (typed) typed.value = type;
    headers.addDefault('Content-Type', type);
    return { method: 'POST', body };
  }
  if (data === undefined) return { method: 'GET' };
  headers.addDefault('Content-Type', FORM_TYPE);
  if (data === '') headers.addDefault('Content-Length', '0');
  return { method: 'POST', body: data };
}

function handlingOf(options: ParsedOptions): ClientOptions {
  const number = (name: string) => {
    const given = options.get(name);
    if (given && !/^-?\d+(\.\d+)?$/.test(given.bytes)) throw errorAt(given.span, `--${name} takes a number.`);
    return given && Number(given.bytes);
  };
  const maxRedirects = number('max-redirs') ?? -1;
  const seconds = number('max-time');
  const [user = '', ...password] = bytesToText(options.get('user')?.bytes ?? '').split(':');
  return {
    verbatim: true,
    noCookies: !options.all.some(
      ({ name, bytes }) => name === 'cookie-jar' || (name === 'cookie' && !bytes.includes('=')),
    ),
    insecure: options.get('insecure') !== undefined,
    ...(options.get('location')
      ? { redirects: maxRedirects < 0 ? MAX_REDIRECTS : Math.min(maxRedirects, MAX_REDIRECTS) }
      : {}),
    ...(options.get('digest') && user ? { digest: { user, password: password.join(':') } } : {}),
    ...(seconds && seconds > 0 ? { timeoutMs: seconds * 1000 } : {}),
  };
}
