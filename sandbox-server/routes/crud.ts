import { isDeepStrictEqual } from 'node:util';
import type * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { JSON_TYPE, mediaTypeOf } from '../protocol/content.ts';
import { JSON_PATCH_TYPE, jsonPatch } from '../protocol/json-patch.ts';
import { listOf, searchAction } from '../protocol/lists/list.ts';
import { MERGE_PATCH_TYPE, mergePatch } from '../protocol/merge-patch.ts';
import { type Incoming, isObject } from '../protocol/message.ts';
import type { Action, Data, Outcome, Resource, Shape } from '../protocol/resource.ts';
import { invalidFields, validate } from '../protocol/validation.ts';
import type { Identified, Stored, Table } from '../store/table.ts';
import type { Trash } from '../store/trash.ts';

interface Collection<T extends Identified, Fields> {
  table: Table<T>;
  shape: Shape;
  /** What a client may set. */
  schema: z.ZodType<Fields>;
  /** The id that a path segment stands for, if a PUT may create it. */
  parseId(segment: string): T['id'] | undefined;
  /** Without it the server generates no ids, so the collection takes no POST. */
  newId?(): T['id'];
  /** Makes the record to store. Throws a Problem to refuse. */
  build(id: T['id'], fields: Fields, current: T | undefined, now: number): T;
  /** Fields that `build` computes on every write. A client may send them back, and they are ignored. */
  derived?: string[];
  /** Where a deleted record goes. Without it there is no DELETE. */
  trash?: Trash;
  /** Throws a Problem to refuse, or deletes what depends on the record. */
  beforeDelete?(current: T, request: Incoming): void;
  guarded?: boolean;
  headers?: Record<string, string>;
}

export function numericId(segment: string): number | undefined {
  return /^[1-9]\d{0,8}$/.test(segment) ? Number(segment) : undefined;
}

/** The routes of a collection: the list, its search, and an item. */
export function crud<T extends Identified, Fields>(
  collection: Collection<T, Fields>,
): [list: Resource, search: Resource, item: Resource] {
  const { table, shape, schema, newId, trash, headers = {} } = collection;
  const selectedFrom = ({ value, modified }: Stored<T>): Data => ({ value, modified, shape, headers });

  function save(id: T['id'], content: Json, now: number): Outcome {
    const current = table.get(id)?.value;
    const fields = validate(schema, withoutEchoedFields(content, current ?? { id }, collection));
    const selected = selectedFrom(table.save(collection.build(id, fields, current, now), now));
    if (current) return { kind: 'updated', selected };
    trash?.forget(`${table.path}/${id}`);
    return { kind: 'created', location: `${table.path}/${id}`, selected };
  }

  /** `write` has already answered 404 unless the record is there, or its id is one to create. */
  function withItemId(run: (id: T['id'], request: Incoming, content: Json) => Outcome): Action['run'] {
    return (request, content) => {
      const segment = request.params.id;
      const id = table.get(segment)?.value.id ?? collection.parseId(segment ?? '');
      return run(id as T['id'], request, content);
    };
  }

  const search = searchAction(() => table.all(), shape);
  const list: Resource = {
    path: table.path,
    select(request) {
      const page = listOf(table.all(), shape, request);
      return { ...page, headers: { ...page.headers, ...headers } };
    },
    actions: {
      ...(newId
        ? { POST: { accepts: [JSON_TYPE], schema, run: ({ now }, content) => save(newId(), content, now) } }
        : {}),
      QUERY: search,
    },
  };

  const remove = withItemId((id, request) => {
    collection.beforeDelete?.(table.get(id)?.value as T, request);
    trash?.put(table, id, request.now);
    return { kind: 'deleted' };
  });

  const item: Resource = {
    path: `${table.path}/:id`,
    guarded: collection.guarded ?? false,
    select({ params, now }) {
      const stored = table.get(params.id);
      if (!stored) trash?.checkNotGone(`${table.path}/${params.id}`, now);
      return stored && selectedFrom(stored);
    },
    actions: {
      PUT: {
        accepts: [JSON_TYPE],
        schema,
        creates: ({ params }) => collection.parseId(params.id ?? '') !== undefined,
        run: withItemId((id, { now }, content) => save(id, content, now)),
      },
      PATCH: {
        accepts: [MERGE_PATCH_TYPE, JSON_PATCH_TYPE, JSON_TYPE],
        schema,
        run: withItemId((id, request, patch) => {
          const apply = mediaTypeOf(request) === JSON_PATCH_TYPE ? jsonPatch : mergePatch;
          if (apply === mergePatch && Array.isArray(patch))
            throw invalidFields([
              { path: [], detail: `must be an object, or be sent with Content-Type ${JSON_PATCH_TYPE}` },
            ]);
          return save(id, apply(table.get(id)?.value ?? null, patch), request.now);
        }),
      },
      ...(trash ? { DELETE: { run: remove } } : {}),
    },
  };

  return [list, { path: `${table.path}/search`, actions: { POST: search } }, item];
}

/**
 * Lets a client send back what it fetched. A field that only the server sets is dropped if it is unchanged.
 * A changed one is kept, so that validation rejects it.
 */
function withoutEchoedFields(
  content: Json,
  current: Identified,
  { schema, derived = [] }: { schema: z.ZodType; derived?: string[] },
): Json {
  if (!isObject(content)) return content;
  const writable = Object.keys((schema as z.ZodObject).shape);
  const isEchoed = ([name, value]: [string, Json]) =>
    derived.includes(name) || (!writable.includes(name) && isDeepStrictEqual(value, current[name]));
  return Object.fromEntries(Object.entries(content).filter((member) => !isEchoed(member)));
}
