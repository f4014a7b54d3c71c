import * as z from 'zod';
import type { Operations } from '../../openapi/description.ts';
import { serialId } from '../../openapi/schemas.ts';
import { ANY_CREDENTIAL } from '../../openapi/security.ts';
import { FORM_TYPE, JSON_TYPE } from '../../protocol/content.ts';
import { ORDER_LIST } from '../orders/openapi.ts';
import { StockLevel } from '../products/openapi.ts';
import { loginSchema } from './logins.ts';

const Caller = z
  .object({
    username: z.string(),
    role: z.string(),
    via: z.enum(['basic', 'key', 'token', 'oauth', 'session']),
    scope: z.string().optional(),
    csrfToken: z.string().optional(),
  })
  .meta({ id: 'Caller' });

const Account = z
  .object({ id: z.string(), role: z.string(), userId: z.int().nullable(), address: z.string() })
  .meta({ id: 'Account' });

const keyFields = { id: serialId, name: z.string(), prefix: z.string() };
const ApiKey = z.object(keyFields).meta({ id: 'ApiKey' });
const NewApiKey = z
  .object({ ...keyFields, key: z.string().describe('It is shown only this once.') })
  .meta({ id: 'NewApiKey' });

/** RFC 6749 §5.1 */
export const AccessToken = z
  .object({ access_token: z.string(), token_type: z.literal('Bearer'), expires_in: z.int() })
  .meta({ id: 'AccessToken' });

/** RFC 7517 §4, and RFC 7518 §6.2.1 */
const jsonWebKey = z.object({
  kty: z.string(),
  crv: z.string(),
  x: z.string(),
  y: z.string(),
  alg: z.string(),
  use: z.string(),
  kid: z.string(),
});

export const LOGIN = { accepts: [JSON_TYPE, FORM_TYPE], body: loginSchema, errors: [401, 422, 429] };

const anyCaller = { security: ANY_CREDENTIAL, errors: [403] };
const keyOwner = { security: ANY_CREDENTIAL.filter((scheme) => scheme !== 'apiKey'), errors: [403] };
const account = { params: { id: z.string() }, returns: Account, ...anyCaller };

export const operations: Operations = {
  'GET /me': { summary: 'Learn who the credentials say you are', returns: Caller, ...anyCaller },
  'GET /me/orders': { summary: 'List your orders', ...ORDER_LIST, ...anyCaller },
  'GET /me/address': {
    summary: 'Get your address',
    returns: z.object({ address: z.string().nullable() }),
    ...anyCaller,
  },
  'POST /me/address': { summary: 'Change your address', returns: Account, ...anyCaller },
  'GET /me/keys': { summary: 'List your API keys', returns: ApiKey, list: true, ...keyOwner },
  'POST /me/keys': { summary: 'Make an API key', statuses: [201], returns: NewApiKey, ...keyOwner },
  'GET /me/keys/:id': { summary: 'Describe an API key', returns: ApiKey, sparse: true, ...keyOwner },
  'DELETE /me/keys/:id': { summary: 'Delete an API key', statuses: [204], ...keyOwner },
  'GET /accounts/:id': { summary: 'Get an account', sparse: true, ...account },
  'PATCH /accounts/:id': { summary: "Change an account's address", ...account },
  'GET /admin/accounts': { summary: 'List the accounts', returns: Account, list: true, ...anyCaller },
  'GET /admin/stock/:id': { summary: "Get a product's stock, as staff", returns: StockLevel, ...anyCaller },
  'PATCH /admin/stock/:id': { summary: "Set a product's stock", returns: StockLevel, ...anyCaller },
  'POST /tokens': { summary: 'Trade a password for a token', returns: AccessToken, ...LOGIN },
  'DELETE /tokens/current': {
    summary: 'Revoke the token that is sent',
    statuses: [204],
    security: ['bearer'],
  },
  'POST /login': {
    summary: 'Start a session',
    returns: z.object({ username: z.string(), csrfToken: z.string() }),
    sends: ['Set-Cookie'],
    ...LOGIN,
  },
  'POST /logout': { summary: 'End the session', statuses: [204], sends: ['Set-Cookie'] },
  'GET /printer': {
    summary: 'Reach the label printer, with Digest credentials',
    security: ['digest'],
    returns: z.object({ username: z.string(), via: z.literal('digest'), labelsLeft: z.int() }),
  },
  'GET /.well-known/jwks.json': {
    summary: 'Get the key that checks tokens',
    returns: z.object({ keys: z.array(jsonWebKey) }),
  },
};
