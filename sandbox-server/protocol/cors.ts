import { withHeaders } from './middleware.ts';
import type { Middleware } from './resource.ts';

export type CorsRules = {
  origins: string[];
  methods: string[];
  headers: string[];
  expose: string[];
  credentials: boolean;
};

/** No page on the real web has such an origin, so none can be let in, even by `*`. */
export const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|([a-z\d-]+\.)+test)(:\d{1,5})?$/;

/** The server's half of the Fetch standard's CORS protocol. It only states the rules: a browser enforces them. */
export function cors(currentRules: () => CorsRules): Middleware {
  return async (request, next) => {
    const { origins, methods, headers, expose, credentials } = currentRules();
    const { origin = '', 'access-control-request-method': requestedMethod } = request.headers;
    const allowedOrigin = LOCAL_ORIGIN.test(origin)
      ? [origin, '*'].find((each) => origins.includes(each))
      : undefined;
    const corsHeaders = (lists: Record<string, string[]>): Record<string, string> => {
      const result: Record<string, string> = { vary: 'origin' };
      if (!allowedOrigin) return result;
      result['access-control-allow-origin'] = allowedOrigin;
      if (credentials) result['access-control-allow-credentials'] = 'true';
      for (const [name, values] of Object.entries(lists)) {
        if (values.length > 0) result[`access-control-${name}`] = values.join(', ');
      }
      return result;
    };
    const isPreflight = request.method === 'OPTIONS' && requestedMethod !== undefined;
    if (!isPreflight) return withHeaders(next(request), corsHeaders({ 'expose-headers': expose }));
    // A max-age of 0 lets a change to the rules show at once in a real browser.
    return {
      status: 204,
      headers: corsHeaders({ 'allow-methods': methods, 'allow-headers': headers, 'max-age': ['0'] }),
    };
  };
}
