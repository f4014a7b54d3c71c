import type { Json } from '../control/messages.ts';

export const SECURITY_SCHEMES = {
  basic: { type: 'http', scheme: 'basic' },
  bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
  apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
  session: { type: 'apiKey', in: 'cookie', name: 'sid' },
  digest: { type: 'http', scheme: 'digest' },
  clusterSession: { type: 'apiKey', in: 'cookie', name: 'visit' },
} satisfies Record<string, Json>;

/** `none` makes the others optional. */
export type SecurityScheme = keyof typeof SECURITY_SCHEMES | 'none';

/** The schemes that `Identity.guard` accepts. */
export const ANY_CREDENTIAL: SecurityScheme[] = ['basic', 'bearer', 'apiKey', 'session'];

export function securityRequirements(schemes: SecurityScheme[]): Json {
  return schemes.map((scheme) => (scheme === 'none' ? {} : { [scheme]: [] }));
}
