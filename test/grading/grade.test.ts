import { expect, it } from 'vitest';
import { grade, startAttempt } from '../../src/grading/grade.ts';
import { challengeSchema } from '../../src/grading/grammar.ts';
import { exchange } from '../support/exchanges.js';

const NEVER = { when: { request: { path: '/never' } }, coach: 'Never.', example: 'x' };

/** Each turn is an exchange, or an exchange and the records it changed. */
function verdictOf(parts, turns, records = {}) {
  const challenge = challengeSchema.parse({
    id: 'a',
    title: 'a',
    task: 'a',
    hints: ['a'],
    solution: 'a',
    debrief: 'a',
    mistakes: [NEVER],
    ...parts,
  });
  let result = { attempt: startAttempt(challenge, records), verdict: undefined };
  for (const turn of turns) {
    const [seen, changes = {}] = [turn].flat();
    result = grade(challenge, result.attempt, seen, changes);
  }
  return result.verdict;
}

const revalidate = {
  goals: [
    {
      say: 'Fetch',
      request: { path: '/a' },
      response: { status: 200 },
      remember: { tag: 'response.headers.etag' },
    },
    {
      say: 'Revalidate',
      request: { path: '/a', headers: { 'if-none-match': { lists: '$tag' } } },
      response: { status: 304 },
    },
  ],
};
const fetched = (etag) => exchange('GET /a', 200, { got: { ETag: etag } });
const asked = (value) => exchange('GET /a', 304, { sent: { 'IF-NONE-MATCH': value } });

it.each(['"1"', 'W/"1"', '"x,y", W/"1"'])('passes the held tag sent as %s', (value) => {
  expect(verdictOf(revalidate, [fetched('"1"'), exchange('GET /b', 404), asked(value)]).kind).toBe('passed');
});

it.each(['*', '1', '"2"', '"11"'])('does not pass a 304 got with %s', (value) => {
  expect(verdictOf(revalidate, [fetched('"1"'), asked(value)])).toMatchObject({
    kind: 'missed',
    goalsMet: 1,
  });
});

it.each(['"1"', '"2"'])('lets a learner who fetched twice go on with %s', (value) => {
  expect(verdictOf(revalidate, [fetched('"1"'), fetched('"2"'), asked(value)]).kind).toBe('passed');
});

it('keeps a met goal through a flood of traffic', () => {
  const flood = Array.from({ length: 2000 }, (_, index) => exchange(`GET /b/${index}`, 404));
  expect(verdictOf(revalidate, [fetched('"1"'), ...flood, asked('"1"')]).kind).toBe('passed');
});

it.each([
  [exchange('GET /b', 200), 'that went to `/b`, and this goal is about `/a`'],
  [exchange('GET /a', 200), 'your `If-None-Match` header is missing'],
  [asked('"2"'), 'needs to list the tag `"1"`'],
  [
    exchange('GET /a', 400, { sent: { 'if-none-match': '"1"' }, answer: '{"detail":"No."}' }),
    'The server answered 400: No.',
  ],
])('names the nearest unmet condition (%#)', (miss, why) => {
  expect(verdictOf(revalidate, [fetched('"1"'), miss]).coaching).toContain(why);
});

it('ignores case in a pattern that asks it to', () => {
  const kindFor = (matches) =>
    verdictOf({ goals: [{ say: 'a', request: { headers: { x: { matches } } } }] }, [
      exchange('GET /', 200, { sent: { X: 'Ab' } }),
    ]).kind;
  expect([kindFor('^ab$'), kindFor('(?i)^ab$')]).toEqual(['missed', 'passed']);
});

it('does not coach a preflight', () => {
  const preflight = exchange('OPTIONS /a', 204, { sent: { 'Access-Control-Request-Method': 'PUT' } });
  expect([preflight, exchange('OPTIONS /a', 204)].map((seen) => verdictOf(revalidate, [seen]).kind)).toEqual([
    'underway',
    'missed',
  ]);
});

