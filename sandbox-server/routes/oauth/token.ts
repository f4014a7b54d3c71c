import { authenticateClient } from '../../auth/client-authentication.ts';
import {
  CLIENTS,
  checkedScope,
  type OAuthClient,
  OAuthError,
  parametersOf,
  required,
} from '../../auth/oauth-clients.ts';
import type { Grant, Grants } from '../../auth/oauth-grants.ts';
import { sha256 } from '../../auth/passwords.ts';
import type { Tokens } from '../../auth/tokens.ts';
import { FORM_TYPE, mediaTypeOf } from '../../protocol/content.ts';
import { jsonResponse } from '../../protocol/handler-helpers.ts';
import type { Incoming } from '../../protocol/message.ts';
import type { Resource } from '../../protocol/resource.ts';

type Form = ReturnType<typeof parametersOf>;

/** RFC 7636 §4.1 */
const CODE_VERIFIER = /^[\w.~-]{43,128}$/;

/** RFC 6749 §3.2 */
function parseClientRequest(request: Incoming): { client: OAuthClient; form: Form } {
  if (mediaTypeOf(request) !== FORM_TYPE)
    throw new OAuthError('invalid_request', `The body must be a form, ${FORM_TYPE}.`);
  const form = parametersOf(new URLSearchParams(request.body.toString()));
  return { client: authenticateClient(request.headers.authorization, form), form };
}

/** RFC 7636 §4.6 and RFC 6749 §4.1.3 */
function checkCode({ challenge, redirectUri }: Grant, form: Form): void {
  const verifier = required(form, 'code_verifier');
  if (sha256(verifier, 'base64url') !== challenge)
    throw new OAuthError(
      'invalid_grant',
      'That code_verifier is not the one that the code_challenge was made from.',
    );
  if (!CODE_VERIFIER.test(verifier))
    throw new OAuthError(
      'invalid_request',
      'A code_verifier must have 43 to 128 characters, from A-Z a-z 0-9 - . _ ~. Make a new one, and get a new code.',
    );
  if (redirectUri !== undefined && form.redirect_uri !== redirectUri)
    throw new OAuthError('invalid_grant', 'redirect_uri must be the same as in the authorization request.');
}

export function tokenEndpoints(tokens: Tokens, grants: Grants): Resource[] {
  async function issueUserTokens(grant: Grant, scope: string, { now, origin }: Incoming) {
    const { id, username: sub, clientId, nonce } = grant;
    const wantsIdToken = scope.split(' ').includes('openid');
    return {
      ...(await tokens.issue({ sub, role: 'customer', client_id: clientId, scope, grant: id }, now)),
      scope,
      refresh_token: grants.issue('refresh token', { ...grant, nonce: undefined }, now),
      ...(wantsIdToken && { id_token: await tokens.sign({ iss: origin, sub, aud: clientId, nonce }, now) }),
    };
  }

  async function exchangeGrant(request: Incoming) {
    const { client, form } = parseClientRequest(request);
    const grantType = required(form, 'grant_type');
    if (!client.grants.includes(grantType)) {
      const isKnown = CLIENTS.some(({ grants }) => grants.includes(grantType));
      throw new OAuthError(
        isKnown ? 'unauthorized_client' : 'unsupported_grant_type',
        `For ${client.id}, grant_type is ${client.grants.join(' or ')}.`,
      );
    }
    if (grantType === 'client_credentials') {
      const scope = checkedScope(form.scope ?? 'profile', client.scopes);
      return { ...(await tokens.issue({ sub: client.id, client_id: client.id, scope }, request.now)), scope };
    }
    const isCode = grantType === 'authorization_code';
    const credential = required(form, isCode ? 'code' : 'refresh_token');
    const grant = grants.redeem(isCode ? 'code' : 'refresh token', credential, request.now, (found) => {
      if (found.clientId !== client.id)
        throw new OAuthError('invalid_grant', 'That was issued to another app.');
      if (isCode) checkCode(found, form);
      // RFC 6749 §6: a refresh may narrow the scope, and never widen it.
      else checkedScope(form.scope ?? found.scope, found.scope.split(' '));
    });
    return issueUserTokens(grant, isCode ? grant.scope : (form.scope ?? grant.scope), request);
  }

  /** RFC 7009 §2.2: a token that is not valid gets a 200 too. */
  async function revoke(request: Incoming) {
    const { client, form } = parseClientRequest(request);
    const token = required(form, 'token');
    const grant = grants.find('refresh token', token);
    const claims = await tokens.verify(token, request.now).catch(() => undefined);
    const owner = grant ? grant.clientId : claims?.client_id;
    const id = grant ? grant.id : claims?.jti;
    if (id && owner !== client.id) throw new OAuthError('invalid_grant', 'That was not issued to this app.');
    if (id) tokens.revoke(id);
    return { status: 200, headers: {} };
  }

  return [
    {
      path: '/oauth/token',
      handlers: { POST: async (request) => jsonResponse(200, await exchangeGrant(request)) },
    },
    { path: '/oauth/revoke', handlers: { POST: revoke } },
  ];
}
