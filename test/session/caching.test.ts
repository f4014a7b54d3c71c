import { expect, it } from 'vitest';
import { loadCourse } from '../../src/course/load.ts';
import { CHALLENGES, tinyCourse } from '../support/course.js';
import { useSessions } from '../support/dojo.js';
import { server } from '../support/server.js';

const open = useSessions();

async function play() {
  const session = open();
  await session.dojo.play();
  const reached = [];
  session.dojo.bench.sandbox.on(
    'journal',
    (entry) => entry.type === 'exchange' && reached.push(entry.response.status),
  );
  return { ...session, reached };
}

it('answers from its cache until the copy is stale, and says that nothing left the client', async () => {
  const { type, reached } = await play();
  expect(await type(':cache on', 'GET /rates', ':wait 2m', 'GET /rates')).toMatch(
    /from the console's cache.*not sent.*age: 12\d.*No request was sent/s,
  );
  expect(await type(':wire')).toContain('Nothing was sent over the network');
  expect(await type(':pretty', ':wait 4m', 'GET /rates')).toMatch(
    /If-None-Match: .*\(added\).*304 Not Modified.*still good/s,
  );
  await type('GET /rates');
  expect(reached).toEqual([200, 304]);
});

it.each([
  [
    ['GET /products/1', 'GET /products/1'],
    [200, 304],
  ],
  [
    ['GET /payments/1', 'GET /payments/1'],
    [200, 200],
  ],
  [['GET /opening-hours', 'GET /opening-hours'], [200]],
  [
    ['GET /stock/1', 'GET /stock/1', ':wait 1h', 'GET /stock/1 Cache-Control: max-stale'],
    [200, 304],
  ],
  [
    [
      'GET /rates',
      'GET /rates Accept: text/csv',
      'GET /rates Cache-Control: no-cache',
      'curl {{base}}/rates',
    ],
    [200, 200, 304, 200],
  ],
  [
    ['GET /catalog/1', 'PATCH /catalog/1 price:=1', 'GET /catalog/1'],
    [200, 200, 200],
  ],
  [
    ['GET /rates', ':reset', 'GET /rates', ':cache off', 'GET /rates'],
    [200, 200, 200],
  ],
])('lets %j reach the server as %j', async (inputs, statuses) => {
  const { type, reached } = await play();
  await type(':cache on', ...inputs);
  expect(reached).toEqual(statuses);
});

it('counts the age that a response spent in the gateway', async () => {
  const { type } = await play();
  expect(
    await type(
      'GET {{gateway}}/rates',
      ':wait 250s',
      ':cache on',
      'GET {{gateway}}/rates',
      ':wait 60s',
      'GET {{gateway}}/rates',
    ),
  ).toContain('had to be revalidated');
});

it('works out digests for a request and for joined responses', async () => {
  const { type } = await play();
  expect(await type('PUT /files/a.txt Content-Digest: {{$digest}} @sample/notes.txt')).toContain(
    '201 Created',
  );
  const [, whole] = /repr-digest: (\S+)/.exec(
    await type('GET /files/terms.txt Range: bytes=0-49', 'GET /files/terms.txt Range: bytes=50-'),
  );
  expect(await type(':digest 2 3')).toContain(whole);
});

async function challengeWith(stage, goals) {
  const challenges = CHALLENGES.replace(
    / {2}goals:.*?(?= {2}hints)/s,
    `  stage: ${JSON.stringify(stage)}\n  goals: ${JSON.stringify(goals.map((goal) => ({ say: 'Do it', ...goal })))}\n`,
  );
  const { course, faults } = loadCourse(tinyCourse({ challenges }));
  expect(faults).toEqual([]);
  const session = open({ course });
  await session.dojo.openLesson(course[0], 1);
  return session;
}

it('loses a response after the charge, and counts the records that a retry leaves', async () => {
  const stage = [{ after: { path: '/payments', status: 201 }, response: 'lost' }];
  const goals = [
    { response: { arrives: false } },
    { response: { status: 201, arrives: true }, count: { in: '/payments', where: { amount: 7 }, is: 1 } },
  ];
  const pay = 'POST /payments amount:=7 currency=EUR';
  const { type } = await challengeWith(stage, goals);
  expect(await type(pay)).toContain('closed the connection without answering');
  expect(await type(pay)).toContain('the number of such records in `/payments` is `2`');
  expect(await type(':reset', `${pay} Idempotency-Key: k`, `${pay} Idempotency-Key: k`)).toContain('Passed.');
});

it('cuts a download short', async () => {
  const { type } = await challengeWith(
    [{ after: { path: '/files/terms.txt' }, response: { cut: 50 } }],
    [{ response: { status: 206, size: 150 } }],
  );
  expect(await type('GET /files/terms.txt')).toContain('after 50 B of the 200 B');
  expect(await type('GET /files/terms.txt Range: bytes=50-')).toContain('Passed.');
});

it('grades the listener, the time that has passed and a compressed body', async () => {
  const stage = [{ send: { method: 'GET', path: '/rates', via: 'gateway' }, wait: '100s' }];
  const goals = [
    { request: { to: 'gateway' }, response: { headers: { age: { min: 100 } } }, remember: { t: 'time' } },
    { elapsed: { since: '$t', seconds: { min: 3600 } }, response: { json: { base: 'EUR' } } },
  ];
  const { type } = await challengeWith(stage, goals);
  expect(await type('GET /rates')).toContain('needs it to go to the gateway');
  expect(await type('GET {{gateway}}/rates', 'GET /rates')).toContain('needs to be at least 3600');
  expect(await type(':wait 1h', 'GET /rates Accept-Encoding: br')).toContain('Passed.');
});

it('lets a page read its cached copy after a 304 that has no CORS headers', async () => {
  const { url } = await server(({ headers }, response) => {
    if (headers['if-none-match']) return response.writeHead(304).end();
    response.writeHead(200, { etag: '"a"', 'cache-control': 'no-cache', 'access-control-allow-origin': '*' });
    response.end('ok');
  });
  const { type } = await play();
  expect(await type(':cache on', ':browser https://app.test', `GET ${url}/a`, `GET ${url}/a`)).toMatch(
    /304.*The page can read this/s,
  );
});
