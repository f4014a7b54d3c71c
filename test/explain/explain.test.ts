import { STATUS_CODES } from 'node:http';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { explainExchange } from '../../src/explain/explain.ts';
import { findingsIn } from '../../src/explain/findings.ts';
import { entriesOf, entryFor, lookUpTerm, suggestTerms } from '../../src/explain/glossary.ts';
import { REQUEST_HEADER_EXPLAINERS, RESPONSE_HEADER_EXPLAINERS } from '../../src/explain/readings.ts';
import rules from '../../src/explain/rules.yaml?raw';
import { METHODS } from '../../src/http/message.ts';
import { exchange } from '../support/exchanges.js';

it('has every status that Node knows to be registered, every common method, and a source for all', () => {
  expect(
    Object.keys(STATUS_CODES).filter((status) => status !== '509' && !entryFor('status', status)),
  ).toEqual([]);
  expect(METHODS.filter((method) => !entryFor('method', method))).toEqual([]);
  const entries = ['status', 'method', 'header', 'directive'].flatMap(entriesOf);
  expect(
    entries.filter(
      ({ term, means, source }) => ![term, means, source].every((text) => typeof text === 'string'),
    ),
  ).toEqual([]);
});

it.each([
  ['304', '304'],
  ['not modified', '304'],
  ['422 Unprocessable Entity', '422'],
  ['patch', 'PATCH'],
  ['etag:', 'ETag'],
  ['Cache-Control: no-cache', 'no-cache'],
  ['s-maxage=60', 's-maxage'],
  ['samesite', 'SameSite'],
  ['idempotency-key', 'Idempotency-Key'],
])('finds %s', (typed, term) => {
  expect(lookUpTerm(typed)[0].term).toBe(term);
});

it('suggests near matches', () => {
  expect([suggestTerms('etga')[0], suggestTerms('499')[0], suggestTerms('none-match')[0]]).toEqual([
    'ETag',
    '4xx',
    'If-None-Match',
  ]);
});

const NOW = 'Thu, 01 Jan 1970 00:00:00 GMT';

it.each([
  [{ 'Cache-Control': 'max-age=60', Age: '15' }, {}, 'Any cache may reuse this for 60 s; 45 s remain.'],
  [{ 'Cache-Control': 'max-age=60', Age: '60' }, {}, 'so it is stale'],
  [{ 'Cache-Control': 'private, max-age=600' }, {}, 'Only a private cache'],
  [{ 'Cache-Control': 'max-age=60' }, { Authorization: 'Bearer a' }, 'Only a private cache'],
  [
    { 'Cache-Control': 'max-age=0, s-maxage=100', Age: '30' },
    {},
    'A shared cache may reuse it for 100 s; 70 s remain.',
  ],
  [{ 'Cache-Control': 'no-cache, max-age=60' }, {}, 'must check with the server before each reuse'],
  [{ 'Cache-Control': 'no-store, max-age=60' }, {}, 'No cache may keep'],
  [{ Expires: 'Thu, 01 Jan 1970 00:02:00 GMT', Date: NOW }, {}, 'for 120 s; 120 s remain'],
  [{ 'Cache-Control': 'max-age=60', Vary: '*' }, {}, 'must check with the server'],
  [{ 'Set-Cookie': 'a=1; Domain=other.example' }, {}, 'is refused'],
  [{ 'Set-Cookie': 'a=1; SameSite=None' }, {}, 'needs `Secure`'],
  [{ Expires: '0' }, {}, 'stale'],
  [{ 'Retry-After': 'Thu, 01 Jan 1970 00:00:30 GMT', Date: NOW }, {}, 'Wait 30 s'],
  [{ 'Set-Cookie': 'a=1; Max-Age=0' }, {}, 'Removes the cookie `a`'],
  [{ ETag: 'W/"a"' }, {}, 'never in `If-Match`'],
])('reads %j after %j', (got, sent, meaning) => {
  expect(explainExchange(exchange('GET /', 200, { got, sent })).response[0].text).toContain(meaning);
});

it.each([
  [500, 'no-cache', 'No cache may keep this. A 500 can be stored only if'],
  [302, 'must-revalidate', 'No cache may keep this. A 302'],
  [500, 'max-age=5', 'Any cache may reuse this for 5 s'],
  [
    500,
    's-maxage=5',
    'A private cache may not keep this, because no lifetime is stated for it. A shared cache may',
  ],
  [404, 'no-cache', 'Any cache may keep this'],
  [304, 'no-cache', 'Any cache may keep this'],
])('says who may store a %i with %s', (status, directives, meaning) => {
  const got = { 'Cache-Control': directives };
  expect(explainExchange(exchange('GET /', status, { got })).response[0].text).toContain(meaning);
});

