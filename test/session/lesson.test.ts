import { expect, it } from 'vitest';
import { ExchangeLog } from '../../src/console/exchange-log.ts';
import { loadCourse } from '../../src/course/load.ts';
import { ALIASES, COMMANDS } from '../../src/session/commands/index.ts';
import help from '../../src/session/help.md?raw';
import { nextMove } from '../../src/session/next-move.ts';
import { COMMAND_NAMES } from '../../src/session/submit.ts';
import keys from '../../src/tui/keys.md?raw';
import { LESSON, tinyCourse } from '../support/course.js';
import { useSessions } from '../support/dojo.js';
import { exchange } from '../support/exchanges.js';
import { server } from '../support/server.js';

const open = useSessions();
const SOLUTION = ['GET /products/1', 'GET /products/1 If-None-Match: {{last.headers.etag}}'];

async function atThe304() {
  const session = open();
  await session.challenge('validators/not-modified');
  return session;
}

it('gives hints one at a time, and then points to the solution', async () => {
  const { type } = await atThe304();
  expect(await type(':hint')).toMatch(/^Hint 1\/3/);
  expect(await type('hint')).toMatch(/^Hint 2\/3/);
  expect(await type(':hin', ':hint')).toContain('That was the last hint');
});

it('records revealed for the try that saw the solution, and passed for a later one', async () => {
  const { dojo, type } = await atThe304();
  expect(await type(':solution')).toContain(SOLUTION[1]);
  expect(await type(...SOLUTION)).toContain('with the solution shown');
  expect(dojo.challengeRun.status).toBe('revealed');
  expect(await type(':reset', ...SOLUTION)).toContain('Passed.');
  await type(':reset', ':solution');
  expect(dojo.challengeRun.status).toBe('passed');
});

it('says when what a challenge needs is deleted, and offers :reset', async () => {
  const { dojo, type } = await atThe304();
  expect(await type('DELETE /products/1')).toContain(
    'needs `/products/1`, and it has been deleted. Type `:reset`',
  );
  expect(nextMove(dojo)).toBe('reset');
  expect(await type(':reset', ...SOLUTION)).toContain('Passed.');
});

it('keeps a try while the learner goes back to reread', async () => {
  const { type } = await atThe304();
  expect(await type(SOLUTION[0], ':back', ':next', SOLUTION[1])).toContain('Passed.');
});

it('says that it reset the shop only when that undid something', async () => {
  const { type } = open();
  expect(await type(':learn methods', 'GET /products/1', ':next')).not.toContain('was reset');
  expect(await type('DELETE /products/1', ':next')).toContain('was reset');
  expect(await type('GET /products/1')).toContain('200 OK');
});

it('explains an example that gets another status than the lesson expects', async () => {
  const { type } = open();
  expect(await type(':learn 1', 'DELETE /products/1', 'GET /products/1')).toContain(
    'The lesson expected a 200 here.',
  );
});

it('resumes a lesson at the saved step', async () => {
  const { type } = open();
  expect(await type(':learn validators', ':step 4', ':map', '')).toContain('Validators, step 4/');
});

it('says which exchange has what the last one lacks', async () => {
  const { type } = await atThe304();
  expect(await type(SOLUTION[1])).toContain('Send a request first');
  expect(await type(SOLUTION[0], 'GET /nothing', SOLUTION[1])).toContain('write {{1.headers.etag}}');
});

it('moves the clock, and refuses a length of time that it cannot read', async () => {
  const { dojo, type } = await atThe304();
  await type(':wait 2 days', 'GET /');
  const date = dojo.bench.traffic.log.last.exchange.response.headers.find(
    ({ name }) => name === 'date',
  ).value;
  expect(Date.parse(date)).toBeGreaterThan(Date.now() + 86_400_000);
  expect(await type(':wait soon')).toContain('Say how long');
});

it('restarts a sandbox that dies, on the same port, with the challenge set up again', async () => {
  const { dojo, type, next } = await atThe304();
  const { sandbox } = dojo.bench;
  const url = await sandbox.ready();
  const told = next('notice');
  process.kill(await sandbox.pid(), 'SIGKILL');
  expect((await told).notice.markdown).toContain('stopped unexpectedly and was restarted');
  expect(await sandbox.ready()).toBe(url);
  expect(await type(...SOLUTION)).toContain('Passed.');
});

