import { BEARER, unauthenticated } from '../../auth/challenges.ts';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { randomId } from '../../auth/passwords.ts';
import type { Instance } from '../../gateway/routing.ts';
import { withHeaders, within } from '../../protocol/around.ts';
import { BoundedMap } from '../../protocol/bounded-map.ts';
import { cookiesOf } from '../../protocol/cookies.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { jsonResponse } from '../../protocol/plain.ts';
import type { Around, Resource } from '../../protocol/resource.ts';
import type { Shop } from '../../store/shop.ts';
import { logIn } from '../accounts/logins.ts';

/** What each of the two instances serves. They share the key that checks tokens, and not their memory. */
export function cluster(instance: Instance, shop: Shop, identity: Identity): Resource[] {
  const memory = new BoundedMap<string>(LIMITS.credentials);
  shop.registerResettable({ reset: () => memory.clear() });
  const byToken = identity.guard({ scope: 'profile' });

  const bySessionOrToken: Around = (request, next) => {
    if (request.method === 'OPTIONS' || request.headers.authorization !== undefined)
      return byToken(request, next);
    const id = cookiesOf(request).get('visit');
    const username = memory.get(id ?? '');
    if (username) return next({ ...request, caller: { username, role: 'customer', via: 'session' } });
    return Promise.reject(
      unauthenticated(
        id ? `Instance ${instance} has no such session in its memory.` : 'This needs a session or a token.',
        BEARER,
      ),
    );
  };

  const routes: Resource[] = [
    {
      path: '/cluster/login',
      handlers: {
        POST(request) {
          const [username, id] = [logIn(identity, request), `${instance}.${randomId()}`];
          memory.set(id, username, 0);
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
      around: bySessionOrToken,
      handlers: {
        GET: (request) =>
          jsonResponse(200, { username: callerOf(request).username, via: callerOf(request).via, instance }),
      },
    },
  ];
  return routes.map((route) =>
    within((request, next) => withHeaders(next(request), { 'x-served-by': instance }), route),
  );
}

/** Code on demand: a rule that a client downloads and runs. */
export const script: Resource = {
  path: '/scripts/postage.js',
  select: () => ({
    type: 'text/javascript',
    bytes: Buffer.from('export const postage = (total) => (total >= 5000 ? 0 : 495);\n'),
  }),
};
