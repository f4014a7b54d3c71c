import { WRONG_PASSWORD } from '../../auth/challenges.ts';
import { CLIENTS, checkedScope, OAuthError, parametersOf, required } from '../../auth/oauth-clients.ts';
import type { Grant, Grants } from '../../auth/oauth-grants.ts';
import { type Passwords, randomId } from '../../auth/passwords.ts';
import { FORM_TYPE } from '../../protocol/content.ts';
import { htmlResponse, parseRequestBody } from '../../protocol/handler-helpers.ts';
import type { Incoming, Outgoing } from '../../protocol/message.ts';
import { Problem } from '../../protocol/problem.ts';
import type { Resource } from '../../protocol/resource.ts';

type AuthorizationRequest = Omit<Grant, 'id' | 'username'>;

/** Both values come from fixed lists, so neither needs escaping. With no action, the form posts to this URL. */
const consentPage = ({ clientId, scope }: AuthorizationRequest) => `<!doctype html><title>Sample shop</title>
<p>${clientId} asks for: ${scope}
<form method="post">
  <label>Name <input name="username"></label>
  <label>Password <input name="password" type="password"></label>
  <button>Allow</button> <button name="deny" value="yes">Deny</button>
</form>
`;

/** RFC 6749 §4.1.1, with PKCE (RFC 7636) required. GET shows the consent form, and POST answers it. */
export function authorize(passwords: Passwords, grants: Grants): Resource {
  function consent(authorization: AuthorizationRequest, request: Incoming): Record<string, string> {
    const {
      username = '',
      password = '',
      deny,
    } = parseRequestBody(request, [FORM_TYPE]) as Record<string, string>;
    if (deny !== undefined) throw new OAuthError('access_denied', 'The user said no.');
    if (!passwords.matches({ username, password }, request.now))
      throw new Problem(403, `${WRONG_PASSWORD} The form's fields are username and password.`);
    return { code: grants.issue('code', { ...authorization, id: randomId(4), username }, request.now) };
  }

  function handle(request: Incoming): Outgoing {
    const { query, origin } = request;
    // RFC 6749 §4.1.2.1: never redirect for an unknown client or redirect_uri, which would be an open redirect.
    const client = CLIENTS.find(({ id }) => id === query.get('client_id'));
    if (!client?.redirectUri)
      throw new Problem(400, 'client_id, in the query, must name an app that users can authorize.');
    const { id: clientId, redirectUri: registeredUri, scopes } = client;
    if (query.getAll('redirect_uri').some((uri) => uri !== registeredUri))
      throw new Problem(
        400,
        `redirect_uri must be exactly the one that ${clientId} registered: ${registeredUri}`,
      );

    const redirectToClient = (result: Record<string, string>): Outgoing => {
      const state = query.get('state');
      // RFC 9207: `iss` tells the client which server answered.
      const parameters = new URLSearchParams({ ...result, ...(state && { state }), iss: origin });
      return {
        status: 303,
        headers: { location: `${registeredUri}?${parameters}`, 'cache-control': 'no-store' },
      };
    };
    try {
      const params = parametersOf(query);
      if (required(params, 'response_type') !== 'code')
        throw new OAuthError('unsupported_response_type', 'response_type must be code.');
      const challenge = required(params, 'code_challenge');
      if (params.code_challenge_method !== 'S256' || !/^[\w-]{43}$/.test(challenge))
        throw new OAuthError(
          'invalid_request',
          'PKCE needs code_challenge_method=S256 and a challenge of 43 characters.',
        );
      const scope = checkedScope(params.scope ?? 'profile', scopes);
      const authorization = {
        clientId,
        scope,
        challenge,
        redirectUri: params.redirect_uri,
        nonce: params.nonce,
      };
      return request.method === 'POST'
        ? redirectToClient(consent(authorization, request))
        : htmlResponse(consentPage(authorization), { 'x-frame-options': 'DENY' });
    } catch (error) {
      if (error instanceof OAuthError)
        return redirectToClient({ error: error.code, error_description: error.message });
      throw error;
    }
  }

  return { path: '/oauth/authorize', handlers: { GET: handle, POST: handle } };
}
