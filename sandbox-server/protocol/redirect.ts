import type { Incoming, Outgoing } from './message.ts';

export function redirect(status: number, path: string, { query }: Pick<Incoming, 'query'>): Outgoing {
  return { status, headers: { location: query.size > 0 ? `${path}?${query}` : path } };
}
