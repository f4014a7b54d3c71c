import * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { JSON_PATCH_TYPE } from '../protocol/json-patch.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { Endpoint } from './endpoint.ts';
import { propertiesOf, requiredOf, type Schema, type SchemaComponents } from './schemas.ts';

const pointer = z.string().describe('A JSON Pointer, such as /price');

/** RFC 6902 §4 */
const JsonPatch = z
  .array(
    z.union([
      z.object({ op: z.enum(['add', 'replace', 'test']), path: pointer, value: z.unknown() }),
      z.object({ op: z.enum(['move', 'copy']), path: pointer, from: pointer }),
      z.object({ op: z.literal('remove'), path: pointer }),
    ]),
  )
  .max(LIMITS.patchOperations)
  .meta({ id: 'JsonPatch' });

export function requestBodyOf(endpoint: Endpoint, schemas: SchemaComponents): Json | undefined {
  const accepts = endpoint.action?.accepts ?? endpoint.accepts;
  if (!accepts) return undefined;
  const body = bodySchema(endpoint, schemas);
  const content = accepts.map((type) => {
    const schema = type === JSON_PATCH_TYPE ? schemas.request(JsonPatch) : body;
    return [type, { schema }];
  });
  return { required: true, content: Object.fromEntries(content) };
}

function bodySchema(endpoint: Endpoint, schemas: SchemaComponents): Schema {
  const { method, resource, action, body = action?.schema, bodyFields, returns } = endpoint;
  if (!body) throw new Error(`Give '${method} ${resource.path}' a body in the openapi.ts beside its route.`);
  const schema = schemas.request(bodyFields && body instanceof z.ZodObject ? body.extend(bodyFields) : body);
  if (endpoint.mergesPatch) return mergePatchOf(schema);
  if (endpoint.acceptsReadOnly && returns)
    return withReadOnly(schema, schemas.resolve(schemas.response(returns)));
  return schema;
}

/** RFC 7396: any field may be left out, and null removes an optional one. */
function mergePatchOf(resourceSchema: Schema): Schema {
  const fields = Object.entries(propertiesOf(resourceSchema)).map(([name, { default: _, ...field }]) => {
    const isRemovable = !requiredOf(resourceSchema).includes(name);
    return [name, isRemovable ? orNull(field) : field];
  });
  return { type: 'object', properties: Object.fromEntries(fields) };
}

function orNull(field: Schema): Schema {
  const choices = (field.anyOf ?? [field]) as Schema[];
  if (choices.some(({ type }) => [type].flat().includes('null'))) return field;
  return { anyOf: [...choices, { type: 'null' }] };
}

function withReadOnly(body: Schema, record: Schema): Schema {
  const readOnly = Object.entries(propertiesOf(record)).filter(([, field]) => field.readOnly);
  return { ...body, properties: { ...propertiesOf(body), ...Object.fromEntries(readOnly) } };
}
