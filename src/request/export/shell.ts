import { headerValue, type Request } from '../../http/message.ts';
import { urlOf } from '../../http/target.ts';
import { base64, bodyText, portableHeaders } from './portable.ts';

/** What a terminal would act on, or a paste would change. */
const FRAGILE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}“”„‘’]/u;

/** One word for bash or zsh, in which nothing is special. `{{` is split so the console sees no reference. */
function quote(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (!FRAGILE.test(text)) return `'${text.replaceAll("'", "'\\''").replace(/\{(?=\{)/g, "{''")}'`;
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" };
  const escaped = text.replace(
    new RegExp(`${FRAGILE.source}|[\\\\']`, 'gu'),
    (character) => named[character] ?? Buffer.from(character).toString('hex').replace(/../g, '\\x$&'),
  );
  return `$'${escaped}'`;
}

/** An argument cannot hold a zero byte, and a shell refuses a long one, so such a body is piped in. */
function bodyOf(request: Request): { text: string | undefined; pipe: string } {
  const text = bodyText(request);
  if (text !== undefined && !text.includes('\0') && request.body.length < 30_000) return { text, pipe: '' };
  return { text: undefined, pipe: `echo ${base64(request.body)} | base64 -d | ` };
}

function lines(first: string[], rest: string[]): string {
  return [first.join(' '), ...rest].join(' \\\n  ');
}

export function asCurl(request: Request): string {
  const { method, target } = request;
  const { text, pipe } = bodyOf(request);
  const hasBody = request.body.length > 0;
  const implied = hasBody ? 'POST' : 'GET';
  const flags = [
    ...(method === implied ? [] : method === 'HEAD' && !hasBody ? ['-I'] : ['-X', quote(method)]),
    ...(/[[\]{}]/.test(target) ? ['-g'] : []),
    ...(/\/\.\.?(\/|\?|$)/.test(target) ? ['--path-as-is'] : []),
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
  return (
    pipe +
    lines(
      ['curl', ...flags, quote(urlOf(request))],
      [
        ...[...headers, ...unwanted.map((name) => `${name}:`)].map((header) => `-H ${quote(header)}`),
        ...(hasBody ? [data] : []),
      ],
    )
  );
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
  const flags = /\/\.\.?(\/|\?|$)/.test(request.target) ? ['--path-as-is'] : [];
  return (
    pipe +
    lines(
      ['http', ...flags, quote(request.method), quote(urlOf(request))],
      [
        ...[...headers, ...overrides].map(quote),
        ...(hasBody && text !== undefined ? [`--raw=${quote(text)}`] : []),
      ],
    )
  );
}
