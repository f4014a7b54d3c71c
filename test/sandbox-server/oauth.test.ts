import { decodeProtectedHeader } from 'jose';
import * as oauth from 'oauth4webapi';
import { expect, it } from 'vitest';
import { useShop } from '../support/shop.js';

const shop = useShop();
const LOOPBACK = { [oauth.allowInsecureRequests]: true };
const APP = { client_id: 'budget-app' };
const CALLBACK = 'https://app.test/callback';

async function discover() {
  const issuer = new URL(`http://127.0.0.1:${shop.port}`);
  return oauth.processDiscoveryResponse(
    issuer,
    await oauth.discoveryRequest(issuer, { algorithm: 'oauth2', ...LOOPBACK }),
  );
}

/** Plays the user at the consent form. The redirect is read, and not followed. */
async function consent(verifier, query = {}, form = { username: 'ada', password: 'ada-secret' }) {
  const asked = new URLSearchParams({
    ...APP,
    response_type: 'code',
    redirect_uri: CALLBACK,
    scope: 'openid orders:read',
    state: 's',
    nonce: 'n',
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...query,
  });
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return shop.send(`POST /oauth/authorize?${asked}`, { headers, body: String(new URLSearchParams(form)) });
}

async function codeFlow() {
  const [server, verifier] = [await discover(), oauth.generateRandomCodeVerifier()];
  const callback = oauth.validateAuthResponse(
    server,
    APP,
    new URL((await consent(verifier)).headers.location),
    's',
  );
  const redeem = async (proof = verifier) =>
    oauth.processAuthorizationCodeResponse(
      server,
      APP,
      await oauth.authorizationCodeGrantRequest(
        server,
        APP,
        oauth.None(),
        callback,
        CALLBACK,
        proof,
        LOOPBACK,
      ),
      { expectedNonce: 'n', requireIdToken: true },
    );
  const refresh = async ({ refresh_token }, additionalParameters) =>
    oauth.processRefreshTokenResponse(
      server,
      APP,
      await oauth.refreshTokenGrantRequest(server, APP, oauth.None(), refresh_token, {
        ...LOOPBACK,
        additionalParameters,
      }),
    );
  return { server, redeem, refresh };
}

const call = ({ access_token }, path) =>
  oauth
    .protectedResourceRequest(
      access_token,
      'GET',
      new URL(`http://127.0.0.1:${shop.port}${path}`),
      undefined,
      undefined,
      LOOPBACK,
    )
    .then(
      ({ status }) => status,
      ({ status, cause }) => `${status} ${cause[0].parameters.error}`,
    );

it.each([oauth.ClientSecretBasic, oauth.ClientSecretPost])(
  'completes client credentials (%#)',
  async (method) => {
    const [server, client] = [await discover(), { client_id: 'warehouse' }];
    const grant = async (secret, scope) =>
      oauth.processClientCredentialsResponse(
        server,
        client,
        await oauth.clientCredentialsGrantRequest(server, client, method(secret), { scope }, LOOPBACK),
      );
    const tokens = await grant('warehouse-secret', 'stock:write');
    expect([await call(tokens, '/admin/stock/1'), await call(tokens, '/admin/accounts')]).toEqual([
      200,
      '403 insufficient_scope',
    ]);
    await expect(grant('wrong', 'profile')).rejects.toMatchObject({ status: 401 });
    await expect(grant('warehouse-secret', 'orders:read')).rejects.toMatchObject({ error: 'invalid_scope' });
  },
);

it('completes the code flow only with the right verifier, and revokes it all if the code is used twice', async () => {
  const { redeem } = await codeFlow();
  await expect(redeem(oauth.generateRandomCodeVerifier())).rejects.toMatchObject({ error: 'invalid_grant' });
  const tokens = await redeem();
  expect(oauth.getValidatedIdTokenClaims(tokens).sub).toBe('ada');
  expect([
    await call(tokens, '/me/orders'),
    await call(tokens, '/me'),
    await call({ access_token: tokens.id_token }, '/me'),
  ]).toEqual([200, '403 insufficient_scope', '401 invalid_token']);
  await expect(redeem()).rejects.toMatchObject({ error: 'invalid_grant' });
  expect(await call(tokens, '/me/orders')).toBe('401 invalid_token');
});

