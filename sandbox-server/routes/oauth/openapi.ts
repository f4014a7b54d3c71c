import * as z from 'zod';
import type { OperationDescription, Operations } from '../../openapi/description.ts';
import { optionalString } from '../../openapi/parameters.ts';
import { FORM_TYPE } from '../../protocol/content.ts';
import { AccessToken } from '../accounts/openapi.ts';

const names = z.array(z.string());

/** RFC 8414 §2 */
const ServerMetadata = z
  .object({
    issuer: z.string(),
    authorization_endpoint: z.string(),
    token_endpoint: z.string(),
    revocation_endpoint: z.string(),
    jwks_uri: z.string(),
    scopes_supported: names,
    grant_types_supported: names,
    response_types_supported: names,
    code_challenge_methods_supported: names,
    token_endpoint_auth_methods_supported: names,
    revocation_endpoint_auth_methods_supported: names,
    authorization_response_iss_parameter_supported: z.boolean(),
    id_token_signing_alg_values_supported: names,
  })
  .meta({ id: 'OAuthServerMetadata' });

const OAuthToken = z
  .object({
    ...AccessToken.shape,
    scope: z.string(),
    refresh_token: z.string().optional(),
    id_token: z.string().optional(),
  })
  .meta({ id: 'OAuthToken' });

const scope = optionalString('Scopes, with spaces between');

/** RFC 6749 §4.1.1 and RFC 7636 §4.3 */
const authorizationRequest = {
  response_type: z.literal('code'),
  client_id: z.string(),
  code_challenge: z.string().length(43),
  code_challenge_method: z.literal('S256'),
  scope,
  state: z.string().optional(),
  redirect_uri: z.string().optional(),
  nonce: z.string().optional(),
};

const consent = z.object({
  username: optionalString('Needed to allow the app'),
  password: optionalString('Needed to allow the app'),
  deny: optionalString('Any value refuses the app.'),
});

/** RFC 6749 §2.3.1: these take the place of Basic credentials. */
const client = { client_id: z.string().optional(), client_secret: z.string().optional() };

const tokenRequest = z.object({
  grant_type: z.enum(['authorization_code', 'refresh_token', 'client_credentials']),
  code: optionalString('Needed with authorization_code'),
  code_verifier: optionalString('Needed with authorization_code'),
  redirect_uri: optionalString('Needed if the authorization request had it'),
  refresh_token: optionalString('Needed with refresh_token'),
  scope,
  ...client,
});

const fromApp = {
  accepts: [FORM_TYPE],
  security: ['basic', 'none'],
  oauthErrors: true,
} satisfies Partial<OperationDescription>;

export const operations: Operations = {
  'GET /.well-known/oauth-authorization-server': {
    summary: 'Describe the OAuth server',
    returns: ServerMetadata,
  },
  'GET /oauth/authorize': {
    summary: 'Show the consent form',
    query: authorizationRequest,
    statuses: [200, 303],
    produces: ['text/html'],
    sends: ['X-Frame-Options'],
    errors: [400],
  },
  'POST /oauth/authorize': {
    summary: 'Answer the consent form',
    query: authorizationRequest,
    accepts: [FORM_TYPE],
    body: consent,
    statuses: [303],
    errors: [400, 403, 429],
  },
  'POST /oauth/token': {
    summary: 'Get a token as an app',
    body: tokenRequest,
    returns: OAuthToken,
    ...fromApp,
  },
  'POST /oauth/revoke': {
    summary: "Revoke an app's token",
    body: z.object({ token: z.string(), ...client }),
    ...fromApp,
  },
};
