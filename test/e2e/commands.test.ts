import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import manifest from '../../package.json';
import { CHALLENGES, tinyCourse } from '../support/course.js';
import { scratch } from '../support/folders.js';
import { watchSandbox } from '../support/processes.js';
import { curl, run, start, statuses } from '../support/program.js';
import { server } from '../support/server.js';
import { tui } from '../support/tui.js';

async function serve(args, options) {
  const server = start(['serve', '--json', ...args], options);
  const [, url] = await server.sees(/^\{"event":"listening","url":"(.+?)"/m);
  return { ...server, url };
}

it('prints its version and its help', async () => {
  expect((await run(['--version'])).stdout).toBe(manifest.version);
  expect((await run(['--help'])).stdout).toMatch(/learn \[lesson\].*serve.*list.*verify/s);
});

it.each([
  [
    ['learn', 'validator5'],
    'No lesson is called "validator5". Did you mean "validators"? `restdojo list` shows them all.',
  ],
  [['serve', '--challenge', 'not-modified'], 'Did you mean "validators/not-modified"?'],
  [['serve', '--port', 'high'], '--port takes a number'],
  [
    ['build', '--lessons', 'a', '--lessons', 'no-such-folder'],
    'no-such-folder:1: this folder cannot be read',
  ],
  [['frobnicate'], 'restdojo --help'],
  [['list', '--lessons', 'no-such-folder'], 'this folder cannot be read'],
])('exits 2 for %j', async (args, message) => {
  const { exitCode, stderr, stdout } = await run(args);
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

it('exits 1 from verify, with the file, line and cause', async () => {
  const { exitCode, stdout } = await run(['verify', '.'], {
    cwd: tinyCourse({ challenges: CHALLENGES.replace('title', 'titel') }),
  });
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/^01-basics.01-hello.challenges\.yaml:2: "titel" is not a key/m);
});

it('earns the 304 and the 409 in line mode, with no escape sequences', async () => {
  const home = scratch();
  const input = [
    ':learn validators',
    ':example',
    ':step 3',
    'GET /products/1',
    'GET /products/1 If-None-Match: {{last.headers.etag}}',
    ':learn conflicts',
    ':next',
    'POST /users name=A email=ada@example.com',
  ];
  const { stdout, exitCode } = await run([], { home, input: input.join('\r\n'), env: { FORCE_COLOR: '1' } });
  expect(stdout).toMatch(/"name": "Notebook".*304 Not Modified.*Passed\..*409 Conflict.*Passed\./s);
  expect([exitCode, stdout.includes('\x1b')]).toEqual([0, false]);
  expect(await statuses(home)).toMatchObject({
    'validators/not-modified': 'passed',
    'conflicts/duplicate-email': 'passed',
    'validators/by-date': 'todo',
  });
});

it.each([
  [['--plain'], {}],
  [[], { TERM: 'dumb' }],
])('uses line mode in a real terminal, given %j %j', async (args, env) => {
  const terminal = tui(['learn', '1', ...args], { env });
  await terminal.sees('Press Enter to send');
  terminal.type(':example');
  await terminal.sees('"name": "Desk lamp"');
  expect(terminal.raw()).not.toContain('\x1b');
});

it('grades real curl under serve, with its input closed, while another copy saves too', async () => {
  const home = scratch();
  const [first, second] = await Promise.all(
    ['validators/not-modified', 'conflicts/duplicate-email'].map((id) =>
      serve(['--port', '0', '--challenge', id], { home, stdin: 'ignore' }),
    ),
  );
  const [, tag] = /etag: (.*)\r/.exec(await curl('-i', `${first.url}/products/1`));
  await curl('-H', 'If-None-Match: *', `${first.url}/products/1`);
  await first.sees(/"status":304.*\n\{"event":"coaching","message":".*any version at all/);
  await curl('-H', `If-None-Match: "x", W/${tag}`, `${first.url}/products/1`);
  await curl(
    '-H',
    'content-type: application/json',
    '-d',
    '{"name":"A","email":"ada@example.com"}',
    `${second.url}/users`,
  );
  await first.sees(/\{"event":"passed","challenge":"validators\/not-modified"/);
  await second.sees(/\{"event":"passed","challenge":"conflicts\/duplicate-email"/);
  expect(await statuses(home)).toMatchObject({
    'validators/not-modified': 'passed',
    'conflicts/duplicate-email': 'passed',
  });
});

it('takes :reset and :wait on the input of serve', async () => {
  const server = await serve(['--port', '0']);
  await curl('-X', 'DELETE', `${server.url}/products/1`);
  server.type(':reset\n:wait 3650d');
  const [, year] = await server.sees(/clock now reads .*? (\d{4}) /);
  expect(Number(year)).toBeGreaterThan(new Date().getFullYear() + 8);
  expect(await curl('-i', `${server.url}/products/1`)).toMatch(
    new RegExp(`200 OK.*date: [^\n]* ${year} `, 's'),
  );
});

it('picks another port when its own is taken', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => holder.close());
  await once(holder, 'listening');
  const { url } = await serve(['--port', String(holder.address().port)]);
  expect(Number(new URL(url).port)).not.toBe(holder.address().port);
  expect(await curl(`${url}/products/1`)).toContain('Desk lamp');
});

it('ends the sandbox when its parent is killed with -9', async () => {
  const { url, child } = await serve(['--port', '0']);
  const sandbox = await watchSandbox(url);
  child.kill('SIGKILL');
  await sandbox.ended;
  await expect(curl(url)).rejects.toMatchObject({ failed: true });
});

it('sends a webhook to the loopback URL that serve was given, and takes no other', async () => {
  const own = await server();
  const arrival = once(own.instance, 'request');
  const hook = `${own.url}/hook?a=1`;
  const [, url] = await start(['serve', '--port', '0', '--webhook', hook]).sees(/listening on (\S+)/);
  const subscribe = async (to) =>
    JSON.parse(await curl('--json', JSON.stringify({ url: to, events: ['order.paid'] }), `${url}/webhooks`));
  expect([(await subscribe(`${own.url}/other`)).status, (await subscribe(hook)).id]).toEqual([422, 1]);
  await curl('-X', 'POST', `${url}/orders/2/payment`);
  const [request] = await arrival;
  expect([request.url, request.headers['webhook-id']]).toEqual(['/hook?a=1', 'evt_1']);
  expect((await run(['serve', '--webhook', 'http://shop.example/hook'])).exitCode).toBe(2);
});
