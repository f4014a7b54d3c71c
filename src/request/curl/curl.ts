import { basic } from '../../http/credentials.ts';
import { type Draft, type Handling, MAX_REDIRECTS } from '../../http/draft.ts';
import { isToken } from '../../http/message.ts';
import { percentEncode } from '../../http/target.ts';
import { type Bytes, bytesOf, textIn, toBuffer } from '../bytes.ts';
import { HeaderList } from '../header-list.ts';
import { errorAt, type Span } from '../input-error.ts';
import { baseName, FORM_TYPE, multipart } from '../multipart.ts';
import { type Argument, type ParsedOptions, readOptions } from '../options.ts';
import { fileAt, type Scope } from '../scope.ts';
import { type Address, resolveAddress, withQuery } from '../url.ts';
import { dataOf, formPart, isData, type Read, urlEncoded } from './data.ts';
import { CURL_OPTIONS } from './options.ts';

/** The request that curl would send, given these arguments and this standard input. */
export function parseCurl(args: Argument[], input: Bytes | undefined, at: Span, scope: Scope): Draft {
  const options = readOptions('curl', args, CURL_OPTIONS);
  const read: Read = (path, span) => {
    if (path !== '-') return bytesOf(fileAt(textIn(path), span, scope));
    if (input === undefined)
      throw errorAt(
        span,
        'This reads standard input, and nothing is piped in. Name a file, or put the data here.',
      );
    return input;
  };

  const headers = new HeaderList();
  for (const { bytes, span } of options.all.filter(({ name }) => name === 'header')) {
    const lines = bytes.startsWith('@') ? read(bytes.slice(1), span).split(/\r?\n/).filter(Boolean) : [bytes];
    for (const line of lines) addHeader(textIn(line), span, headers);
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
  const named = upload && upload.bytes !== '-' ? percentEncode(baseName(textIn(upload.bytes))) : '';
  const target = withQuery(
    address.target.replace(/^([^?]*\/)(?=\?|$)/, `$1${named}`),
    percentEncode(textIn(query), /[^!-~]/gu),
  );

  const method = options.get('request');
  if (method && !isToken(method.bytes))
    throw errorAt(method.span, 'That is not a method. One looks like PUT.');
  const handling = handlingOf(options);
  const request = {
    method: method?.bytes ?? (options.get('head') ? 'HEAD' : content.method),
    origin: address.origin,
    target: percentEncode(textIn(options.get('request-target')?.bytes ?? target), /[^!-~]/gu),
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
  const from = (option: string, name: string, write = (text: string) => text) => {
    const given = options.get(option);
    const value = given && write(textIn(given.bytes));
    if (value === '') headers.remove(name);
    else if (given && value) headers.fallback(name, value, given.span);
  };
  const user = options.get('user');
  if (user && !user.bytes.includes(':'))
    throw errorAt(user.span, 'curl would ask for the password. Here, write it as user:password.');
  from('oauth2-bearer', 'Authorization', (token) => `Bearer ${token}`);
  if (!options.get('digest')) from('user', 'Authorization', basic);
  from('user-agent', 'User-Agent');
  from('referer', 'Referer', (url) => url.replace(/;auto$/, ''));
  from('range', 'Range', (range) => `bytes=${/^\d+$/.test(range) ? `${range}-` : range}`);
  from('compressed', 'Accept-Encoding', () => 'deflate, gzip, br');
  const cookies = options.all.filter(({ name, bytes }) => name === 'cookie' && bytes.includes('='));
  if (cookies[0])
    headers.fallback('Cookie', cookies.map(({ bytes }) => textIn(bytes)).join(';'), cookies[0].span);
}

function addressOf(options: ParsedOptions, at: Span, scope: Scope): Address {
  const [url, another] = [...options.positionals, ...options.all.filter(({ name }) => name === 'url')];
  if (!url) throw errorAt(at, 'This curl command has no URL.');
  if (another)
    throw errorAt(
      another.span,
      'curl would take this for a second URL. If it belongs to the value before it, put quotes around both.',
    );
  const typed = textIn(url.bytes);
  if (!options.get('globoff') && /\{[^{}]*\}|\[\w+-\w+(:\d+)?\]/.test(typed)) {
    throw errorAt(
      url.span,
      'curl would expand the braces or brackets in this URL, which the console does not. Fill them in, or add -g to send them as they are.',
    );
  }
  const address = resolveAddress(typed, scope, url.span, 'http');
  if (options.get('path-as-is')) return address;
  return { ...address, target: address.target.replace(/^[^?]*/, withoutDotSegments) };
}

/** RFC 3986 §5.2.4 */
function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return `/${[...kept, ...(/^\.\.?$/.test(segments.at(-1) ?? '') ? [''] : [])].join('/')}`;
}

function contentOf(
  options: ParsedOptions,
  headers: HeaderList,
  read: Read,
  scope: Scope,
): { method: string; body?: Bytes; query?: Bytes } {
  const data = dataOf(options.all, read);
  const fields = options.all.filter(({ name }) => name.startsWith('form'));
  const upload = options.get('upload-file');
  if (options.get('json'))
    for (const name of ['Content-Type', 'Accept']) headers.fallback(name, 'application/json');
  if (data !== undefined && options.get('get')) return { method: 'GET', query: data };

  const senders = [options.all.find(isData), fields[0], upload].filter((given) => given !== undefined);
  const clash = senders[1] ?? (senders[0] && (options.get('head') ?? options.get('range')));
  if (clash)
    throw errorAt(
      clash.span,
      `The console does not support --${clash.name} together with --${senders[0]?.name}.`,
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
    headers.fallback('Content-Type', type);
    return { method: 'POST', body };
  }
  if (data === undefined) return { method: 'GET' };
  headers.fallback('Content-Type', FORM_TYPE);
  if (data === '') headers.fallback('Content-Length', '0');
  return { method: 'POST', body: data };
}

function handlingOf(options: ParsedOptions): Handling {
  const number = (name: string) => {
    const given = options.get(name);
    if (given && !/^-?\d+(\.\d+)?$/.test(given.bytes)) throw errorAt(given.span, `--${name} takes a number.`);
    return given && Number(given.bytes);
  };
  const [most = -1, seconds] = [number('max-redirs'), number('max-time')];
  const [user = '', ...password] = textIn(options.get('user')?.bytes ?? '').split(':');
  return {
    verbatim: true,
    noCookies: !options.all.some(
      ({ name, bytes }) => name === 'cookie-jar' || (name === 'cookie' && !bytes.includes('=')),
    ),
    insecure: options.get('insecure') !== undefined,
    ...(options.get('location')
      ? { redirects: most < 0 ? MAX_REDIRECTS : Math.min(most, MAX_REDIRECTS) }
      : {}),
    ...(options.get('digest') && user ? { digest: { user, password: password.join(':') } } : {}),
    ...(seconds && seconds > 0 ? { timeoutMs: seconds * 1000 } : {}),
  };
}
