import type { ForwardedRequest } from '../control/messages.ts';
import { Problem } from '../protocol/problem.ts';
import type { ProxyRequest, ProxyResponse } from './relay.ts';
import { type Instance, isBalanced, isForCourier } from './routing.ts';

/** Records the outcome of forwarding a request, for the journal. */
export async function recordForwarding(
  proxyRequest: ProxyRequest,
  instance: Instance,
  relayed: Promise<ProxyResponse>,
): Promise<ProxyResponse> {
  const record = (outcome: ForwardedRequest['outcome']) =>
    proxyRequest.forwarded?.push({
      instance: isBalanced(proxyRequest) ? instance : undefined,
      service: isForCourier(proxyRequest) ? 'courier' : undefined,
      isConditional: 'if-none-match' in proxyRequest.headers || 'if-modified-since' in proxyRequest.headers,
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
