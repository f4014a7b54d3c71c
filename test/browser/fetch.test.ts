/** Holds `:browser` to Chromium: the servers must see the same requests, and the page the same result. */
import dns from 'node:dns';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { generate } from 'selfsigned';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { useSessions } from '../support/dojo.js';
import '../support/environment.js';
import { CASES, REDIRECTED_API_KEY, WILDCARD_AUTHORIZATION } from './fetch-cases.js';

const COMPARED_REQUEST_HEADERS =
  /^(host|origin|cookie|authorization|access-control-.*|content-(type|language)|idempotency-key|x-.*)$/;
const COMPARED_RESPONSE_HEADERS = ['etag', 'set-cookie', 'x-total'];

const open = useSessions();
const servers = {};
const tabs = new Map();
let seen = [];
let profile = null;
let context = null;

function withPort(origin) {
  return `${origin}:${servers[origin.startsWith('https:') ? 'https' : 'http'].address().port}`;
}

/** The URL tells the server how to answer. */
function urlFor({ to = 'https://api.test', answer = {} }) {
  return `${withPort(to)}/case/${Buffer.from(JSON.stringify(answer)).toString('base64url')}`;
}

async function respond(request, response) {
  const [, script] = /^\/case\/(.*)/.exec(request.url) ?? [];
  if (!script) return response.setHeader('content-type', 'text/html').end();

  const compared = Object.entries(request.headers).filter(([name]) => COMPARED_REQUEST_HEADERS.test(name));
  seen.push({ method: request.method, ...Object.fromEntries(compared), body: await text(request) });

  const answer = JSON.parse(Buffer.from(script, 'base64url').toString());
  const askedMethod = request.headers['access-control-request-method'];
  const { status = 200, headers, redirect } = askedMethod ? (answer.preflight ?? {}) : answer;
  const fields = {
    'cache-control': 'no-store',
    'content-type': 'text/plain',
    'access-control-allow-origin': request.headers.origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': askedMethod,
    'access-control-allow-headers': request.headers['access-control-request-headers'],
    'access-control-max-age': '0',
    location: redirect && urlFor(redirect),
    ...headers,
  };
  for (const [name, value] of Object.entries(fields))
    if (value !== null && value !== undefined)
      response.setHeader(name, value === '{page}' ? withPort('https://app.test') : value);
  response.writeHead(status).end();
}

