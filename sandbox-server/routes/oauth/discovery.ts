import { CLIENTS } from '../../auth/oauth-clients.ts';
import type { Resource } from '../../protocol/resource.ts';

/** RFC 8414. It asks for an https issuer, which this is when it is fetched over TLS. */
export const discovery: Resource = {
  path: '/.well-known/oauth-authorization-server',
  select: ({ origin }) => ({
    value: {
      issuer: origin,
      authorization_endpoint: `${origin}/oauth/authorize`,
      token_endpoint: `${origin}/oauth/token`,
      revocation_endpoint: `${origin}/oauth/revoke`,
      jwks_uri: `${origin}/.well-known/jwks.json`,
      scopes_supported: [...new Set(CLIENTS.flatMap(({ scopes }) => scopes))],
      grant_types_supported: CLIENTS.flatMap(({ grants }) => grants),
      response_types_supported: ['code'],
      code_challenge_methods_supported: ['S256'],
      token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
      revocation_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
      authorization_response_iss_parameter_supported: true,
      id_token_signing_alg_values_supported: ['ES256'],
    },
  }),
};
