import type { Outgoing } from '../../protocol/message.ts';

/** Sends the body as it is, under any Content-Type, even a wrong one. */
export function rawResponse(status: number, type: string, body: Buffer): Outgoing {
  return {
    status,
    headers: { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' },
    body,
  };
}
