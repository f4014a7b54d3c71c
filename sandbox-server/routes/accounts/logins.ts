import * as z from 'zod';
import { BEARER, unauthenticated, WRONG_PASSWORD } from '../../auth/challenges.ts';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { SESSION_SECONDS } from '../../auth/sessions.ts';
import { FORM_TYPE, JSON_TYPE } from '../../protocol/content.ts';
import { jsonResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import type { Incoming } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

export const loginSchema = z.strictObject({ username: z.string().max(100), password: z.string().max(200) });

const CLEAR_SESSION_COOKIE = 'sid=; Path=/; Max-Age=0';

/** Checks the credentials in a request's body, and returns the username. */
export function logIn({ passwords }: Identity, request: Incoming): string {
  const login = validate(loginSchema, parseRequestBody(request, [JSON_TYPE, FORM_TYPE]));
  if (!passwords.matches(login, request.now)) throw unauthenticated(WRONG_PASSWORD, BEARER);
  return login.username;
}

/** The routes that trade a password for a token or a session, and those that end one. */
export function logins({ accounts }: Shop, identity: Identity): Resource[] {
  const { tokens, sessions } = identity;

  const loginRoute = (path: string, cookieAttributes: (request: Incoming) => string): Resource => ({
    path,
    handlers: {
      POST(request) {
        const username = logIn(identity, request);
        sessions.end(request);
        const { id, csrfToken } = sessions.start(username, request.now);
        const cookie = `sid=${id}; Path=/; Max-Age=${SESSION_SECONDS}; ${cookieAttributes(request)}`;
        return jsonResponse(200, { username, csrfToken }, { 'set-cookie': cookie });
      },
    },
  });

  return [
    {
      path: '/tokens',
      handlers: {
        async POST(request) {
          const sub = logIn(identity, request);
          const role = accounts.get(sub)?.value.role ?? 'customer';
          return jsonResponse(200, await tokens.issue({ sub, role }, request.now));
        },
      },
    },
    {
      path: '/tokens/current',
      around: identity.guard(),
      handlers: {
        DELETE(request) {
          const { tokenId } = callerOf(request);
          if (!tokenId)
            throw new Problem(404, 'This request has no token to revoke. Send the token itself, as Bearer.');
          tokens.revoke(tokenId);
          return { status: 204, headers: {} };
        },
      },
    },
    {
      path: '/.well-known/jwks.json',
      handlers: { GET: async () => jsonResponse(200, await tokens.keySet()) },
    },
    loginRoute(
      '/login',
      ({ origin }) => `HttpOnly; SameSite=Lax${origin.startsWith('https:') ? '; Secure' : ''}`,
    ),
    // Scripts can read this cookie, and any site can have it sent.
    loginRoute('/flawed/login', () => 'SameSite=None; Secure'),
    {
      path: '/logout',
      handlers: {
        POST(request) {
          sessions.end(request);
          return { status: 204, headers: { 'set-cookie': CLEAR_SESSION_COOKIE } };
        },
      },
    },
    // It clears the cookie, but leaves the session valid on the server.
    {
      path: '/flawed/logout',
      handlers: { POST: () => ({ status: 204, headers: { 'set-cookie': CLEAR_SESSION_COOKIE } }) },
    },
    {
      path: '/printer',
      handlers: {
        GET: (request) =>
          jsonResponse(200, { username: identity.digest.identify(request), via: 'digest', labelsLeft: 240 }),
      },
    },
  ];
}
