import { headerValue, type Request } from '../../http/message.ts';
import { urlOf } from '../../http/target.ts';
import { base64, bodyText, portableHeaders } from './portable.ts';

/** Characters that a terminal would act on, or that a paste would change. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}“”„‘’]/u;
const DOT_SEGMENT = /\/\.\.?(\/|\?|$)/;
const MAX_ARGUMENT_BYTES = 30_000;

/** One word for bash or zsh, in which nothing is special. `{{` is split so the console sees no reference. */
function quote(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (!NEEDS_ESCAPE.test(text)) return `'${text.replaceAll("'", "'\\''").replace(/\{(?=\{)/g, "{''")}'`;
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" };
  const escaped = text.replace(
    new RegExp(`${NEEDS_ESCAPE.source}|[\\\\']`, 'gu'),
    (character) => named[character] ?? Buffer.from(character).toString('hex').replace(/../g, '\\x$&'),
  );
  return `$'${escaped}'`;
}

/** An argument cannot hold a zero byte, and a shell refuses a long one, so such a body is piped in. */
function bodyOf(request: Request): { text: string | undefined; pipe: string } {
  const text = bodyText(request);
  if (text !== undefined && !text.includes('\0') && request.body.length < MAX_ARGUMENT_BYTES)
    return { text, pipe: '' };
  return { text: undefined, pipe: `echo ${base64(request.body)} | base64 -d | ` };
}

function joinContinued(first: string[], rest: string[]): string {
  return [first.join(' '), ...rest].join(' \\\n  ');
}

function curlMethodFlags(method: string, hasBody: boolean): string[] {
  const implied = hasBody ? 'POST' : 'GET';
  if (method === implied) return [];
  return method === 'HEAD' && !hasBody ? ['-I'] : ['-X', quote(method)];
}

export function asCurl(request: Request): string {
  const { method, target } = request;
  const { text, pipe } = bodyOf(request);
  const hasBody = request.body.length > 0;
  const flags = [
    ...curlMethodFlags(method, hasBody),
    ...(/[[\]{}]/.test(target) ? ['-g'] : []),
    ...(DOT_SEGMENT.test(target) ? ['--path-as-is'] : []),
    ...(target.startsWith('/') ? [] : ['--request-target', quote(target)]),
    ...(request.version === '1.0' ? ['--http1.0'] : []),
  ];
  const headers = portableHeaders(request).map(({ name, value }) =>
    value === '' ? `${name};` : `${name}: ${value}`,
  );
  // curl would add these, so where the request had none they are taken away.
  const unwanted = ['Accept', ...(hasBody ? ['Content-Type'] : [])].filter(
    (name) => headerValue(request, name) === undefined,
  );
  const data = text === undefined ? '--data-binary @-' : `--data-raw ${quote(text)}`;
  const removals = unwanted.map((name) => `${name}:`);
  const args = [...headers, ...removals].map((header) => `-H ${quote(header)}`);
  if (hasBody) args.push(data);
  return pipe + joinContinued(['curl', ...flags, quote(urlOf(request))], args);
}

export function asHttpie(request: Request): string {
  const { text, pipe } = bodyOf(request);
  const hasBody = request.body.length > 0;
  // A value that starts with = or @ would make a different separator out of the colon.
  const headers = portableHeaders(request).map(({ name, value }) =>
    value === '' ? `${name};` : `${name}:${value.replace(/^[=@]|(?<=\\)[:=@;]/g, '\\$&')}`,
  );
  const defaults = hasBody
    ? ['Accept', 'Content-Type'].filter(
        (name) =>
          !portableHeaders(request).some((header) => header.name.toLowerCase() === name.toLowerCase()),
      )
    : [];
  const overrides = defaults.map((name) => `${name}:${headerValue(request, name) ?? ''}`);
  const flags = DOT_SEGMENT.test(request.target) ? ['--path-as-is'] : [];
  const args = [...headers, ...overrides].map(quote);
  if (hasBody && text !== undefined) args.push(`--raw=${quote(text)}`);
  return pipe + joinContinued(['http', ...flags, quote(request.method), quote(urlOf(request))], args);
}
