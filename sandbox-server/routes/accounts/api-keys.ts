import * as z from 'zod';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { randomId, sha256 } from '../../auth/passwords.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import { withMiddleware } from '../../protocol/middleware.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

const MAX_KEYS = 20;
const PREFIX_LENGTH = 10;
const schema = z.strictObject({ name: z.string().trim().min(1).max(100) });
const shape: Shape = { name: 'key', fields: { id: 'number', name: 'text', prefix: 'text' } };

/** A key is shown once. The shop stores only its hash, and a prefix that identifies it in a list. */
export function apiKeys({ apiKeys: table }: Shop, identity: Identity): Resource[] {
  const callerKeys = (request: Incoming) =>
    table
      .all()
      .filter(({ owner }) => owner === callerOf(request).username)
      .map(({ id, name, prefix }) => ({ id, name, prefix }));

  const list: Resource = {
    path: table.path,
    select: (request) => listOf(callerKeys(request), shape, request),
    actions: {
      POST: {
        accepts: [JSON_TYPE],
        schema,
        run(request, content) {
          const { name } = validate(schema, content);
          if (callerKeys(request).length >= MAX_KEYS)
            throw new Problem(409, `An account has at most ${MAX_KEYS} keys. Delete one first.`);
          const key = `key_${randomId(16)}`;
          const summary = { id: table.nextId, name, prefix: key.slice(0, PREFIX_LENGTH) };
          table.save({ ...summary, owner: callerOf(request).username, hash: sha256(key) }, request.now);
          return {
            kind: 'created',
            location: `${table.path}/${summary.id}`,
            selected: { value: { ...summary, key }, describes: true },
          };
        },
      },
    },
  };
  const item: Resource = {
    path: `${table.path}/:id`,
    select(request) {
      const value = callerKeys(request).find(({ id }) => String(id) === request.params.id);
      return value && { value, shape };
    },
    actions: {
      DELETE: {
        run({ params }) {
          table.delete(params.id ?? '');
          return { kind: 'deleted' };
        },
      },
    },
  };

  const guard = identity.guard({
    check({ via }) {
      // Otherwise a stolen key could create more keys, and revoking it would not end the access.
      if (via === 'key')
        throw new Problem(403, 'A key cannot manage keys. Use the name and password of its account.');
    },
  });
  return [withMiddleware(guard, list), withMiddleware(guard, item)];
}
