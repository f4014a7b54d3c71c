import { Problem } from '../protocol/problem.ts';

export const BEARER = 'Bearer realm="shop"';

/** RFC 9110 §15.5.2: a 401 always says how to authenticate. */
export function unauthenticated(detail: string, challenge = `Basic realm="shop", ${BEARER}`): Problem {
  return new Problem(401, detail, { headers: { 'www-authenticate': challenge } });
}

/** RFC 6750 §3.1 */
export function invalidToken(detail: string): Problem {
  return unauthenticated(detail, `${BEARER}, error="invalid_token"`);
}

export function insufficientScope(scope: string | undefined): Problem {
  const detail = scope ? `This needs a token with the scope ${scope}.` : 'No scope lets an app do this.';
  const scopeParameter = scope ? `, scope="${scope}"` : '';
  const challenge = `${BEARER}, error="insufficient_scope"${scopeParameter}`;
  return new Problem(403, detail, { headers: { 'www-authenticate': challenge } });
}

export const WRONG_PASSWORD = 'The name or the password is wrong.';

/** The scheme in lower case, and what follows it. */
export function parseAuthorization(authorization = ''): [scheme: string, credentials: string] {
  const [, scheme = '', credentials = ''] = /^(\S*) *(.*)$/.exec(authorization) ?? [];
  return [scheme.toLowerCase(), credentials];
}

/** RFC 7617 §2 */
export function parseBasicCredentials(encoded: string): { username: string; password: string } | undefined {
  const text = /^[A-Za-z\d+/]+={0,2}$/.test(encoded) ? Buffer.from(encoded, 'base64').toString() : '';
  const [, username, password = ''] = /^([^:]*):(.*)$/s.exec(text) ?? [];
  return username === undefined ? undefined : { username, password };
}
