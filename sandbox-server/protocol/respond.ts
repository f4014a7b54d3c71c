import { checkContentType, parseContent } from './content.ts';
import type { Incoming, Outgoing } from './message.ts';
import { notFound, Problem } from './problem.ts';
import { read } from './read.ts';
import type { Handler, Resource } from './resource.ts';
import { type Transaction, write } from './write.ts';

/** Routes a request to the resource's `select` or action, and answers OPTIONS and 405 for it. */
export function respond(resource: Resource, request: Incoming, transaction: Transaction): Outgoing {
  const { method, path } = request;
  // RFC 9110 §9.3.8: TRACE would reflect credentials, so nothing takes it.
  if (resource.answer && method !== 'TRACE') return resource.answer(request);
  if (resource.select && (method === 'GET' || method === 'HEAD')) {
    const selected = resource.select(request);
    if (selected === undefined) throw notFound(path);
    return read(selected, request);
  }

  const actions = new Map(Object.entries(resource.actions ?? {}));
  const action = actions.get(method);
  if (action && method === 'QUERY') {
    checkContentType(request, action.accepts ?? []);
    const outcome = action.run(request, parseContent(request, action.accepts ?? []));
    if ('selected' in outcome) return read(outcome.selected, request);
  }
  if (action) return write(resource, action, request, transaction);

  const allow = [
    ...(resource.select || resource.answer ? ['GET', 'HEAD'] : []),
    ...Object.keys(resource.handlers ?? {}).flatMap((name) => (name === 'GET' ? [name, 'HEAD'] : name)),
    ...actions.keys(),
    'OPTIONS',
  ].join(', ');
  if (method !== 'OPTIONS')
    throw new Problem(405, `${path} does not take ${method}. It takes ${allow}.`, { headers: { allow } });
  // RFC 5789 §3.1: OPTIONS advertises the formats of a patch, and likewise of a query.
  const formats = [
    ['accept-patch', 'PATCH'],
    ['accept-query', 'QUERY'],
  ].flatMap(([header, name = '']) => {
    const types = actions.get(name)?.accepts;
    return types ? [[header, types.join(', ')]] : [];
  });
  return { status: 204, headers: { allow, ...Object.fromEntries(formats) } };
}

/** The resource's own handler for a request, if it has one. */
export function handlerFor({ handlers }: Resource, { method, path, query }: Incoming): Handler | undefined {
  if (!handlers) return undefined;
  const handler = new Map(Object.entries(handlers)).get(method === 'HEAD' ? 'GET' : method);
  if (handler && query.has('validateOnly'))
    throw new Problem(400, `${path} has no dry run. Nothing was done.`);
  return handler;
}
