import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { Incoming } from '../protocol/message.ts';
import { Problem } from '../protocol/problem.ts';
import { parseAuthorization, unauthenticated, WRONG_PASSWORD } from './challenges.ts';
import { constantTimeEqual, type Passwords, randomId, sha256 } from './passwords.ts';

const REALM = 'printer';
const NONCE_LIFETIME_MS = 5 * 60_000;

/** RFC 9110 §11.2. Names are returned in lower case. */
function parseAuthParams(credentials: string): Record<string, string | undefined> {
  const matches = credentials.matchAll(/([\w-]+) *= *(?:"([^"]*)"|([^\s,]*))/g);
  const pairs = Array.from(matches, ([, name = '', quoted, token]) => [name.toLowerCase(), quoted ?? token]);
  return Object.fromEntries(pairs);
}

/** Digest authentication (RFC 7616), with SHA-256. */
export class DigestAuth {
  readonly #nonces = new BoundedMap<{ issued: number; count: number }>(LIMITS.credentials);

  constructor(private readonly passwords: Passwords) {}

  reset(): void {
    this.#nonces.clear();
  }

  /** Returns the authenticated username, or throws a challenge. */
  identify({ method, target, headers, now }: Incoming): string {
    const [scheme, credentials] = parseAuthorization(headers.authorization);
    if (scheme !== 'digest')
      throw this.#challenge('The label printer takes Digest credentials, and no other kind.', now);
    const { username = '', nonce = '', uri, nc = '', cnonce, response = '' } = parseAuthParams(credentials);
    if (!cnonce || !/^[\da-f]{8}$/i.test(nc))
      throw this.#challenge('A Digest answer is worked out from this challenge. Let your client do it.', now);
    // RFC 7616 §3.4.6
    if (uri !== target)
      throw new Problem(400, 'The uri in the Digest answer is not the target of this request.');

    const hash = (...parts: string[]) => sha256(parts.join(':'));
    const isCorrect = (password: string) => {
      const ha1 = hash(username, REALM, password);
      const ha2 = hash(method, target);
      return constantTimeEqual(response, hash(ha1, nonce, nc, cnonce, 'auth', ha2));
    };
    if (!this.passwords.check(username, now, isCorrect)) throw this.#challenge(WRONG_PASSWORD, now);

    const nonceState = this.#nonces.get(nonce);
    const count = Number.parseInt(nc, 16);
    if (!nonceState || now - nonceState.issued > NONCE_LIFETIME_MS)
      throw this.#challenge('That nonce is too old.', now, true);
    if (count <= nonceState.count) throw this.#challenge('That answer has been used already.', now, true);
    nonceState.count = count;
    return username;
  }

  #challenge(detail: string, now: number, stale = false): Problem {
    const nonce = randomId(8);
    this.#nonces.set(nonce, { issued: now, count: 0 }, 0);
    return unauthenticated(
      detail,
      `Digest realm="${REALM}", qop="auth", algorithm=SHA-256, nonce="${nonce}"${stale ? ', stale=true' : ''}`,
    );
  }
}
