import type { Action, Resource } from '../protocol/resource.ts';
import type { OperationDescription, Operations } from './description.ts';

/** One method of one route, with its description. */
export interface Endpoint extends OperationDescription {
  method: string;
  resource: Resource;
  /** Set if `protocol/write.ts` answers. */
  action: Action | undefined;
  /** Whether `protocol/read.ts` answers. */
  isRead: boolean;
}

/** OpenAPI 3.1 has no place for QUERY, so it is left out. */
export function endpointsOf(resource: Resource, operations: Operations): Endpoint[] {
  const { path, select, handlers = {} } = resource;
  const actions = new Map(Object.entries(resource.actions ?? {}));
  actions.delete('QUERY');
  const methods = [...(select ? ['GET'] : []), ...actions.keys(), ...Object.keys(handlers)];
  return methods.map((method) => {
    const description = operations[`${method} ${path}`];
    if (!description) throw new Error(`Describe '${method} ${path}' in the openapi.ts beside its route.`);
    const isRead = method === 'GET' && select !== undefined;
    return { ...description, method, resource, action: actions.get(method), isRead };
  });
}

/** It changes a resource that has an ETag. */
export function isConditionalWrite({ method, resource, action }: Endpoint): boolean {
  return action !== undefined && resource.select !== undefined && method !== 'POST';
}

export function takesIdempotencyKey({ method, action }: Endpoint): boolean {
  return action !== undefined && (method === 'POST' || method === 'PATCH');
}

/** It returns stored bytes instead of JSON, so it supports range requests. */
export function isDownload({ isRead, returns }: Endpoint): boolean {
  return isRead && returns === undefined;
}
