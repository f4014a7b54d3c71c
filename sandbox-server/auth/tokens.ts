import type { JWTPayload } from 'jose';
import type { Json } from '../control/messages.ts';
import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import { invalidToken } from './challenges.ts';
import { randomId } from './passwords.ts';

const TOKEN_LIFETIME_SECONDS = 900;
const ALGORITHM = 'ES256';
const AUDIENCE = 'shop';
/** A whole thumbprint would add 47 more characters to every token that a learner reads. */
const KEY_ID_LENGTH = 8;

export interface Claims extends JWTPayload {
  sub: string;
  jti: string;
  role?: string;
  /** Only a token that OAuth issued has these. `grant` is shared by all that come from one consent. */
  client_id?: string;
  scope?: string;
  grant?: string;
}

/** Signed JWTs. The key is made on first use, and lasts until the sandbox stops. */
export class Tokens {
  readonly #revoked = new BoundedMap<true>(LIMITS.credentials);
  /** Tokens issued while the clock was ahead, each with the number of resets by then. */
  readonly #issuedInFuture = new BoundedMap<number>(LIMITS.credentials);
  #resetCount = 0;
  #signer: ReturnType<typeof makeSigner> | undefined;

  reset(): void {
    this.#revoked.clear();
    this.#resetCount++;
  }

  /** By a token's `jti`, or by its `grant`. */
  revoke(id: string): void {
    this.#revoked.set(id, true, 0);
  }

  isRevoked(id: string | undefined): boolean {
    return this.#revoked.get(id ?? '') ?? false;
  }

  /** The members that RFC 6749 §5.1 gives a token response. */
  async issue(claims: Pick<Claims, 'sub' | 'role' | 'client_id' | 'scope' | 'grant'>, now: number) {
    const jti = randomId(4);
    if (now > Date.now()) this.#issuedInFuture.set(jti, this.#resetCount, 0);
    const token = await this.sign({ ...claims, aud: AUDIENCE, jti }, now);
    return { access_token: token, token_type: 'Bearer', expires_in: TOKEN_LIFETIME_SECONDS };
  }

  async sign(claims: JWTPayload, now: number): Promise<string> {
    const { jose, privateKey, kid } = await this.#keys();
    const iat = Math.floor(now / 1000);
    return new jose.SignJWT({ ...claims, iat, exp: iat + TOKEN_LIFETIME_SECONDS })
      .setProtectedHeader({ alg: ALGORITHM, kid })
      .sign(privateKey);
  }

  async verify(token: string, now: number): Promise<Claims> {
    const { jose, publicKey } = await this.#keys();
    const [, signature] = /^[\w-]+\.[\w-]+\.([\w-]*)$/.exec(token) ?? [];
    if (signature === undefined)
      throw invalidToken('That is not a JWT: one has three parts, joined by dots, and no quotes.');
    const forged = invalidToken(
      "The token's signature is not the shop's, or the token was changed after it was signed.",
    );
    // The last character has spare bits, so without this an edit to it could go unnoticed.
    if (Buffer.from(signature, 'base64url').toString('base64url') !== signature) throw forged;

    const { payload } = await jose
      .jwtVerify<Claims>(token, publicKey, {
        algorithms: [ALGORITHM],
        audience: AUDIENCE,
        currentDate: new Date(now),
      })
      .catch((error: unknown) => {
        if (error instanceof jose.errors.JWTExpired) throw invalidToken('The token has expired.');
        if (error instanceof jose.errors.JWTClaimValidationFailed)
          throw invalidToken("The token's aud is not this API.");
        throw forged;
      });
    // A reset turns the clock back, so a token issued while the clock was ahead would date from the future.
    const resetCountAtIssue = this.#issuedInFuture.get(payload.jti) ?? this.#resetCount;
    if (resetCountAtIssue < this.#resetCount)
      throw invalidToken('The token is from before the shop was reset. Get a new one.');
    if (this.isRevoked(payload.jti) || this.isRevoked(payload.grant))
      throw invalidToken('The token has been revoked.');
    return payload;
  }

  /** RFC 7517 §5 */
  async keySet(): Promise<Json> {
    const { jwk, kid } = await this.#keys();
    return { keys: [{ ...jwk, kid, alg: ALGORITHM, use: 'sig' }] };
  }

  #keys(): ReturnType<typeof makeSigner> {
    this.#signer ??= makeSigner();
    return this.#signer;
  }
}

async function makeSigner() {
  const jose = await import('jose');
  const { privateKey, publicKey } = await jose.generateKeyPair(ALGORITHM);
  const jwk = (await jose.exportJWK(publicKey)) as Record<string, string>;
  // A new key has a new id, which tells a client that its copy of the key set is out of date.
  const kid = (await jose.calculateJwkThumbprint(jwk)).slice(0, KEY_ID_LENGTH);
  return { jose, privateKey, publicKey, jwk, kid };
}
