import * as z from 'zod';
import { callerOf, type Identity } from '../../auth/identity.ts';
import { randomId, sha256 } from '../../auth/passwords.ts';
import { within } from '../../protocol/around.ts';
import { JSON_TYPE } from '../../protocol/content.ts';
import { listOf } from '../../protocol/lists/list.ts';
import type { Incoming } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource, Shape } from '../../protocol/resource.ts';
import { validate } from '../../protocol/validation.ts';
import type { Shop } from '../../store/shop.ts';

const MAX_KEYS = 20;
const schema = z.strictObject({ name: z.string().trim().min(1).max(100) });
const shape: Shape = { name: 'key', fields: { id: 'number', name: 'text', prefix: 'text' } };

/** A key is shown once. The shop keeps its hash, and enough of its start to tell it from the others. */
export function apiKeys({ apiKeys: table }: Shop, identity: Identity): Resource[] {
  const owned = (request: Incoming) =>
    table
      .all()
      .filter(({ owner }) => owner === callerOf(request).username)
      .map(({ id, name, prefix }) => ({ id, name, prefix }));

  const list: Resource = {
    path: table.path,
    select: (request) => listOf(owned(request), shape, request),
    actions: {
      POST: {
        accepts: [JSON_TYPE],
        schema,
        run(request, content) {
          const { name } = validate(schema, content);
          if (owned(request).length >= MAX_KEYS)
            throw new Problem(409, `An account has at most ${MAX_KEYS} keys. Delete one first.`);
          const key = `key_${randomId(16)}`;
          const shown = { id: table.nextId, name, prefix: key.slice(0, 10) };
          table.save({ ...shown, owner: callerOf(request).username, hash: sha256(key) }, request.now);
          return {
            kind: 'created',
            location: `${table.path}/${shown.id}`,
            selected: { value: { ...shown, key }, describes: true },
          };
        },
      },
    },
  };
  const item: Resource = {
    path: `${table.path}/:id`,
    select(request) {
      const value = owned(request).find(({ id }) => String(id) === request.params.id);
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
      // Otherwise whoever stole one could make more, and deleting it would not shut them out.
      if (via === 'key')
        throw new Problem(403, 'A key cannot manage keys. Use the name and password of its account.');
    },
  });
  return [within(guard, list), within(guard, item)];
}
