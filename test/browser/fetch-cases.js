/**
 * What a page's `fetch` is asked to do, and how the servers answer. A case is sent from https://app.test to
 * https://api.test unless it says otherwise, and the servers allow everything unless it says otherwise.
 *
 *   page, to        an origin without its port
 *   answer          `status` and `headers` of the response. A header that is null is left out.
 *   answer.preflight  the same, for the preflight
 *   answer.redirect   the `to` and `answer` that Location leads to
 *   cookies         Set-Cookie lines from an earlier visit to `to`
 *   afterwards      a second fetch, which shows what the first one stored
 */
const ORIGIN = 'access-control-allow-origin';
const CREDENTIALS = 'access-control-allow-credentials';
const METHODS = 'access-control-allow-methods';
const HEADERS = 'access-control-allow-headers';
const EXPOSE = 'access-control-expose-headers';

const APP = 'https://app.test';
const API = 'https://api.test';
const OTHER = 'https://other.test';
const JSON_POST = { method: 'POST', headers: [['Content-Type', 'application/json']], body: '{}' };
const COOKIES = [
  'strict=1; SameSite=Strict',
  'lax=1; SameSite=Lax',
  'plain=1',
  'none=1; SameSite=None; Secure',
  'insecure-none=1; SameSite=None',
  'secure=1; Secure',
  'partitioned=1; SameSite=None; Secure; Partitioned',
];

const reads = (name, rest = {}) => ({ name, isRead: true, ...rest });
const blocks = (name, rest = {}) => ({ name, isRead: false, ...rest });
const answering = (headers) => ({ answer: { headers } });
const preflighting = (headers, status) => ({ answer: { preflight: { headers, status } } });
const redirect = (status, to, answer) => ({ status, redirect: { to, answer } });
const header = (name, value) => ({ headers: [[name, value]] });

const methods = [
  ...['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY'].flatMap((method) => [
    reads(method, { method }),
    reads(`${method} to its own origin`, { method, to: APP }),
  ]),
  ...['TRACE', 'TRACK'].flatMap((method) => [
    blocks(method, { method }),
    blocks(`${method} to its own origin`, { method, to: APP }),
  ]),
  blocks('GET with a body', { body: 'a' }),
  blocks('HEAD with a body', { method: 'HEAD', body: 'a' }),
  reads('DELETE with a body', { method: 'DELETE', body: 'a' }),
  reads('POST, which need not be listed', { ...JSON_POST, ...preflighting({ [METHODS]: 'PUT' }) }),
  blocks('PUT, not listed', { method: 'PUT', ...preflighting({ [METHODS]: 'GET, POST' }) }),
  blocks('PUT, listed in lower case', { method: 'PUT', ...preflighting({ [METHODS]: 'put' }) }),
  reads('PUT, on a second line', { method: 'PUT', ...preflighting({ [METHODS]: ['GET', 'PUT'] }) }),
  reads('PUT, among empty items', { method: 'PUT', ...preflighting({ [METHODS]: ',PUT,,' }) }),
  blocks('PUT, in a malformed list', { method: 'PUT', ...preflighting({ [METHODS]: 'PUT, GET POST' }) }),
  reads('PUT under *', { method: 'PUT', ...preflighting({ [METHODS]: '*' }) }),
  blocks('PUT under * with credentials', {
    method: 'PUT',
    credentials: true,
    ...preflighting({ [METHODS]: '*' }),
  }),
  ...[200, 299].map((status) =>
    reads(`a preflight of ${status}`, { method: 'PUT', ...preflighting({}, status) }),
  ),
  ...[304, 401, 404, 500].map((status) =>
    blocks(`a preflight of ${status}`, { method: 'PUT', ...preflighting({}, status) }),
  ),
];

