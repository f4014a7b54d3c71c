import type { Listener } from '../../control/messages.ts';
import { withHeaders } from '../../protocol/middleware.ts';
import type { Middleware } from '../../protocol/resource.ts';

/** What `/settings/https` asks of shop.test. RFC 6797 §7.2: HSTS is never sent without TLS. */
export function httpsPolicy(
  listener: Listener,
  currentSettings: () => { redirect: boolean; hsts: number | null },
): Middleware {
  return async (request, next) => {
    if (listener === 'insecure' && currentSettings().redirect)
      return {
        status: 308,
        headers: {
          location: request.origin.replace('http:', 'https:') + request.target,
          'cache-control': 'no-cache',
        },
      };
    if (listener !== 'secure') return next(request);
    // Read afterwards, so that the answer to a change of the setting already has the new value.
    const response = next(request);
    await response.catch(() => {});
    const { hsts } = currentSettings();
    return hsts === null
      ? response
      : withHeaders(response, { 'strict-transport-security': `max-age=${hsts}` });
  };
}
