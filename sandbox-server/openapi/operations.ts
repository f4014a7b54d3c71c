import type * as z from 'zod';
import { loginSchema } from '../auth/logins.ts';
import { transferSchema } from '../auth/transfers.ts';
import { callSchema } from '../design/graphql.ts';
import { FORM_TYPE, JSON_TYPE } from '../protocol/content.ts';

export interface Described {
  summary: string;
  /** Those that mean success. */
  statuses?: number[];
  /** Of the response, if it is not JSON. */
  type?: string;
  /** Of the request, for a handler. An action has its own. */
  accepts?: string[];
  schema?: z.ZodType;
  query?: string[];
}

const login = { accepts: [JSON_TYPE, FORM_TYPE], schema: loginSchema };
const [json, form] = [{ accepts: [JSON_TYPE] }, { accepts: [FORM_TYPE] }];
const [created, noContent] = [{ statuses: [201] }, { statuses: [204] }];
const authorizing = [
  'response_type',
  'client_id',
  'code_challenge',
  'code_challenge_method',
  'scope',
  'state',
  'redirect_uri',
  'nonce',
];

export const NEEDS_CREDENTIALS = /^\/(me|accounts|admin|tokens\/current|cluster\/me)(\/|$)/;

/** What a route cannot say of itself. The operations of a collection are described from its record. */
export const OPERATIONS: Record<string, string | Described> = {
  'GET /': 'List the links to the rest',
  'GET /users/:id/orders': "List a user's orders",
  'POST /orders/:id/payment': 'Mark an order as paid',
  'POST /orders/:id/dispatch': 'Ship an order',
  'POST /orders/:id/cancellation': 'Cancel an order',
  'GET /offers': 'List the offers',
  'GET /offers/:id': 'Get an offer',
  'GET /files': 'List the files',
  'POST /files': { summary: 'Upload a file in a form', ...created },
  'GET /files/:name': { summary: 'Download a file', type: '*/*', statuses: [200, 206] },
  'PUT /files/:name': { summary: 'Store a file', statuses: [200, 201] },
  'DELETE /files/:name': { summary: 'Delete a file', ...noContent },
  'POST /contact': { summary: 'Send a message', statuses: [303] },
  'GET /messages': 'List the messages',
  'GET /messages/:id': 'Get a message',
  'GET /trash': 'List what was deleted',
  'GET /trash/:collection/:id': 'Get a deleted record',
  'DELETE /trash/:collection/:id': { summary: 'Purge a deleted record', ...noContent },
  'POST /trash/:collection/:id/restore': 'Restore a deleted record',
  'POST /batch': 'Run many operations',
  'GET /rates': 'Get the exchange rate',
  'GET /opening-hours': 'Get the opening hours',
  'GET /stock/:id': "Get a product's stock",
  'GET /basket': 'Get the basket of the user in the cookie',
  'GET /preferences': 'Get the currency in the cookie',
  'PUT /preferences': 'Choose a currency',
  'GET /problems': 'List the types of problem',
  'GET /problems/:id': 'Explain a type of problem',
  'GET /access-log': 'List the latest requests',
  'GET /logs/:id': 'Get the cause of an error',
  'GET /reports/:month': "Get a month's sales",
  'GET /settings': 'List the settings',
  ...Object.fromEntries(
    ['https', 'cors', 'courier', 'inbox', 'balancer'].flatMap((name) => [
      [`GET /settings/${name}`, `Get the ${name} settings`],
      [`PATCH /settings/${name}`, `Change the ${name} settings`],
    ]),
  ),

  'GET /me': 'Learn who the credentials say you are',
  'GET /me/orders': 'List your orders',
  'GET /me/address': 'Get your address',
  'POST /me/address': 'Change your address',
  'GET /me/keys': 'List your API keys',
  'POST /me/keys': { summary: 'Make an API key', ...created },
  'GET /me/keys/:id': 'Describe an API key',
  'DELETE /me/keys/:id': { summary: 'Delete an API key', ...noContent },
  'POST /me/signing-keys': { summary: 'Make an HMAC secret, or register an RSA key', ...created },
  'GET /me/signing-keys/:id': 'Get a signing key',
  'DELETE /me/signing-keys/:id': { summary: 'Delete a signing key', ...noContent },
  'GET /accounts/:id': 'Get an account',
  'PATCH /accounts/:id': "Change an account's address",
  'GET /admin/accounts': 'List the accounts',
  'GET /admin/stock/:id': "Get a product's stock, as staff",
  'PATCH /admin/stock/:id': "Set a product's stock",
  'POST /tokens': { summary: 'Trade a password for a token', ...login },
  'DELETE /tokens/current': { summary: 'Revoke the token that is sent', ...noContent },
  'POST /login': { summary: 'Start a session', ...login },
  'POST /logout': { summary: 'End the session', ...noContent },
  'GET /printer': 'Reach the label printer, with Digest credentials',
  'GET /.well-known/jwks.json': 'Get the key that checks tokens',
  'GET /.well-known/oauth-authorization-server': 'Describe the OAuth server',
  'GET /oauth/authorize': {
    summary: 'Show the consent form',
    type: 'text/html',
    statuses: [200, 303],
    query: authorizing,
  },
  'POST /oauth/authorize': {
    summary: 'Answer the consent form',
    statuses: [303],
    query: authorizing,
    ...form,
  },
  'POST /oauth/token': { summary: 'Get a token as an app', ...form },
  'POST /oauth/revoke': { summary: "Revoke an app's token", ...form },
  'GET /transfers': 'List the transfers',
  'POST /transfers': {
    summary: 'Move credit, by a signed request',
    schema: transferSchema,
    ...json,
    ...created,
  },
  'GET /transfers/:id': 'Get a transfer and its proof',
  'GET /wiretap': 'List the connections to shop.test',
  'GET /wiretap/:id': { summary: 'See the bytes of a connection', type: 'text/plain' },
  'GET /certificate.pem': {
    summary: "Get shop.test's certificate",
    type: 'application/pem-certificate-chain',
  },
  'GET /cors-page': { summary: 'Get a page that tries CORS', type: 'text/html' },

  'GET /tracking': 'Track a parcel, five times in a fixed hour',
  'GET /postage': 'Get the postage, five times in any hour',
  'GET /forecast': 'Get the forecast, eight times a day',
  'GET /suggestions': 'Get suggestions, slowly after two in an hour',
  'POST /exports': { summary: 'Start an export', statuses: [201, 202] },
  'GET /exports/:id': { summary: 'Download a finished export', type: 'text/csv' },
  'GET /operations': 'List the operations',
  'GET /operations/:id': "Get an operation's progress",
  'POST /operations/:id/pause': 'Pause an operation',
  'POST /operations/:id/resumption': 'Resume an operation',
  'POST /operations/:id/cancellation': 'Cancel an operation',
  'GET /webhooks': 'List the webhooks',
  'POST /webhooks': { summary: 'Subscribe to events', ...created },
  'GET /webhooks/:id': 'Get a webhook',
  'DELETE /webhooks/:id': { summary: 'Unsubscribe', ...noContent },
  'GET /deliveries': 'List the attempts to deliver events',
  'GET /inbox': 'List the deliveries received',
  'POST /inbox': { summary: 'Receive a webhook', ...json, ...noContent },
  'GET /inbox/:id': 'Get a message',
  'PATCH /inbox/:id': 'Record a verdict on a message',
  'GET /events': 'List the events',
  'GET /events/stream': { summary: 'Stream the events', type: 'text/event-stream', query: ['live'] },

  'GET /users/:id/wish-lists': "List a user's wish lists",
  'GET /wish-lists/:id/products': 'List the products on a wish list',
  'GET /wish-lists/:id/products/:productId': 'Learn whether a product is on a wish list',
  'PUT /wish-lists/:id/products/:productId': {
    summary: 'Put a product on a wish list',
    statuses: [200, 201],
  },
  'DELETE /wish-lists/:id/products/:productId': { summary: 'Take a product off a wish list', ...noContent },
  'POST /cluster/login': { summary: 'Start a session on one instance', ...login },
  'GET /cluster/me': 'Learn who an instance thinks you are',
  'GET /scripts/postage.js': { summary: 'Get the postage rule as code', type: 'text/javascript' },
  'POST /levels/0': { summary: 'Act on an order at level 0', ...json },
  'POST /levels/1/orders/:id': { summary: 'Act on an order at level 1', ...json },
  'GET /levels/2/orders/:id': 'Get an order at level 2',
  'PATCH /levels/2/orders/:id': 'Change an order at level 2',
  'GET /v1/products/:id': 'Get a product in version 1',
  'GET /v2/products/:id': 'Get a product in version 2',
  'GET /api/products/:id': { summary: 'Get a product in the version asked for', query: ['version'] },
  'GET /changelog': 'List the releases',
  'POST /gift-cards': { summary: 'Issue a gift card', ...created },
  'GET /gift-cards/:id': 'Get a gift card and its balance',
  'POST /gift-cards/:id/redemptions': 'Spend part of a gift card on an order',
  'POST /rpc': { summary: 'Make a JSON-RPC call', statuses: [200, 204], ...json },
  'GET /graphql': { summary: 'Run a GraphQL query', query: ['query', 'variables', 'operationName'] },
  'POST /graphql': { summary: 'Run a GraphQL query or mutation', schema: callSchema, ...json },
  'GET /findings/faults': 'List the names of faults',
};
