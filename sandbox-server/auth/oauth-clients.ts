import { jsonResponse } from '../protocol/handler-helpers.ts';
import { Problem } from '../protocol/problem.ts';

export interface OAuthClient {
  id: string;
  /** A sample value, which the lessons print. A public client, which runs on the user's device, has none. */
  secret?: string;
  redirectUri?: string;
  grants: string[];
  scopes: string[];
}

export const CLIENTS: OAuthClient[] = [
  {
    id: 'warehouse',
    secret: 'warehouse-secret',
    grants: ['client_credentials'],
    scopes: ['profile', 'stock:write'],
  },
  {
    id: 'budget-app',
    redirectUri: 'https://app.test/callback',
    grants: ['authorization_code', 'refresh_token'],
    scopes: ['openid', 'profile', 'orders:read'],
  },
];

/** RFC 6749 §5.2 fixes the form of these errors, so they are not problem details. */
export class OAuthError extends Problem {
  constructor(
    readonly code: string,
    description: string,
  ) {
    super(400, description);
    const isInvalidClient = code === 'invalid_client';
    Object.assign(
      this.response,
      jsonResponse(
        isInvalidClient ? 401 : 400,
        { error: code, error_description: description },
        isInvalidClient ? { 'www-authenticate': 'Basic realm="oauth"' } : {},
      ),
    );
  }
}

/** RFC 6749 §3.1: an empty parameter counts as absent, and none may be repeated. */
export function parametersOf(pairs: URLSearchParams): Record<string, string | undefined> {
  if (new Set(pairs.keys()).size < pairs.size)
    throw new OAuthError('invalid_request', 'A parameter is repeated.');
  return Object.fromEntries([...pairs].filter(([, value]) => value !== ''));
}

export function required(parameters: Record<string, string | undefined>, name: string): string {
  const value = parameters[name];
  if (value === undefined) throw new OAuthError('invalid_request', `${name} is required.`);
  return value;
}

/** RFC 6749 §3.3 */
export function checkedScope(requested: string, allowed: string[]): string {
  if (requested.split(' ').every((scope) => allowed.includes(scope))) return requested;
  throw new OAuthError(
    'invalid_scope',
    `scope is one or more of these, with spaces between: ${allowed.join(' ')}`,
  );
}