it('takes an escape in a path in either case', () => {
  const goals = [{ say: 'Fetch', request: { path: '/caf%C3%A9' } }];
  expect(verdictOf({ goals }, [exchange('GET /%63af%c3%a9', 200)]).kind).toBe('passed');
});

it('compares JSON by value and by type', () => {
  const goals = [{ say: 'Post', request: { json: { 'items.0.n': 5 } } }];
  expect(verdictOf({ goals }, [exchange('POST /a', 201, { body: '{ "items" : [ {"n":5.0} ] }' })]).kind).toBe(
    'passed',
  );
  expect(verdictOf({ goals }, [exchange('POST /a', 201, { body: '{"items":[{"n":"5"}]}' })]).kind).toBe(
    'missed',
  );
});

it('counts, and takes goals in the listed order unless told otherwise', () => {
  const goals = [
    { say: 'Twice', times: 2, response: { status: 404 } },
    { say: 'Once', response: { status: '2xx' } },
  ];
  const turns = [exchange('GET /a', 204), exchange('GET /a', 404), exchange('GET /a', 404)];
  expect(verdictOf({ goals }, turns)).toEqual({ kind: 'underway', goalsMet: 1 });
  expect(verdictOf({ goals, order: 'any' }, turns).kind).toBe('passed');
  expect(verdictOf({ goals, order: 'any' }, turns.slice(0, 2)).kind).toBe('underway');
});

it('ends a try at a forbidden exchange past the allowance, for good', () => {
  const forbid = [{ when: { request: { method: 'DELETE' } }, allow: 1, coach: 'Too many.', example: 'x' }];
  const slip = exchange('DELETE /b', 204);
  expect(verdictOf({ ...revalidate, forbid }, [slip, fetched('"1"'), asked('"1"')]).kind).toBe('passed');
  expect(verdictOf({ ...revalidate, forbid }, [slip, slip, fetched('"1"'), asked('"1"')])).toMatchObject({
    kind: 'blocked',
    coaching: 'An earlier request ended this try. About that request: Too many.',
  });
});

it('is blocked while a record that it needs is deleted', () => {
  const deleted = [exchange('DELETE /a', 204), { '/a': null }];
  const parts = { ...revalidate, needs: ['/a'] };
  expect(verdictOf(parts, [deleted, exchange('GET /a', 404)], { '/a': {} }).kind).toBe('blocked');
  expect(
    verdictOf(parts, [deleted, [exchange('PUT /a', 201), { '/a': {} }], fetched('"1"')], { '/a': {} }).kind,
  ).toBe('underway');
});

it('looks at the state of a record whose path was remembered', () => {
  const goals = [
    { say: 'Make', response: { status: 201 }, remember: { at: 'response.headers.location' } },
    { say: 'Price', state: { $at: { price: 2 } } },
  ];
  const made = [exchange('POST /a', 201, { got: { location: '/a/9' } }), { '/a/9': { price: 1 } }];
  expect(verdictOf({ goals }, [made]).kind).toBe('underway');
  expect(verdictOf({ goals }, [made, [exchange('PATCH /a/9', 200), { '/a/9': { price: 2 } }]]).kind).toBe(
    'passed',
  );
});

it('unticks a goal in any order when its state is undone', () => {
  const goals = [
    { say: 'a', state: { '/a': { n: 1 } } },
    { say: 'b', state: { '/b': { n: 1 } } },
  ];
  const set = (path, n) => [exchange(`PUT ${path}`, 200), { [path]: { n } }];
  expect(verdictOf({ goals, order: 'any' }, [set('/a', 1), set('/a', 2), set('/b', 1)]).kind).toBe(
    'underway',
  );
  expect(
    verdictOf({ goals, order: 'any' }, [set('/a', 1), set('/a', 2), set('/b', 1), set('/a', 1)]).kind,
  ).toBe('passed');
});
