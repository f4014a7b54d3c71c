import type { Json } from '../control/messages.ts';
import type { Resource } from '../protocol/resource.ts';
import type { Operations } from './description.ts';
import { type Endpoint, endpointsOf } from './endpoint.ts';
import { errorComponents } from './errors.ts';
import { HEADER_COMPONENTS } from './headers.ts';
import { parametersOf } from './parameters.ts';
import { requestBodyOf } from './request-body.ts';
import { NOT_MODIFIED, responsesOf } from './responses.ts';
import { SchemaComponents } from './schemas.ts';
import { SECURITY_SCHEMES, securityRequirements } from './security.ts';

const INFO = {
  title: 'restdojo sample shop',
  version: '1.0.0',
  description:
    'A shop with made-up data. Every path also takes OPTIONS, and HEAD if it takes GET. Left out are redirects, /echo, /flawed/, QUERY, validateOnly, filters such as price[gte], and the XML and CSV forms of a record.',
  license: { name: 'MIT', identifier: 'MIT' },
};

/** `GET /wish-lists/:id` is `getWishListsById`. */
function operationId(method: string, path: string): string {
  const words = path.replaceAll(':', 'by-').match(/[a-z\d]+/gi) ?? ['index'];
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return method.toLowerCase() + capitalised.join('');
}

function tagOf(path: string): string {
  return /[a-z][\w-]*/.exec(path)?.[0] ?? 'index';
}

function operationOf(endpoint: Endpoint, schemas: SchemaComponents): Json {
  const { method, resource, summary, security } = endpoint;
  const parameters = parametersOf(endpoint, schemas);
  const requestBody = requestBodyOf(endpoint, schemas);
  return {
    operationId: operationId(method, resource.path),
    summary,
    tags: [tagOf(resource.path)],
    ...(security && { security: securityRequirements(security) }),
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: responsesOf(endpoint, schemas),
  };
}

/** The OpenAPI 3.1 document, from the routes, the schemas that they validate with, and their descriptions. */
export function openApiDocument(resources: Resource[], operations: Operations): Json {
  const schemas = new SchemaComponents();
  // A route with `answer` takes any method, so it has no operations to list.
  const documented = resources.filter(({ path, answer }) => !answer && !path.startsWith('/flawed'));
  const paths = documented.map((resource) => {
    const template = resource.path.replace(/:(\w+)/g, '{$1}');
    const methods = endpointsOf(resource, operations).map((endpoint) => [
      endpoint.method.toLowerCase(),
      operationOf(endpoint, schemas),
    ]);
    return [template, Object.fromEntries(methods)];
  });
  const responses = { NotModified: NOT_MODIFIED, ...errorComponents(schemas) };
  return {
    openapi: '3.1.0',
    info: INFO,
    servers: [{ url: '/' }],
    security: [],
    paths: Object.fromEntries(paths),
    components: {
      schemas: schemas.all,
      responses,
      headers: HEADER_COMPONENTS,
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}