beforeAll(async () => {
  const pems = await generate([{ name: 'commonName', value: 'test' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  servers.http = createServer(respond);
  servers.https = createTlsServer({ key: pems.private, cert: pems.cert }, respond);
  for (const server of Object.values(servers)) await once(server.listen(0, '127.0.0.1'), 'listening');

  // For both clients, every name is this computer.
  const { lookup } = dns;
  vi.spyOn(dns, 'lookup').mockImplementation((_name, ...rest) => lookup('127.0.0.1', ...rest));

  // A private window would block third-party cookies. This profile allows them, as the console does.
  profile = mkdtempSync(join(tmpdir(), 'restdojo-chromium-'));
  mkdirSync(join(profile, 'Default'));
  writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({ profile: { cookie_controls_mode: 0 } }),
  );
  context = await chromium.launchPersistentContext(profile, {
    ignoreHTTPSErrors: true,
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [
      '--no-proxy-server',
      '--host-resolver-rules=MAP *.test 127.0.0.1, MAP *localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
});

afterAll(async () => {
  await context?.close();
  if (profile) rmSync(profile, { recursive: true, force: true });
  for (const server of Object.values(servers)) server.close().closeAllConnections();
});

async function tabAt(origin = 'https://app.test') {
  if (!tabs.has(origin)) {
    tabs.set(origin, await context.newPage());
    await tabs.get(origin).goto(withPort(origin));
  }
  return tabs.get(origin);
}

/** Each client can visit a URL as a user, and fetch as a page, which gives 'blocked' or what the page reads. */
async function realBrowser() {
  await context.clearCookies();
  return {
    async visit(visit) {
      const tab = await tabAt(visit.to);
      await tab.evaluate((url) => fetch(url).then(() => {}), urlFor(visit));
    },
    async fetch(row) {
      const { method, body, credentials, headers = [] } = row;
      const init = {
        method,
        body,
        headers: headers.map(([name, value]) => [name, Buffer.from(value).toString('latin1')]),
        credentials: credentials ? 'include' : 'same-origin',
      };
      const tab = await tabAt(row.page);
      return tab.evaluate(
        ([url, options, names]) =>
          fetch(url, options).then(
            ({ status, headers: readable }) => ({
              status,
              headers: names.filter((name) => readable.has(name)),
            }),
            () => 'blocked',
          ),
        [urlFor(row), init, COMPARED_RESPONSE_HEADERS],
      );
    },
  };
}

function typedLine(row) {
  const { method = 'GET', headers = [], body } = row;
  const items = headers.map(([name, value]) => `'${name}:${value}'`);
  const hasType = headers.some(([name]) => name === 'Content-Type');
  if (body && !hasType) items.push("'Content-Type:text/plain;charset=UTF-8'");
  if (body) items.push(`--raw '${body}'`);
  return `http --verify=no ${method} ${urlFor(row)} ${items.join(' ')}`;
}

async function dojoConsole() {
  const { dojo, type, events } = open();
  await dojo.play();
  const lastResponse = () => dojo.bench.traffic.log.last.exchange.response;
  return {
    type,
    visit: (visit) => type(':browser off', typedLine(visit)),
    async fetch(row) {
      await type(':redirects on');
      await type(
        `:browser ${withPort(row.page ?? 'https://app.test')} ${row.credentials ? 'credentials' : ''}`,
      );
      events.length = 0;
      const printed = await type(typedLine(row));
      const verdict = events.findLast(({ notice }) =>
        /\b(page|browser|blocked)\b/i.test(notice?.markdown),
      )?.notice;
      if (!verdict) expect(printed).toMatch(/A page's script cannot|Blocked/);
      if (verdict?.tone !== 'info') return 'blocked';
      const { status, headers } = lastResponse();
      const isReadable = (name) =>
        headers.some((header) => header.name === name) &&
        !verdict.markdown.includes(`\`${name}\``) &&
        // The verdict on the page's own origin lists no headers.
        !(name === 'set-cookie' && verdict.markdown.includes('own origin'));
      return { status, headers: COMPARED_RESPONSE_HEADERS.filter(isReadable) };
    },
  };
}

async function play(client, row) {
  const to = row.cookiesFrom ?? row.to ?? 'https://api.test';
  if (row.cookies) await client.visit({ to, answer: { headers: { 'set-cookie': row.cookies } } });
  seen = [];
  const result = await client.fetch(row);
  if (row.afterwards) await client.fetch(row.afterwards);
  return { result, seen: [...seen] };
}

describe.each(Object.entries(CASES))('%s', (_group, rows) => {
  it.each(rows.map((row) => [row.name, row]))('%s', async (_name, row) => {
    const real = await play(await realBrowser(), row);
    expect(real.result !== 'blocked', 'whether Chromium reads it').toBe(row.isRead);
    expect(await play(await dojoConsole(), row)).toEqual(real);
  });
});

describe('unlike Chromium', () => {
  it('does not let * stand for Authorization, as the standard says', async () => {
    expect((await play(await realBrowser(), WILDCARD_AUTHORIZATION)).result).not.toBe('blocked');
    expect((await play(await dojoConsole(), WILDCARD_AUTHORIZATION)).result).toBe('blocked');
  });

  it('does not hand an API key to the origin that a redirect names', async () => {
    const real = await play(await realBrowser(), REDIRECTED_API_KEY);
    expect(real.seen.at(-1)['x-api-key']).toBe('a');
    delete real.seen.at(-1)['x-api-key'];
    expect(await play(await dojoConsole(), REDIRECTED_API_KEY)).toEqual(real);
  });
});

it.each([true, false])(
  'exports a fetch that sends the same in Chromium, credentials %s',
  async (credentials) => {
    const row = {
      method: 'PUT',
      headers: [['X-A', '1']],
      body: 'a',
      credentials,
      cookies: ['none=1; SameSite=None; Secure'],
    };
    const ours = await dojoConsole();
    const { seen: sent } = await play(ours, row);
    const script = await ours.type(':export fetch');
    const tab = await tabAt();
    const exported = { ...(await realBrowser()), fetch: () => tab.evaluate(`(async () => { ${script} })()`) };
    expect((await play(exported, row)).seen).toEqual(sent);
  },
);
