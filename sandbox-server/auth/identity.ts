import { FORM_TYPE, mediaTypeOf } from '../protocol/content.ts';
import { cookiesOf } from '../protocol/cookies.ts';
import type { Caller, Incoming } from '../protocol/message.ts';
import { withHeaders } from '../protocol/middleware.ts';
import { Problem } from '../protocol/problem.ts';
import type { Middleware } from '../protocol/resource.ts';
import type { Shop } from '../store/shop.ts';
import {
  insufficientScope,
  parseAuthorization,
  parseBasicCredentials,
  unauthenticated,
  WRONG_PASSWORD,
} from './challenges.ts';
import { DigestAuth } from './digest.ts';
import { constantTimeEqual, Passwords, sha256 } from './passwords.ts';
import { Sessions } from './sessions.ts';
import { Tokens } from './tokens.ts';

interface AccessRule {
  /** The scope that an app's token needs. Without one, every app is refused. */
  scope?: string;
  role?: string;
  /** Throws a Problem to refuse. */
  check?(caller: Caller, request: Incoming): void;
  /** For `/flawed/` alone. */
  skipsCsrfCheck?: boolean;
}

/** Authenticates a request, from whichever kind of credential it has. */
export class Identity {
  readonly passwords = new Passwords();
  readonly digest = new DigestAuth(this.passwords);
  readonly tokens = new Tokens();
  readonly sessions = new Sessions();

  constructor(private readonly shop: Shop) {}

  reset(): void {
    for (const part of [this.passwords, this.digest, this.tokens, this.sessions]) part.reset();
  }

  /** Middleware that answers 401 if the caller is not authenticated, and 403 if they are not authorized. */
  guard({ scope, role, check, skipsCsrfCheck }: AccessRule = {}): Middleware {
    return async (request, next) => {
      if (request.method === 'OPTIONS') return next(request);
      const caller = await this.#identify(request);
      if (!skipsCsrfCheck) checkCsrf(caller, request);
      if (caller.scopes && !caller.scopes.includes(scope ?? '')) throw insufficientScope(scope);
      if (role && !caller.scopes && caller.role !== role)
        throw new Problem(403, `This is for the role ${role}, and yours is ${caller.role}.`);
      check?.(caller, request);
      return withHeaders(next({ ...request, caller }), { 'cache-control': 'no-store' });
    };
  }

  async #identify(request: Incoming): Promise<Caller> {
    const { authorization, 'x-api-key': key } = request.headers;
    const [scheme, credentials] = parseAuthorization(authorization);
    if (scheme === 'bearer') {
      const { sub, role = 'app', scope, jti } = await this.tokens.verify(credentials, request.now);
      return {
        username: sub,
        role,
        via: scope === undefined ? 'token' : 'oauth',
        scopes: scope?.split(' '),
        tokenId: jti,
      };
    }
    if (scheme === 'basic') {
      const login = parseBasicCredentials(credentials);
      if (!login) throw unauthenticated('After Basic comes name:password, encoded as base64.');
      if (!this.passwords.matches(login, request.now)) throw unauthenticated(WRONG_PASSWORD);
      return this.#account(login.username, 'basic');
    }
    if (authorization !== undefined)
      throw unauthenticated(
        'Authorization starts with a scheme and a space. This path takes Basic and Bearer.',
      );
    if (key !== undefined) {
      const owner = this.shop.apiKeys.all().find(({ hash }) => hash === sha256(String(key)))?.owner;
      if (!owner) throw unauthenticated('That API key is not known. It may have been deleted.');
      return this.#account(owner, 'key');
    }
    const session = this.sessions.find(request);
    if (session) return { ...this.#account(session.username, 'session'), csrfToken: session.csrfToken };
    throw unauthenticated(
      cookiesOf(request).has('sid')
        ? 'That session has ended, or never began.'
        : 'This needs credentials, and the request has none.',
    );
  }

  #account(username: string, via: Caller['via']): Caller {
    return { username, role: this.shop.accounts.get(username)?.value.role ?? 'customer', via };
  }
}

/** A browser sends cookies on cross-site requests too, so a write must also carry the session's CSRF token. */
function checkCsrf({ csrfToken }: Caller, request: Incoming): void {
  if (csrfToken === undefined || request.method === 'GET' || request.method === 'HEAD') return;
  const field =
    mediaTypeOf(request) === FORM_TYPE ? new URLSearchParams(request.body.toString()).get('csrf') : null;
  const given = request.headers['x-csrf-token'] ?? field;
  if (!constantTimeEqual(String(given), csrfToken))
    throw new Problem(
      'csrf',
      given === null
        ? 'The request has a session cookie and no CSRF token.'
        : "That is not this session's CSRF token.",
    );
}

/** For a route under `guard`. */
export function callerOf({ caller }: Incoming): Caller {
  if (!caller) throw new Error('The route has no guard.');
  return caller;
}
