import type { ForwardedRequest } from '../control/messages.ts';
import { Problem } from '../protocol/problem.ts';
import type { Relayed, Visit } from './relay.ts';
import { type Instance, isBalanced, isForCourier } from './routing.ts';

/** Notes on a request what came of passing it on, as far as the gateway can tell. */
export async function recordForwarding(
  visit: Visit,
  instance: Instance,
  relayed: Promise<Relayed>,
): Promise<Relayed> {
  const record = (outcome: ForwardedRequest['outcome']) =>
    visit.forwarded?.push({
      instance: isBalanced(visit) ? instance : undefined,
      service: isForCourier(visit) ? 'courier' : undefined,
      isConditional: 'if-none-match' in visit.headers || 'if-modified-since' in visit.headers,
      outcome,
    });
  try {
    const response = await relayed;
    record(response.status);
    return response;
  } catch (error) {
    record(error instanceof Problem && error.response.status === 504 ? 'timeout' : 'closed');
    throw error;
  }
}
