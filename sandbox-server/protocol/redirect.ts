import type { Incoming, Outgoing } from './message.ts';
import { defaultCaching } from './status.ts';

export function redirect(status: number, path: string, { query }: Pick<Incoming, 'query'>): Outgoing {
  const location = query.size > 0 ? `${path}?${query}` : path;
  return { status, headers: { location, ...defaultCaching(status) } };
}
