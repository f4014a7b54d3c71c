import { createHash } from 'node:crypto';
import type { ClientOptions } from '../http/draft.ts';
import { type Exchange, headerValues } from '../http/message.ts';

const HASHES: Record<string, string> = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' };
const AUTH_PARAM = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g;
/** Each nonce is used for one request only. */
const NONCE_COUNT = '00000001';

/** The Authorization value that answers a Digest challenge (RFC 7616 §3.4), if there is one that we support. */
export function digestAnswer(
  { request, response }: Exchange,
  { user, password }: NonNullable<ClientOptions['digest']>,
  cnonce: string,
): string | undefined {
  const challenges = headerValues(response, 'www-authenticate').flatMap((value) =>
    value.split(/(?:^|,\s*)Digest\s+/i).slice(1),
  );
  for (const challenge of challenges) {
    const given = parseAuthParams(challenge);
    const [, hashName = '', sessionSuffix] = /^(.*?)(-sess)?$/i.exec(given.get('algorithm') ?? 'MD5') ?? [];
    const algorithm = HASHES[hashName.toUpperCase()];
    const { realm = '', nonce, opaque } = Object.fromEntries(given);
    const qops = given.get('qop')?.split(/\s*,\s*/);
    if (algorithm === undefined || nonce === undefined || (qops && !qops.includes('auth'))) continue;

    const hash = (...parts: string[]) => createHash(algorithm).update(parts.join(':')).digest('hex');
    const credentialsHash = hash(user, realm, password);
    const ha1 = sessionSuffix ? hash(credentialsHash, nonce, cnonce) : credentialsHash;
    const ha2 = hash(request.method, request.target);
    const qopParts = qops ? [NONCE_COUNT, cnonce, 'auth'] : [];
    const quoted = {
      username: given.get('userhash') === 'true' ? hash(user, realm) : user,
      realm,
      nonce,
      uri: request.target,
      ...(qops ? { cnonce } : {}),
      response: hash(ha1, nonce, ...qopParts, ha2),
      ...(opaque === undefined ? {} : { opaque }),
    };
    const echoed = ['algorithm', 'userhash'].filter((name) => given.has(name));
    const tokens = [
      ...(qops ? [`nc=${NONCE_COUNT}`, 'qop=auth'] : []),
      ...echoed.map((name) => `${name}=${given.get(name)}`),
    ];
    const parameters = Object.entries(quoted).map(([name, value]) => `${name}=${quotedString(value)}`);
    return `Digest ${[...parameters, ...tokens].join(', ')}`;
  }
  return undefined;
}

/** By lower-case name. The first of each name wins, since another scheme's parameters may follow. */
function parseAuthParams(challenge: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, token = ''] of challenge.matchAll(AUTH_PARAM)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, '$1') ?? token);
  }
  return parameters;
}

/** RFC 9110 §5.6.4 */
function quotedString(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`;
}