const requestHeaders = [
  ...[
    ['Accept', 'application/json, */*;q=0.5'],
    ['Accept', 'a/b; c="d"'],
    ['Accept', 'a/b,\tc/d'],
    ['Accept', 'a'.repeat(128)],
    ['Accept', 'a'.repeat(129)],
    ['Accept', 'é'.repeat(65)],
    ['Accept-Language', 'en-GB,fr;q=0.5'],
    ['Accept-Language', 'en_GB'],
    ['Content-Language', 'fr'],
    ['Content-Type', 'TEXT/Plain ; charset=utf-8'],
    ['Content-Type', 'text/plain\t;a=b'],
    ['Content-Type', 'text/plain; charset="utf-8"'],
    ['Content-Type', 'text/plain, application/json'],
    ['Content-Type', 'multipart/form-data; boundary=a'],
    ['Content-Type', 'application/x-www-form-urlencoded'],
    ['Content-Type', 'application/json'],
    ['Range', 'bytes=0-'],
    ['Range', 'bytes=1-5'],
    ['Range', 'bytes=5-1'],
    ['Range', 'bytes=-5'],
    ['Range', 'bytes=0-1,3-4'],
    ['Authorization', 'Bearer a'],
    ['If-Match', '"a"'],
    ['Cache-Control', 'no-cache'],
    ['X-HTTP-Method-Override', 'DELETE'],
  ].map(([name, value]) =>
    reads(`${name}: ${value.slice(0, 40)} (${value.length})`, {
      method: 'POST',
      body: 'a',
      ...header(name, value),
    }),
  ),
  reads('two lines that are too long together', {
    headers: Array(2).fill(['Accept-Language', 'a'.repeat(100)]),
  }),
  reads('several names', { headers: ['X-B', 'x-a', 'X-C'].map((name) => [name, '1']) }),
  blocks('a header that is not listed', { ...header('X-A', '1'), ...preflighting({ [HEADERS]: 'x-b' }) }),
  reads('a header listed in capitals', { ...header('x-a', '1'), ...preflighting({ [HEADERS]: 'X-A' }) }),
  blocks('a malformed list', { ...header('X-A', '1'), ...preflighting({ [HEADERS]: 'x-a, x-b; x-c' }) }),
  blocks('a malformed list that is not needed', { method: 'PUT', ...preflighting({ [HEADERS]: 'a b' }) }),
  reads('a header under *', { ...header('X-A', '1'), ...preflighting({ [HEADERS]: '*' }) }),
  blocks('a header under * with credentials', {
    credentials: true,
    ...header('X-A', '1'),
    ...preflighting({ [HEADERS]: '*' }),
  }),
];

const responseHeaders = [
  ...[null, OTHER, 'null', '', ['*', '*'], '*.test'].map((value) =>
    blocks(`Allow-Origin: ${JSON.stringify(value)}`, answering({ [ORIGIN]: value })),
  ),
  reads('Allow-Origin: *', answering({ [ORIGIN]: '*' })),
  blocks('Allow-Origin: * with credentials', { credentials: true, ...answering({ [ORIGIN]: '*' }) }),
  ...[null, 'True', ['true', 'true']].map((value) =>
    blocks(`Allow-Credentials: ${JSON.stringify(value)}`, {
      credentials: true,
      ...answering({ [CREDENTIALS]: value }),
    }),
  ),
  blocks('no Allow-Origin on the preflight', { method: 'PUT', ...preflighting({ [ORIGIN]: null }) }),
  blocks('no Allow-Origin after the preflight', { method: 'PUT', ...answering({ [ORIGIN]: null }) }),
  blocks('no Allow-Credentials on the preflight', {
    method: 'PUT',
    credentials: true,
    ...preflighting({ [CREDENTIALS]: null }),
  }),
  reads('a 500', { answer: { status: 500 } }),
  ...['X-Total', '*', 'etag,,x-total', 'x-total, a b'].flatMap((value) =>
    [false, true].map((credentials) =>
      reads(`Expose-Headers: ${value}, credentials ${credentials}`, {
        credentials,
        ...answering({ [EXPOSE]: value, 'x-total': '1', etag: '"a"', 'set-cookie': 'a=1' }),
      }),
    ),
  ),
];

const redirects = [
  ...[301, 302, 303, 307, 308].flatMap((status) => [
    blocks(`a ${status} to the preflight`, { ...JSON_POST, answer: { preflight: redirect(status, API) } }),
    ...['GET', 'POST', 'PUT'].map((method) =>
      reads(`a ${status} to ${method}`, {
        method,
        headers: [...JSON_POST.headers, ['Idempotency-Key', '1'], ['Content-Language', 'fr']],
        body: method === 'GET' ? undefined : '{}',
        answer: redirect(status, API),
      }),
    ),
  ]),
  reads('a 303 to HEAD', { method: 'HEAD', answer: redirect(303, API) }),
  reads('a 302 with no Location', { answer: { status: 302 } }),
  blocks('a redirect with no Allow-Origin', {
    answer: { ...redirect(302, API), headers: { [ORIGIN]: null } },
  }),
  blocks('a redirect to no Allow-Origin', { answer: redirect(302, API, { headers: { [ORIGIN]: null } }) }),
  reads('on to a third origin', { answer: redirect(302, OTHER) }),
  reads('on to a third origin, with a preflight', { ...JSON_POST, answer: redirect(307, OTHER) }),
  blocks('on to a third origin that names the page', {
    answer: redirect(302, OTHER, { headers: { [ORIGIN]: '{page}' } }),
  }),
  reads('there and back', { answer: redirect(302, OTHER, redirect(302, API)) }),
  reads('from its own origin to another', { to: APP, ...JSON_POST, answer: redirect(307, API) }),
  reads('within its own origin', { to: APP, ...JSON_POST, answer: redirect(303, APP) }),
  reads('back to its own origin', { ...JSON_POST, answer: redirect(307, APP) }),
  blocks('back to its own origin, with no Allow-Origin', {
    answer: redirect(302, APP, { headers: { [ORIGIN]: null } }),
  }),
  reads('Authorization within an origin', {
    ...header('Authorization', 'Bearer a'),
    answer: redirect(302, API),
  }),
  reads('Authorization to another origin', {
    ...header('Authorization', 'Bearer a'),
    answer: redirect(302, OTHER),
  }),
  blocks('an API key to an origin that does not list it', {
    ...header('X-API-Key', 'a'),
    answer: redirect(302, OTHER, { preflight: { headers: { [HEADERS]: null } } }),
  }),
  blocks('to a URL with a password', { answer: redirect(302, 'https://a:b@api.test') }),
  blocks('to another scheme', { answer: redirect(302, 'ftp://api.test') }),
  blocks('to no URL', { answer: { status: 302, headers: { location: 'https://[' } } }),
  blocks('to two URLs', { answer: { status: 302, headers: { location: ['/case/e30', '/case/e30='] } } }),
];

