import type { Json } from '../control/messages.ts';
import { JSON_TYPE } from '../protocol/content.ts';
import { reasonPhrase } from '../protocol/status.ts';
import { type Endpoint, isDownload, takesIdempotencyKey } from './endpoint.ts';
import { errorResponses } from './errors.ts';
import { type ResponseHeader, responseHeaders } from './headers.ts';
import { nameOf, propertiesOf, type Schema, type SchemaComponents } from './schemas.ts';

const STATUSES_WITHOUT_CONTENT = [204, 303];
const STATUSES_WITH_LOCATION = [201, 202, 303];

/** RFC 9110 §15.4.5 */
export const NOT_MODIFIED: Json = {
  description: 'Not Modified',
  headers: responseHeaders(['Cache-Control', 'Expires', 'Vary'], ['ETag']),
};

export function responsesOf(endpoint: Endpoint, schemas: SchemaComponents): Json {
  const statuses = [...(endpoint.statuses ?? [200])];
  if (isDownload(endpoint)) statuses.push(206);
  if (endpoint.isRead) statuses.push(304);
  const successes = statuses.map((status) => {
    if (status === 304) return [status, { $ref: '#/components/responses/NotModified' }];
    const content = STATUSES_WITHOUT_CONTENT.includes(status)
      ? undefined
      : contentOf(endpoint, status, schemas);
    const headers = responseHeaders(optionalHeaders(endpoint, status), requiredHeaders(endpoint, status));
    return [status, { description: reasonPhrase(status), ...(content && { content }), headers }];
  });
  return { ...Object.fromEntries(successes), ...errorResponses(endpoint) };
}

function contentOf(endpoint: Endpoint, status: number, schemas: SchemaComponents): Json | undefined {
  const json = jsonSchema(endpoint, schemas);
  const types = endpoint.produces ?? (json ? [JSON_TYPE] : []);
  if (types.length === 0) return undefined;
  const mediaTypes = status === 206 ? [...types, 'multipart/byteranges'] : types;
  const bytesSchema = (type: string) => ({
    type: 'string',
    ...(!type.startsWith('text/') && { format: 'binary' }),
  });
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: json ?? bytesSchema(type) }]));
}

function jsonSchema({ returns, list, sparse }: Endpoint, schemas: SchemaComponents): Schema | undefined {
  if (!returns) return undefined;
  const record = schemas.response(returns);
  if (!list && !sparse) return record;
  // OpenAPI cannot make a schema depend on a parameter, so with `fields` both forms are allowed.
  const fullOrPartial = { anyOf: [record, schemas.partial(record)] };
  if (!list) return fullOrPartial;
  const page = pageOf(fullOrPartial, propertiesOf(schemas.resolve(record)).id?.type ?? 'string');
  const name = nameOf(record);
  return name ? schemas.define(`${name}List`, page) : page;
}

/** Which members `meta` has depends on the style of paging. */
function pageOf(item: Schema, idType: Json): Schema {
  const integer = { type: 'integer' };
  const meta = {
    type: 'object',
    properties: {
      total: integer,
      limit: integer,
      offset: integer,
      page: integer,
      pages: integer,
      nextCursor: { type: ['string', 'null'] },
      nextAfter: { type: [idType, 'null'] },
    },
    required: ['limit'],
  };
  return {
    type: 'object',
    properties: { data: { type: 'array', items: item }, meta },
    required: ['data', 'meta'],
  };
}

function requiredHeaders({ isRead }: Endpoint, status: number): ResponseHeader[] {
  if (isRead) return ['ETag'];
  return STATUSES_WITH_LOCATION.includes(status) ? ['Location'] : [];
}

function optionalHeaders(endpoint: Endpoint, status: number): ResponseHeader[] {
  const { isRead, action, list, sends = [] } = endpoint;
  const headers: ResponseHeader[] = ['Cache-Control', ...sends];
  if (isRead) headers.push('Vary', list ? 'Link' : 'Last-Modified');
  if (isDownload(endpoint)) headers.push('Accept-Ranges', 'Content-Digest');
  if (status === 206) headers.push('Content-Range', 'Repr-Digest');
  if (action && !list && (status === 200 || status === 201)) headers.push('ETag', 'Last-Modified');
  if (takesIdempotencyKey(endpoint)) headers.push('Idempotent-Replayed');
  return headers;
}
