import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import { OAuthError } from './oauth-clients.ts';
import { randomId } from './passwords.ts';
import type { Tokens } from './tokens.ts';

/** What a user agreed to. */
export interface Grant {
  id: string;
  username: string;
  clientId: string;
  scope: string;
  challenge: string;
  redirectUri: string | undefined;
  nonce: string | undefined;
}

type GrantKind = 'code' | 'refresh token';
const LIFETIME_MS: Record<GrantKind, number> = { code: 10 * 60_000, 'refresh token': 30 * 24 * 3_600_000 };
const ESTIMATED_GRANT_BYTES = 500;

/** Authorization codes and refresh tokens. Each stands for a grant, and works once. */
export class Grants {
  readonly #credentials = new BoundedMap<{ grant: Grant; issued: number; used: boolean }>(LIMITS.credentials);

  constructor(private readonly tokens: Tokens) {}

  reset(): void {
    this.#credentials.clear();
  }

  issue(kind: GrantKind, grant: Grant, now: number): string {
    const credential = randomId(16);
    this.#credentials.set(
      `${kind} ${credential}`,
      { grant, issued: now, used: false },
      ESTIMATED_GRANT_BYTES,
    );
    return credential;
  }

  find(kind: GrantKind, credential: string): Grant | undefined {
    return this.#credentials.get(`${kind} ${credential}`)?.grant;
  }

  /** `check` throws to refuse, which leaves the credential unused. Reuse indicates theft (RFC 9700 §4.14.2). */
  redeem(kind: GrantKind, credential: string, now: number, check: (grant: Grant) => void): Grant {
    const entry = this.#credentials.get(`${kind} ${credential}`);
    const refuse = (why: string) => new OAuthError('invalid_grant', `That ${kind} ${why}.`);
    if (!entry) throw refuse('is not known');
    check(entry.grant);
    if (this.tokens.isRevoked(entry.grant.id)) throw refuse('has been revoked');
    if (entry.used) {
      this.tokens.revoke(entry.grant.id);
      throw refuse('was used before, so every token from the same consent is now revoked');
    }
    if (now - entry.issued > LIFETIME_MS[kind]) throw refuse('has expired');
    entry.used = true;
    return entry.grant;
  }
}