const mixedContent = [
  blocks('HTTP from an HTTPS page', { to: 'http://api.test' }),
  blocks('HTTP from an HTTPS page, with a preflight', { to: 'http://api.test', ...JSON_POST }),
  blocks('HTTP on the same host', { to: 'http://app.test' }),
  blocks('a redirect to HTTP', { answer: redirect(302, 'http://api.test') }),
  ...['127.0.0.1', 'localhost', 'api.localhost'].map((host) =>
    reads(`HTTP to ${host}`, { to: `http://${host}` }),
  ),
  reads('HTTP from an HTTP page', { page: 'http://app.test', to: 'http://api.test' }),
  reads('HTTP from a page on localhost', { page: 'http://localhost', to: 'http://api.test' }),
  reads('HTTPS from an HTTP page', { page: 'http://app.test' }),
];

const SITES = [
  [APP, APP],
  [APP, API],
  [APP, 'https://api.app.test'],
  ['http://app.test', APP],
  ['http://app.test', 'http://api.app.test'],
  [APP, 'http://127.0.0.1'],
  ['http://localhost', 'http://127.0.0.1'],
];
const setting = (lines) => answering({ 'set-cookie': lines });

const cookies = [
  ...SITES.flatMap(([page, to]) =>
    [false, true].flatMap((credentials) => {
      const fetch = { page, to, credentials };
      const route = `${page} to ${to}, credentials ${credentials}`;
      return [
        reads(`sent from ${route}`, { ...fetch, cookies: COOKIES }),
        reads(`stored from ${route}`, {
          ...fetch,
          ...setting(COOKIES),
          afterwards: { page: to, to },
        }),
      ];
    }),
  ),
  reads('none on a preflight', { ...JSON_POST, credentials: true, cookies: COOKIES }),
  reads('none from a preflight', {
    ...JSON_POST,
    credentials: true,
    ...preflighting({ 'set-cookie': COOKIES }),
  }),
  blocks('stored from a response that is hidden', {
    credentials: true,
    ...answering({ 'set-cookie': COOKIES, [ORIGIN]: null }),
    afterwards: { credentials: true },
  }),
  reads('partitioned by the site of the page', {
    credentials: true,
    ...setting(COOKIES),
    afterwards: { page: OTHER, credentials: true },
  }),
  reads('stored along a redirect', {
    credentials: true,
    answer: { ...redirect(302, API), headers: { 'set-cookie': COOKIES } },
  }),
  ...[false, true].map((credentials) =>
    reads(`out and back home, credentials ${credentials}`, {
      to: APP,
      credentials,
      cookies: COOKIES,
      answer: redirect(302, API, redirect(302, APP)),
    }),
  ),
  reads('not deleted from another site', {
    credentials: true,
    cookies: COOKIES,
    ...setting(['lax=; Max-Age=0', 'none=; Max-Age=0']),
    afterwards: { page: API },
  }),
  reads('a Secure one is not replaced over HTTP', {
    page: 'http://api.test',
    to: 'http://api.test',
    cookiesFrom: API,
    cookies: COOKIES,
    ...setting(['secure=2', 'another=2']),
    afterwards: { page: API },
  }),
  reads('prefixes, domains and paths', {
    to: APP,
    ...setting([
      '__Host-a=1; Secure; Path=/',
      '__Host-b=1; Secure; Path=/; Domain=app.test',
      '__Secure-c=1',
      '__secure-d=1',
      '__host-e=1; Secure',
      'f=1; Domain=test',
      'g=1; Domain=api.test',
      'h=1; Path=/elsewhere',
      'i=1; SameSite=wrong',
      'j=1; Partitioned',
      `k=${'1'.repeat(4090)}; SameSite=Lax`,
      `l=${'1'.repeat(4097)}`,
    ]),
    afterwards: { to: APP },
  }),
];

export const CASES = { methods, requestHeaders, responseHeaders, redirects, mixedContent, cookies };

/** Where the console differs from Chromium on purpose. */
export const WILDCARD_AUTHORIZATION = {
  ...header('Authorization', 'Bearer a'),
  ...preflighting({ [HEADERS]: '*' }),
};
export const REDIRECTED_API_KEY = { ...header('X-API-Key', 'a'), answer: redirect(302, OTHER) };