it('suggests a command for a slip, and describes every command in the help', async () => {
  expect(await open().type(':hnit')).toContain('Did you mean ":hint"?');
  expect(COMMAND_NAMES.filter((name) => !`${help}${keys}`.includes(`\`:${name}`))).toEqual([]);
  expect(Object.values(ALIASES).filter((name) => !(name in COMMANDS))).toEqual([]);
});

it('drops the oldest exchanges and keeps the numbers of the rest', () => {
  const log = new ExchangeLog();
  for (let n = 1; n <= 1005; n++) log.add(exchange(`GET /${n}`, 200), 'console');
  expect([log.entries.length, log.numbered(5), log.numbered(6).exchange.request.target]).toEqual([
    1000,
    undefined,
    '/6',
  ]);
});

it.each([
  ['GET /customers/7 -L', 'write --follow here'],
  ['PUT /files/a.txt "Crème brûlée"', 'put --raw before it'],
  ['POST /graphql query={ order(id: 9) { id } }', 'needs quotes around all of it'],
  ['POST /echo Content-Digest: {{digest}} a=b', 'Did you mean {{$digest}}'],
])('names the slip in %s', async (input, advice) => {
  const { dojo, type } = open();
  await dojo.play();
  expect(await type(input)).toContain(advice);
});

it("takes no sentence for a link, and leaves out the jar's cookies on request", async () => {
  const { dojo, type } = open();
  await dojo.play();
  expect(await type('GET /orders/2', 'GET /orders/2/payment', 'POST {{last.links.pay}}')).toContain(
    'write {{1.links.pay}}',
  );
  expect(await type('PUT /preferences currency=GBP', 'GET /preferences')).toContain('"currency": "GBP"');
  expect(await type('GET /preferences Cookie:')).toContain('"currency": "EUR"');
});

it('goes on with the next lesson after a look back at one that is over', async () => {
  const { dojo, type } = open();
  const [first, second] = dojo.course;
  for (const { id, solution } of first.challenges)
    await type(`:learn 1 ${first.steps.findIndex((step) => step.challenge?.id === id) + 1}`, ...solution);
  await type(`:learn 1 ${first.steps.length}`, ':learn 1 3', ':learn');
  expect(dojo.lessonRun.lesson).toBe(second);
});

it('does not put a request whose response a challenge lost back in the prompt', async () => {
  const { challenge, type, events } = open();
  await challenge('forms-and-files/delivery-note');
  await type('GET /files/delivery.csv');
  expect(events.findLast((event) => event.type === 'refusal').refusal).toMatchObject({
    cause: 'connection',
    keep: false,
  });
});

it('unfolds a step in line mode too, and prints all of it for :read', async () => {
  const { type } = open();
  expect(await type(':learn 1 5')).toMatch(/GET \/products\/999\n\nWhich status do you expect\?(\n·.*)?$/);
  expect(await type(':read')).toContain('Nothing is broken');
  expect(await type('200')).toMatch(/User-Agent.*404 Not Found.*You expected `200`.*Nothing is broken/s);
});

it.each([
  [[':play', 'GET /customers/7'], 'follow', 'GET /users/7 HTTP'],
  [[':play', 'GET /users/7'], 'Wire', 'Received'],
  [[':play'], 'set id 7', '`{{id}}` is now `7`'],
  [[':play'], 'explain 404', 'Glossary'],
  [[':play'], 'products', 'GET /products HTTP'],
  [[':play'], 'GET history', 'GET /history HTTP'],
  [[':map'], 'progress', 'Your progress'],
  [[':map'], 'cookies', 'Cookies and sessions, step 1'],
  [[':quiz 1'], 'finish', 'Results'],
])('after %j, takes %s for a command only if it can be nothing else', async (before, input, printed) => {
  expect(await open().type(...before, input)).toContain(printed);
});

it("sends a command's name as a path to another API, unless what follows cannot be a request", async () => {
  const { url } = await server();
  const { type } = open();
  expect(await type(`:base ${url}`, 'history')).toContain('GET /history HTTP');
  expect(await type('search q==lamp')).toContain('GET /search?q=lamp HTTP');
  expect(await type('set id 7')).toContain('is now');
});

it("never makes a lesson's example into a command", async () => {
  const { course } = loadCourse(tinyCourse({ lesson: LESSON.replace('GET /products/1', 'history') }));
  expect(await open({ course }).type(':learn 1', 'history')).toContain('GET /history HTTP');
});
