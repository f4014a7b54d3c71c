import type { Json } from '../control/messages.ts';
import { JSON_TYPE } from '../protocol/content.ts';
import { JSON_PATCH_TYPE } from '../protocol/json-patch.ts';
import type { Action, Resource } from '../protocol/resource.ts';
import { reasonPhrase } from '../protocol/status.ts';
import type { Described, Descriptions } from './described.ts';
import {
  listOf,
  listParameters,
  OAUTH_ERROR,
  PROBLEM,
  patchOf,
  recordOf,
  type Schema,
  schemaOf,
} from './schemas.ts';

const SECURITY: Record<string, Json> = {
  basic: { type: 'http', scheme: 'basic' },
  bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
  apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
  session: { type: 'apiKey', in: 'cookie', name: 'sid' },
};

const pascal = (text: string) =>
  text
    .replace(/:/g, 'by-')
    .split(/[^a-z\d]+/i)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
const tagOf = (path: string) => /[a-z][\w-]*/.exec(path)?.[0] ?? 'index';

function describe(method: string, { path, record }: Resource, { operations }: Descriptions): Described {
  const entry = operations[`${method} ${path}`];
  if (entry) return typeof entry === 'string' ? { summary: entry } : entry;
  if (!record) throw new Error(`${method} ${path} is not described.`);
  const one = `${/^[aeio]/.test(record.shape.name) ? 'an' : 'a'} ${record.shape.name.replace('-', ' ')}`;
  const all = tagOf(path).replace('-', ' ');
  const usual: Record<string, Described> = {
    GET: { summary: record.list ? `List the ${all}` : `Get ${one}` },
    POST: path.endsWith('/search')
      ? { summary: `Search the ${all}` }
      : { summary: `Add ${one}`, statuses: [201] },
    PUT: { summary: `Replace ${one}`, statuses: [200, 201] },
    PATCH: { summary: `Change ${one}` },
    DELETE: { summary: `Delete ${one}`, statuses: [204] },
  };
  return usual[method] as Described;
}

function requestBody(
  method: string,
  { accepts, schema }: Pick<Action, 'accepts' | 'schema'>,
): Json | undefined {
  const whole: Schema = schema ? schemaOf(schema) : {};
  const schemaFor = (type: string): Schema => {
    if (type === JSON_PATCH_TYPE)
      return { type: 'array', items: { type: 'object', required: ['op', 'path'] } };
    return method === 'PATCH' ? patchOf(whole) : whole;
  };
  return (
    accepts && {
      required: true,
      content: Object.fromEntries(accepts.map((type) => [type, { schema: schemaFor(type) }])),
    }
  );
}

function operation(method: string, resource: Resource, descriptions: Descriptions): Json {
  const { path, record, actions = {} } = resource;
  const described = describe(method, resource, descriptions);
  const { summary, statuses = [200], type = JSON_TYPE, query = [] } = described;
  const isList = record?.list && (method === 'GET' || path.endsWith('/search'));
  const item: Schema = record ? { $ref: `#/components/schemas/${pascal(record.shape.name)}` } : {};
  const response = (status: number) => ({
    description: reasonPhrase(status),
    ...(status !== 204 && status < 300 && { content: { [type]: { schema: isList ? listOf(item) : item } } }),
  });
  const parameters = [
    ...Array.from(path.matchAll(/:(\w+)/g), ([, name = '']) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...query.map((name) => ({ name, in: 'query', schema: { type: 'string' } })),
    ...(record?.list && method === 'GET' ? listParameters(record.shape) : []),
  ];
  const body = requestBody(method, actions[method as keyof typeof actions] ?? described);
  const failure = {
    $ref: `#/components/responses/${/^\/oauth\/(token|revoke)/.test(path) ? 'OAuthError' : 'Problem'}`,
  };
  return {
    operationId: method.toLowerCase() + (pascal(path) || 'Index'),
    summary,
    tags: [tagOf(path)],
    ...(descriptions.needsCredentials.test(path) && {
      security: Object.keys(SECURITY).map((name) => ({ [name]: [] })),
    }),
    ...(parameters.length > 0 && { parameters }),
    ...(body && { requestBody: body }),
    responses: {
      ...Object.fromEntries(statuses.map((status) => [status, response(status)])),
      '4XX': failure,
      default: failure,
    },
  };
}

/** The OpenAPI 3.1 document, from the routes and the schemas that they validate with. */
export function openApiDocument(all: Resource[], descriptions: Descriptions): Json {
  const resources = all.filter(({ path, answer }) => !answer && !path.startsWith('/flawed'));
  const paths = resources.map((resource) => {
    const { path, select, actions = {}, handlers = {} } = resource;
    const methods = [...(select ? ['GET'] : []), ...Object.keys(actions), ...Object.keys(handlers)].filter(
      (method) => method !== 'QUERY',
    );
    return [
      path.replace(/:(\w+)/g, '{$1}'),
      Object.fromEntries(
        methods.map((method) => [method.toLowerCase(), operation(method, resource, descriptions)]),
      ),
    ];
  });
  const records = resources.flatMap(({ record }) =>
    record ? [[pascal(record.shape.name), recordOf(record)]] : [],
  );
  const error = (type: string, schema: Schema) => ({
    description: 'An error',
    content: { [type]: { schema } },
  });
  return {
    openapi: '3.1.0',
    info: {
      title: 'restdojo sample shop',
      version: '1.0.0',
      description:
        'A shop with made-up data. Every path also takes OPTIONS, and HEAD if it takes GET. Redirects, /echo, QUERY and /flawed/ are left out.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    security: [],
    paths: Object.fromEntries(paths),
    components: {
      schemas: Object.fromEntries(records),
      responses: {
        Problem: error('application/problem+json', PROBLEM),
        OAuthError: error(JSON_TYPE, OAUTH_ERROR),
      },
      securitySchemes: SECURITY,
    },
  };
}
