import * as z from 'zod';
import type { Json } from '../control/messages.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { Fields } from './description.ts';
import { type Endpoint, isConditionalWrite, isDownload, takesIdempotencyKey } from './endpoint.ts';
import { propertiesOf, type Schema, type SchemaComponents } from './schemas.ts';

export function optionalString(description: string): z.ZodType {
  return z.string().optional().describe(description);
}

const INTEGER = z.int();
const STRING = z.string();

const IF_NONE_MATCH = {
  'If-None-Match': optionalString('The ETag of your copy. If it is current, you get a 304.'),
};
const IF_MODIFIED_SINCE = { 'If-Modified-Since': optionalString('The Last-Modified of your copy') };
const WRITE_CONDITIONS = {
  'If-Match': optionalString('The ETag that you read. If it is not current, you get a 412.'),
  'If-Unmodified-Since': optionalString('The Last-Modified that you read'),
};
const CREATE_CONDITION = { 'If-None-Match': optionalString('* writes only if nothing is there yet.') };
const RANGE = {
  Range: optionalString('The bytes to send, as in bytes=0-99'),
  'If-Range': optionalString('The ETag of the part that you have. If it is not current, you get the whole.'),
};
const IDEMPOTENCY_KEY = {
  'Idempotency-Key': z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('A retry with the same key acts only once.'),
};
const CSRF_TOKEN = { 'X-CSRF-Token': optionalString('The csrfToken from /login. A session needs it.') };

const LIMIT = {
  limit: z
    .int()
    .min(1)
    .default(10)
    .describe(`How many records a page holds. More than ${LIMITS.pageSize} is read as ${LIMITS.pageSize}.`),
};
const PAGING = {
  offset: z.int().min(0).optional().describe('How many records to skip'),
  page: z.int().min(1).optional().describe('Which page'),
  cursor: optionalString('Empty, or the nextCursor of the page before'),
};
const SORT_AND_SEARCH = {
  sort: optionalString('Fields, with commas between. A - before one reverses it.'),
  q: optionalString('Words to search for'),
};
const FIELDS = { fields: optionalString('The fields to keep, with commas between') };

export function parametersOf(endpoint: Endpoint, schemas: SchemaComponents): Json[] {
  const parametersIn = (location: string, fields: Fields = {}) =>
    Object.entries(fields).map(([name, field]) => {
      const { description, ...schema } = schemas.request(field);
      const isRequired = !(field instanceof z.ZodOptional || field instanceof z.ZodDefault);
      return {
        name,
        in: location,
        ...(isRequired && { required: true }),
        ...(description && { description }),
        schema,
      };
    });
  return [
    ...parametersIn('path', pathFields(endpoint)),
    ...parametersIn('query', queryFields(endpoint)),
    ...recordParameters(endpoint, schemas),
    ...parametersIn('header', headerFields(endpoint)),
    ...parametersIn('cookie', endpoint.cookies),
  ];
}

function pathFields({ resource, params = {} }: Endpoint): Fields {
  const names = Array.from(resource.path.matchAll(/:(\w+)/g), ([, name = '']) => name);
  const defaultSchema = (name: string) => (/^id$|Id$/.test(name) ? INTEGER : STRING);
  return Object.fromEntries(names.map((name) => [name, params[name] ?? defaultSchema(name)]));
}

function queryFields({ method, query, list, sparse, expand }: Endpoint): Fields {
  // A POST search takes `limit`, `sort` and `q` in its body.
  const listParameters = method === 'GET' ? { ...LIMIT, ...PAGING, ...SORT_AND_SEARCH } : PAGING;
  return {
    ...(list && listParameters),
    ...((list || sparse) && FIELDS),
    ...(expand && { expand: z.array(z.enum(expand)).optional().describe('The related records to embed') }),
    ...query,
  };
}

function headerFields(endpoint: Endpoint): Fields {
  const { method, isRead, list, action, security, headers } = endpoint;
  return {
    ...(isRead && IF_NONE_MATCH),
    ...(isRead && !list && IF_MODIFIED_SINCE),
    ...(isDownload(endpoint) && RANGE),
    ...(isConditionalWrite(endpoint) && WRITE_CONDITIONS),
    ...(action?.creates && CREATE_CONDITION),
    ...(takesIdempotencyKey(endpoint) && IDEMPOTENCY_KEY),
    ...(method !== 'GET' && security?.includes('session') && CSRF_TOKEN),
    ...headers,
  };
}

/** The parameters of a list that take their types from its records: `after`, and a filter for each field. */
function recordParameters(endpoint: Endpoint, schemas: SchemaComponents): Json[] {
  const { method, list, returns, unfiltered = [] } = endpoint;
  if (!list || !returns) return [];
  const fields = Object.entries(propertiesOf(schemas.resolve(schemas.response(returns))));
  return fields.flatMap(([name, field]) => {
    const schema = scalarOf(field);
    if (!schema || unfiltered.includes(name)) return [];
    const after = { name: 'after', in: 'query', description: 'The id of the last record seen', schema };
    const filter = { name, in: 'query', description: `Only records with this ${name}`, schema };
    return [...(name === 'id' ? [after] : []), ...(method === 'GET' ? [filter] : [])];
  });
}

/** The type of a string or an integer, whether or not it can also be null. */
function scalarOf(field: Schema): Schema | undefined {
  const [first = field] = (field.anyOf ?? []) as Schema[];
  const [type] = [first.type].flat();
  if (type !== 'string' && type !== 'integer') return undefined;
  return { type, ...(first.enum && { enum: first.enum }) };
}
