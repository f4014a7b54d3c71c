import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { notesApi, notesProgram } from '../support/notes-api.js';
import { run, start } from '../support/program.js';
import { server } from '../support/server.js';

const node = (script) => ['--', process.execPath, '-e', script];
const serving = (handler) => `require('http').createServer(${handler}).listen(process.env.PORT, '127.0.0.1')`;

it('shows a failure with a curl line that works, reruns the new code on Enter, and records the passes', async () => {
  const home = scratch({ 'app.mjs': notesProgram({ fault: 'all-400' }) });
  const program = start(['build', '--', process.execPath, join(home, 'app.mjs')], { home });
  const [report, line] = await program.sees(/✓ 3 .*To send it yourself:\n(.*?)\n\nStage 4 failed/s);
  expect(report).toMatch(
    /✗ 4 Bad input.*restdojo learn status-codes.*400 Bad Request.*needs 422.*has no title/s,
  );
  expect((await execa('bash', ['-c', line])).stdout).toContain('"status":400');

  writeFileSync(join(home, 'app.mjs'), notesProgram({}));
  program.type('');
  await program.sees(/✓ 1 Read.*✓ 13 CORS.*passed every stage/s);
  expect((await program.child).exitCode).toBe(0);
  expect(JSON.parse((await run(['progress', '--json'], { home })).stdout).stages).toEqual({
    passed: 13,
    total: 13,
  });
  expect((await run([], { home, input: ':map\n' })).stdout).toContain('13/13 stages passed');
});

it('grades a running server up to a stage, and then shows the next brief', async () => {
  const [{ url }, home] = [await server(notesApi({ fault: 'plain-error' })), scratch()];
  const { stdout, exitCode } = await run(['build', '--url', url, '--stage', '2', '--json'], { home });
  expect([exitCode, JSON.parse(stdout)]).toEqual([0, { ok: true, passed: ['build/read', 'build/create'] }]);
  expect((await run(['build'], { home })).stdout).toContain('Stage 3: An error that code can read');
  const failed = await run(['build', '--url', url, '--json'], { home });
  expect([failed.exitCode, JSON.parse(failed.stdout).failure.stage]).toEqual([1, 'build/not-found']);
});

it.each([
  ['is no program', ['no-such-program', 'app.py'], /there is no program "no-such-program"/],
  [
    'fails to start',
    node('console.error("bad" + " import"); process.exit(3)'),
    /exited with code 3.*bad import/s,
  ],
  [
    'never listens',
    ['--timeout', '3', ...node('setInterval(() => {}, 1000)')],
    /did not listen on port \d+ within 3 s.*PORT/s,
  ],
  ['crashes', node(serving('() => { throw new Error("ka" + "boom") }')), /✗ 1 Read.*No response.*kaboom/s],
  [
    'hangs',
    ['--timeout', '5', ...node(serving('() => console.log("think" + "ing")'))],
    /timed out.*thinking/s,
  ],
])('says so when the server %s', async (_, args, said) => {
  const { stdout, exitCode } = await run(['build', ...args], { input: '' });
  expect([stdout, exitCode]).toEqual([expect.stringMatching(said), 1]);
});

it("stops the server's children too, even one that ignores SIGTERM", async () => {
  const home = scratch({
    'child.cjs': `process.on('SIGTERM', () => {}); require('fs').writeFileSync(__dirname + '/port', process.env.PORT); ${serving('(_, response) => response.end()')}`,
  });
  const program = start(['build', '--', 'bash', '-c', `"${process.execPath}" "${home}/child.cjs" & wait`]);
  await program.sees(/Press Enter/);
  const url = `http://127.0.0.1:${readFileSync(join(home, 'port'), 'utf8')}`;
  expect((await fetch(url, { headers: { connection: 'close' } })).status).toBe(200);
  program.child.kill('SIGINT');
  await program.child;
  await expect(fetch(url)).rejects.toThrow();
});
