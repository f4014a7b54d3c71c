import { unescape as percentDecode } from 'node:querystring';
import { parseAuthorization, parseBasicCredentials } from './challenges.ts';
import { CLIENTS, type OAuthClient, OAuthError } from './oauth-clients.ts';
import { constantTimeEqual } from './passwords.ts';

type Form = Record<string, string | undefined>;

interface ClientCredentials {
  id: string | undefined;
  secret: string | undefined;
}

/** The app that sent a request to the token or the revocation endpoint (RFC 6749 §2.3). */
export function authenticateClient(authorization: string | undefined, form: Form): OAuthClient {
  const { id, secret } = readCredentials(authorization, form);
  if (id === undefined)
    throw new OAuthError(
      'invalid_client',
      'Name the app: with Basic credentials, or client_id if it has no secret.',
    );
  const client = CLIENTS.find((each) => each.id === id);
  if (!client || !constantTimeEqual(secret ?? '', client.secret ?? ''))
    throw new OAuthError('invalid_client', "The app's id or secret is wrong.");
  return client;
}

function readCredentials(authorization: string | undefined, form: Form): ClientCredentials {
  const [scheme, encoded] = parseAuthorization(authorization);
  const methods = ['client_secret', 'client_assertion'].filter((field) => form[field] !== undefined);
  if (scheme === 'basic') methods.unshift('Basic credentials');
  // RFC 6749 §2.3 forbids a second method even if the two agree, and §5.2 names the error.
  if (methods.length > 1)
    throw new OAuthError(
      'invalid_request',
      `The request has ${methods.join(' and ')}. An app authenticates in one way only.`,
    );
  if (form.client_assertion !== undefined)
    throw new OAuthError(
      'invalid_client',
      'The shop takes Basic credentials or client_secret, not client_assertion.',
    );
  if (scheme !== 'basic') return { id: form.client_id, secret: form.client_secret };

  const basic = parseBasicCredentials(encoded);
  if (!basic) throw new OAuthError('invalid_client', 'After Basic comes id:secret, encoded as base64.');
  // RFC 6749 §2.3.1
  const id = percentDecode(basic.username);
  if (form.client_id !== undefined && form.client_id !== id)
    throw new OAuthError(
      'invalid_request',
      'client_id names one app, and the Basic credentials name another.',
    );
  return { id, secret: percentDecode(basic.password) };
}
