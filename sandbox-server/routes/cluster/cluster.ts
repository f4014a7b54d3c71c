import { BEARER, unauthenticated } from '../../auth/challenges.ts';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { randomId } from '../../auth/passwords.ts';
import type { Instance } from '../../gateway/routing.ts';
import { BoundedMap } from '../../protocol/bounded-map.ts';
import { cookiesOf } from '../../protocol/cookies.ts';
import { jsonResponse } from '../../protocol/handler-helpers.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { withHeaders, withMiddleware } from '../../protocol/middleware.ts';
import type { Middleware, Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { logIn } from '../accounts/logins.ts';

/** What each of the two instances serves. They share the key that checks tokens, but not their sessions. */
export function cluster(instance: Instance, shop: Shop, identity: Identity): Resource[] {
  const usernameBySession = new BoundedMap<string>(LIMITS.credentials);
  shop.registerResettable({ reset: () => usernameBySession.clear() });
  const tokenGuard = identity.guard({ scope: 'profile' });

  const sessionOrTokenGuard: Middleware = (request, next) => {
    if (request.method === 'OPTIONS' || request.headers.authorization !== undefined)
      return tokenGuard(request, next);
    const id = cookiesOf(request).get('visit');
    const username = usernameBySession.get(id ?? '');
    if (username) return next({ ...request, caller: { username, role: 'customer', via: 'session' } });
    const detail = id
      ? `Instance ${instance} has no such session in its memory.`
      : 'This needs a session or a token.';
    return Promise.reject(unauthenticated(detail, BEARER));
  };

  const routes: Resource[] = [
    {
      path: '/cluster/login',
      handlers: {
        POST(request) {
          const username = logIn(identity, request);
          const id = `${instance}.${randomId()}`;
          usernameBySession.set(id, username, 0);
          return jsonResponse(
            200,
            { username, instance },
            { 'set-cookie': `visit=${id}; Path=/cluster; HttpOnly; SameSite=Lax` },
          );
        },
      },
    },
    {
      path: '/cluster/me',
      around: sessionOrTokenGuard,
      handlers: {
        GET: (request) =>
          jsonResponse(200, { username: callerOf(request).username, via: callerOf(request).via, instance }),
      },
    },
  ];
  const addServedBy: Middleware = (request, next) => withHeaders(next(request), { 'x-served-by': instance });
  return routes.map((route) => withMiddleware(addServedBy, route));
}

/** Code on demand: a rule that a client downloads and runs. */
export const postageScript: Resource = {
  path: '/scripts/postage.js',
  select: () => ({
    type: 'text/javascript',
    bytes: Buffer.from('export const postage = (total) => (total >= 5000 ? 0 : 495);\n'),
  }),
};