const json = { 'Content-Type': 'application/json' };
const FLAGGED = {
  'unlabelled-request': exchange('POST /', 200, { body: 'a' }),
  'json-as-form': exchange('POST /', 200, {
    body: '{}',
    sent: { 'Content-Type': 'application/x-www-form-urlencoded' },
  }),
  'broken-json-request': exchange('POST /', 200, { body: '{', sent: json }),
  'body-on-read': exchange('GET /', 200, { body: '{}', sent: json }),
  'type-without-body': exchange('GET /', 200, { sent: json }),
  'unquoted-condition': exchange('GET /', 200, { sent: { 'If-None-Match': 'a' } }),
  'weak-if-match': exchange('PUT /', 412, { sent: { 'If-Match': 'W/"a"' } }),
  'bad-condition-date': exchange('GET /', 200, { sent: { 'If-Modified-Since': '2026-01-01' } }),
  'response-header-sent': exchange('GET /', 200, { sent: { ETag: '"a"' } }),
  'misspelt-header': exchange('GET /', 200, { sent: { Authorisation: 'Bearer a' } }),
  'no-auth-scheme': exchange('GET /', 200, { sent: { Authorization: 'abc' } }),
  'basic-not-encoded': exchange('GET /', 200, { sent: { Authorization: 'Basic a:b' } }),
  'credentials-in-clear': exchange('GET /', 200, {
    origin: 'http://api.example.com',
    sent: { 'X-API-Key': 'a' },
  }),
  'secret-in-url': exchange('GET /?api_key=a', 200),
  'no-allow': exchange('PUT /', 405),
  'no-challenge': exchange('GET /', 401),
  'created-without-location': exchange('POST /', 201),
  'redirect-without-location': exchange('GET /', 302),
  'partial-without-range': exchange('GET /', 206),
  'length-on-no-content': exchange('DELETE /', 204, { got: { 'Content-Length': '0' } }),
  'unlabelled-response': exchange('GET /', 200, { answer: 'a' }),
  'broken-json-response': exchange('GET /', 200, { answer: '<', got: json }),
  'error-as-success': exchange('GET /', 200, { answer: '{"error":"no"}', got: json }),
  'unquoted-etag': exchange('GET /', 200, { got: { ETag: 'a' } }),
  'bad-date': exchange('GET /', 200, { got: { 'Last-Modified': '2026-01-01' } }),
  'no-retry-after': exchange('GET /', 429),
  'coding-without-vary': {
    ...exchange('GET /', 200),
    response: { ...exchange('GET /', 200).response, codedSize: 1 },
  },
  'contradictory-caching': exchange('GET /', 200, { got: { 'Cache-Control': 'no-store, max-age=5' } }),
  'private-marked-public': exchange('GET /', 200, {
    sent: { Authorization: 'Bearer a' },
    got: { 'Cache-Control': 'public' },
  }),
  'wildcard-with-credentials': exchange('GET /', 200, {
    got: { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Credentials': 'true' },
  }),
  'exposed-cookie': exchange('GET /', 200, { got: { 'Set-Cookie': 'sid=1; Secure' } }),
  'stack-trace': exchange('GET /', 500, {
    answer: 'at run (/app/a.js:1:2)',
    got: { 'Content-Type': 'text/plain' },
  }),
  'deprecation-not-date': exchange('GET /', 200, { got: { Deprecation: 'true' } }),
};

it.each(Object.keys(parse(rules)))('flags %s, and nothing else, with every blank filled', (rule) => {
  const findings = findingsIn(FLAGGED[rule]);
  expect(findings.map((finding) => finding.rule)).toEqual([rule]);
  expect(findings[0].message + findings[0].source).not.toMatch(/\{\w+\}/);
});

it('flags nothing in a sound exchange', () => {
  const sent = { ...json, 'Idempotency-Key': 'a', 'If-Match': '"a"', 'X-Trace': '1' };
  const got = { ...json, Location: '/a/1', ETag: '"b"', Date: NOW };
  expect(
    findingsIn(
      exchange('POST /a?author=1&keyword=b', 201, {
        origin: 'http://api.example.com',
        sent,
        got,
        body: '{}',
        answer: '{"error":null}',
      }),
    ),
  ).toEqual([]);
});

it('explains any value of the headers that it reads, with every blank filled', () => {
  const value = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a1-=;,"*@<> W/') }),
    fc.constantFrom(NOW, 'max-age=9', 'a=b; Secure; SameSite=Lax', '@1', '<a>; rel=next'),
  );
  const headers = (readings) =>
    fc.dictionary(fc.constantFrom('location', 'constructor', ...Object.keys(readings)), value, {
      noNullPrototype: true,
    });
  const status = fc.constantFrom(200, 201, 302, 303, 304, 401, 405, 412, 415, 421, 499, 999);
  fc.assert(
    fc.property(
      status,
      headers(REQUEST_HEADER_EXPLAINERS),
      headers(RESPONSE_HEADER_EXPLAINERS),
      (code, sent, got) => {
        const explained = explainExchange(exchange('GET /', code, { sent, got, answer: 'a' }));
        for (const { text } of [explained.status, ...explained.request, ...explained.response])
          expect(text).not.toMatch(/\{\w+\}|undefined|NaN|^[a-z-]+$/);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});
