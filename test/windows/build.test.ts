import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../support/folders.js';
import { notesProgram } from '../support/notes-api.js';
import { run, start } from './wine.js';

/** A server that answers everything with one status. */
const answering = (status) => `
  const server = require('node:http').createServer((request, response) => {
    response.writeHead(${status}, { connection: 'close' }).end();
    if (request.url === '/exit') server.close();
  });
  server.listen(process.env.PORT, '127.0.0.1');`;

/** As `npm start` does, this puts cmd.exe between restdojo and the server. */
const BATCH_FILE = { 'app.cmd': '@node server.cjs\r\n' };

/** Windows looks for a program in the working folder first. */
const TASKKILL_WITH_TREES = {
  'taskkill.cmd': '@node tools\\taskkill.cjs %*\r\n',
  'tools/taskkill.cjs': readFileSync(new URL('taskkill.cjs', import.meta.url)),
};

async function urlOfNextStart(program) {
  const [, port] = await program.sees(/Starting .* with PORT=(\d+)/);
  return `http://127.0.0.1:${port}`;
}

it('grades a server through every stage', async () => {
  const cwd = scratch({ 'my app.mjs': notesProgram().replace('file://', 'file:///Z:') });
  const { stdout, exitCode } = await run(['build', '--json', '--', 'node', 'my app.mjs'], { cwd });
  expect([JSON.parse(stdout), exitCode]).toEqual([
    { ok: true, passed: expect.arrayContaining(['build/read', 'build/cors']) },
    0,
  ]);
});

it.each([
  ['its child', ['node', 'server.cjs'], {}],
  ['the child of a batch file', ['app'], { ...BATCH_FILE, ...TASKKILL_WITH_TREES }],
])('stops %s before a rerun, and at the end', async (_, command, files) => {
  const cwd = scratch({ ...files, 'server.cjs': answering(402) });
  const program = start(['build', '--', ...command], { cwd });
  const url = await urlOfNextStart(program);
  await program.sees(/402 Payment Required.*Press Enter/s);

  writeFileSync(join(cwd, 'server.cjs'), answering(410));
  program.type('');
  expect(await urlOfNextStart(program)).toBe(url);
  await program.sees(/Press Enter/);
  expect((await fetch(url)).status).toBe(410);

  expect((await program.quitWith('q')).exitCode).toBe(1);
  await expect(fetch(url)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
});

it('grades the new code on another port, and says so, when taskkill leaves the old server running', async () => {
  const cwd = scratch({ ...BATCH_FILE, 'taskkill.cmd': '@exit 1\r\n', 'server.cjs': answering(402) });
  const program = start(['build', '--', 'app'], { cwd });
  const stopAfterTest = (url) => onTestFinished(() => fetch(`${url}/exit`).catch(() => {}));
  const oldUrl = await urlOfNextStart(program);
  stopAfterTest(oldUrl);
  await program.sees(/402 Payment Required.*Press Enter/s);

  writeFileSync(join(cwd, 'server.cjs'), answering(410));
  program.type('');
  const [report, port] = await program.sees(/.*PORT=(\d+).*Press Enter/s);
  stopAfterTest(`http://127.0.0.1:${port}`);
  expect(report).toContain('410 Gone');
  expect(report).toContain(`still running on port ${new URL(oldUrl).port}`);
});

it.each([
  [['no-such-program', 'app.py'], 'could not be started: there is no program "no-such-program"'],
  [['node', 'absent.js'], 'exited with code 1'],
  [['.\\bin\\broken'], 'exited with code 1'],
])('says why %j did not listen', async (command, why) => {
  const cwd = scratch({ 'bin/broken.cmd': '@exit 1\r\n' });
  const { stdout, exitCode } = await run(['build', '--json', '--', ...command], { cwd });
  expect([JSON.parse(stdout).error, exitCode]).toEqual([`Your server ${why}.`, 1]);
});
