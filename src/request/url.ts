import { unescape as percentDecode } from 'node:querystring';
import type { Request } from '../http/message.ts';
import { percentEncode } from '../http/target.ts';
import { errorAt, type Span } from './input-error.ts';

export type Address = Pick<Request, 'origin' | 'target'> & {
  /** The `user:password` before an @ in the URL. */
  userInfo?: string;
};

const LOCAL_HOST = /^(localhost|[\d.]{7,15}|\[[\da-f:]+\]|[\w.-]*:\d+)(?=[:/?]|$)/i;

/**
 * Resolves a typed URL or path. `span` is only for errors. With a `scheme`, as for curl, whatever
 * does not start with a slash starts with a host. The base is read only if it is needed.
 */
export function resolveAddress(typed: string, scope: { base: string }, span: Span, scheme?: string): Address {
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(typed)) return parseAbsoluteUrl(typed, span);
  if (LOCAL_HOST.test(typed) || (scheme && !typed.startsWith('/'))) {
    // As in HTTPie, `:3000/path` and `:/path` are short for localhost.
    const withHost = typed.replace(/^:(?=\d)/, 'localhost:').replace(/^:/, 'localhost');
    return parseAbsoluteUrl(`${scheme ?? 'http'}://${withHost}`, span);
  }
  const [, braced] = /^\{(\w+)\}/.exec(typed) ?? [];
  if (braced) throw errorAt(span, `A name takes two braces on each side: {{${braced}}}`);
  if (/^[\w-]+(\.[\w-]+)+\//.test(typed)) {
    throw errorAt(
      span,
      'This could be a host or a path. Start it with https:// for a host, or with / for a path.',
    );
  }
  const { origin, pathname } = new URL(scope.base);
  const prefix = pathname.replace(/\/$/, '');
  const path = typed.startsWith('/') ? typed : `/${typed}`;
  // A Location from the server already has the base's own path at its front.
  const hasPrefix = path.startsWith(prefix) && /^([/?]|$)/.test(path.slice(prefix.length));
  return { origin, target: asTarget(hasPrefix ? path : prefix + path) };
}

function parseAbsoluteUrl(url: string, span: Span): Address {
  const [, scheme = '', authority = '', rest = ''] = /^([^:]+):\/\/([^/?#]*)(.*)$/s.exec(url) ?? [];
  if (!/^https?$/i.test(scheme)) throw errorAt(span, `restdojo speaks http and https, not ${scheme}.`);
  if (!URL.canParse(`${scheme}://${authority}`))
    throw errorAt(span, `"${authority}" is not a host name and port.`);
  const { origin, username, password } = new URL(`${scheme}://${authority}`);
  const userInfo = username || password ? { userInfo: percentDecode(`${username}:${password}`) } : {};
  return { origin, target: asTarget(rest.startsWith('/') ? rest : `/${rest}`), ...userInfo };
}

/** Drops the fragment, which is never sent (RFC 9110 §7.1), and encodes only what a request line cannot carry. */
function asTarget(path: string): string {
  return encodeForRequestLine(path.replace(/#.*/s, ''));
}

/** Percent-encodes everything but visible ASCII. */
export function encodeForRequestLine(text: string): string {
  return percentEncode(text, /[^!-~]/gu);
}

export function withQuery(target: string, query: string): string {
  if (query === '') return target;
  if (!target.includes('?')) return `${target}?${query}`;
  return /[?&]$/.test(target) ? target + query : `${target}&${query}`;
}