it('rotates refresh tokens, never widens the scope, and ends the family when an old one returns', async () => {
  const { redeem, refresh } = await codeFlow();
  const first = await redeem();
  await expect(refresh(first, { scope: 'profile' })).rejects.toMatchObject({ error: 'invalid_scope' });
  const second = await refresh(first);
  expect([second.refresh_token === first.refresh_token, await call(second, '/me/orders')]).toEqual([
    false,
    200,
  ]);
  await expect(refresh(first)).rejects.toMatchObject({ error: 'invalid_grant' });
  await expect(refresh(second)).rejects.toMatchObject({ error: 'invalid_grant' });
  expect(await call(second, '/me/orders')).toBe('401 invalid_token');
});

it('revokes a consent by its refresh token', async () => {
  const { server, redeem } = await codeFlow();
  const tokens = await redeem();
  await oauth.processRevocationResponse(
    await oauth.revocationRequest(server, APP, oauth.None(), tokens.refresh_token, LOOPBACK),
  );
  expect(await call(tokens, '/me/orders')).toBe('401 invalid_token');
});

it.each([
  [{ redirect_uri: `${CALLBACK}/more` }, undefined, 400, undefined],
  [{ client_id: 'warehouse' }, undefined, 400, undefined],
  [{ code_challenge_method: 'plain' }, undefined, 303, 'invalid_request'],
  [{ response_type: 'token' }, undefined, 303, 'unsupported_response_type'],
  [{ scope: 'stock:write' }, undefined, 303, 'invalid_scope'],
  [{}, { deny: 'yes' }, 303, 'access_denied'],
  [{}, { username: 'ada', password: 'no' }, 403, undefined],
])('refuses to authorize %j %j', async (query, form, wanted, error) => {
  const { status, headers } = await consent('v'.repeat(43), query, form);
  expect([status, headers.location && new URL(headers.location).searchParams.get('error')]).toEqual([
    wanted,
    error,
  ]);
});

const postForm = (path, form, authorization?) =>
  shop.send(`POST ${path}`, {
    headers: { 'content-type': 'application/x-www-form-urlencoded', ...(authorization && { authorization }) },
    body: String(new URLSearchParams(form)),
  });

it.each([
  ['1 character', 'a', 'invalid_request'],
  ['42 characters', 'a'.repeat(42), 'invalid_request'],
  ['43 characters', `${'a'.repeat(39)}-._~`, undefined],
  ['128 characters', 'a'.repeat(128), undefined],
  ['129 characters', 'a'.repeat(129), 'invalid_request'],
  ['padded base64', `${'a'.repeat(43)}=`, 'invalid_request'],
  ['a line', `${'a'.repeat(43)}\n`, 'invalid_request'],
])('holds a PKCE verifier of %s to the syntax of RFC 7636', async (_name, verifier, error) => {
  const code = new URL((await consent(verifier)).headers.location).searchParams.get('code');
  const form = { ...APP, grant_type: 'authorization_code', redirect_uri: CALLBACK, code };
  const { status, json } = await postForm('/oauth/token', { ...form, code_verifier: verifier });
  expect([status, json.error]).toEqual([error ? 400 : 200, error]);
});

const WAREHOUSE_BASIC = `Basic ${btoa('warehouse:warehouse-secret')}`;
const WAREHOUSE_FORM = { client_id: 'warehouse', client_secret: 'warehouse-secret' };

it.each([
  [WAREHOUSE_BASIC, { client_id: 'warehouse' }, 200, undefined],
  [WAREHOUSE_BASIC, APP, 400, 'invalid_request'],
  [WAREHOUSE_BASIC, { client_secret: 'wrong' }, 400, 'invalid_request'],
  [WAREHOUSE_BASIC, WAREHOUSE_FORM, 400, 'invalid_request'],
  [WAREHOUSE_BASIC, { client_assertion: 'a.b.c' }, 400, 'invalid_request'],
  ['Basic ???', WAREHOUSE_FORM, 400, 'invalid_request'],
  ['Basic ???', APP, 401, 'invalid_client'],
  [undefined, { ...APP, client_assertion: 'a.b.c' }, 401, 'invalid_client'],
])('takes one client authentication: %s with %o gets %i', async (authorization, fields, status, error) => {
  const form = { grant_type: 'client_credentials', token: 'unknown', ...fields };
  for (const path of ['/oauth/token', '/oauth/revoke']) {
    const response = await postForm(path, form, authorization);
    expect([response.status, response.json?.error]).toEqual([status, error]);
  }
});

it('names the published key in the kid of each token', async () => {
  const { access_token, id_token } = await (await codeFlow()).redeem();
  const [{ kid }] = (await shop.send('GET /.well-known/jwks.json')).json.keys;
  expect(kid).toEqual(expect.any(String));
  expect([access_token, id_token].map((token) => decodeProtectedHeader(token).kid)).toEqual([kid, kid]);
});
