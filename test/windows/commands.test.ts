import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadCourse } from '../../src/course/load.ts';
import { scratch } from '../support/folders.js';
import { LESSONS } from '../support/paths.js';
import { watchSandbox } from '../support/processes.js';
import { curl } from '../support/program.js';
import { server } from '../support/server.js';
import { PREFIX, run, start, windowsPath } from './wine.js';

const [lesson] = loadCourse(LESSONS).course;
const challengeSteps = lesson.steps
  .map(({ challenge }, index) => ({ challenge, number: index + 1 }))
  .filter(({ challenge }) => challenge);

const typed = (lines) => lines.map((line) => `${line}\r\n`).join('');

async function passedIn(home) {
  const { lessons } = JSON.parse((await run(['list', '--json'], { home })).stdout);
  const challenges = lessons.flatMap((each) => each.challenges);
  return challenges.filter(({ status }) => status === 'passed').map(({ id }) => id);
}

describe('a lesson in line mode', () => {
  it('is played to its end, and saved under %LOCALAPPDATA% for the next run', async () => {
    const inputs = lesson.steps.flatMap(({ examples, challenge }) => [
      ...examples.map(() => ':example'),
      ...(challenge?.solution ?? []),
      ':next',
    ]);
    const played = await run(['learn', '1'], { home: '', input: typed(inputs) });
    expect(played).toMatchObject({ exitCode: 0, stderr: '' });
    expect(played.stdout).toMatch(/step 1\/.*200 OK.*Desk lamp.*404 Not Found.*completed 1 of \d+ lessons/s);

    const localAppData = join(PREFIX, 'drive_c/users', userInfo().username, 'AppData/Local');
    expect(existsSync(join(localAppData, 'restdojo/Data/progress.json'))).toBe(true);
    expect(await passedIn('')).toEqual(challengeSteps.map(({ challenge }) => challenge.id));
  });

  it('keeps the passes of copies that run at the same time', async () => {
    const home = windowsPath(join(scratch(), 'Zoë Smith'));
    const copies = challengeSteps.map(({ challenge, number }) =>
      run(['learn', '1', String(number)], { home, input: typed(challenge.solution) }),
    );
    await Promise.all(copies);
    expect(await passedIn(home)).toEqual(challengeSteps.map(({ challenge }) => challenge.id));
  });
});

describe('run', () => {
  it('sends a UTF-16 file with a body from beside it, through the gateway and over TLS too', async () => {
    const requests = typed([
      '\ufeffPOST /users',
      'Content-Type: application/json',
      '',
      '< .\\bodies\\zoë.json',
      '###',
      'GET {{gateway}}/products/1',
      '###',
      'GET {{secure}}/products/999',
    ]);
    const folder = scratch({
      'my requests/a.http': Buffer.from(requests, 'utf16le'),
      'my requests/bodies/zoë.json': '{"name":"Zoë","email":"zoe.smith@example.com"}',
    });
    const { stdout, exitCode } = await run(['run', 'my requests\\a.http', '--json'], { cwd: folder });
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout).exchanges).toMatchObject([
      { response: { status: 201, body: expect.stringContaining('Zoë') } },
      { response: { status: 200 } },
      { response: { status: 404 } },
    ]);
  });

  it('exits 1 when the server hangs up', async () => {
    const { url } = await server((request) => request.socket.destroy());
    expect(await run(['run', '-'], { input: url })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('closed the connection'),
    });
  });
});

describe('serve', () => {
  it('answers curl, reports the exchange, and takes its sandbox with it on :quit', async () => {
    const program = start(['serve', '--port', '0']);
    const [, url] = await program.sees(/listening on (\S+)/);
    expect(JSON.parse(await curl(`${url}/products/1`)).name).toBe('Desk lamp');
    await program.sees(/GET \/products\/1.*200/s);

    const { ended } = await watchSandbox(url);
    expect((await program.quitWith(':quit')).exitCode).toBe(0);
    await ended;
  });

  it('picks another port when the one it was given is taken', async () => {
    const taken = await server();
    const program = start(['serve', '--port', new URL(taken.url).port]);
    const [, url] = await program.sees(/listening on (\S+)/);
    expect(url).not.toBe(taken.url);
    expect(JSON.parse(await curl(`${url}/products/1`)).name).toBe('Desk lamp');
  });
});
