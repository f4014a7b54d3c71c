import { spawnSync } from 'node:child_process';
import {
  closeSync,
  cpSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  utimesSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { course } from '../../support/dojo.js';
import { scratch } from '../../support/folders.js';
import { PROGRAM, ROOT } from '../../support/paths.js';
import { run, start, statuses } from '../../support/program.js';
import { KEYS } from '../../support/terminal.js';
import { tui } from '../../support/tui.js';

const PASS = { status: 'passed', at: '2026-01-01T00:00:00.000Z' };
const recordOf = (count) =>
  JSON.stringify({
    version: 1,
    challenges: Object.fromEntries(Array.from({ length: count }, (_, number) => [`earlier/${number}`, PASS])),
  });
const saved = (home, name = 'progress.json') => JSON.parse(readFileSync(join(home, name), 'utf8'));

it('loses no earlier pass to kill -9 in the middle of saving, thirty times over', async () => {
  const program = join(scratch(), 'saver.mjs');
  await build({
    entryPoints: [join(ROOT, 'test/support/saver.js')],
    outfile: program,
    bundle: true,
    format: 'esm',
    platform: 'node',
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  });
  const home = scratch({ 'progress.json': recordOf(3000) });
  const lock = join(home, 'progress.json.lock');
  const passed = Object.keys(saved(home).challenges);
  let locksLeft = 0;

  for (let round = 0; round < 30; round++) {
    const saver = start([home, `round-${round}`], { program });
    await saver.sees(/\n/);
    // Each step of a save touches the folder, so counting touches moves the kill through the steps.
    let touches = round % 6;
    const watcher = watch(home, () => touches-- <= 0 && saver.child.kill('SIGKILL'));
    const { stdout } = await saver.child;
    watcher.close();

    passed.push(...stdout.split('\n'));
    const { challenges } = saved(home);
    expect(passed.filter((id) => !(id in challenges))).toEqual([]);
    if (!existsSync(lock)) continue;
    // The first lock that is left is waited out. The rest are aged, to save three seconds each.
    if (locksLeft++ > 0) utimesSync(lock, 0, 0);
  }
  expect(locksLeft).toBeGreaterThan(0);

  await run(['learn', '1', '4'], { home, input: 'GET /products/7\n' });
  expect(Object.keys(saved(home).challenges)).toContain('first-request/fetch-a-product');
  expect(readdirSync(home).sort()).toEqual(['history.json', 'progress.json']);
});

/** Past the limit, the system cuts one write short and refuses the next, as it does on a disk that fills up. */
const onFullDisk = (home, args, input) =>
  execa('sh', ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, PROGRAM, ...args], {
    input,
    cwd: home,
    env: { RESTDOJO_HOME: home },
    reject: false,
  });

it('keeps the record whole on a full disk, says so, and goes on', async () => {
  const home = scratch({ 'progress.json': recordOf(200) });
  const { stdout, exitCode } = await onFullDisk(home, ['learn', '1', '4'], 'GET /products/7\n');
  expect(stdout).toMatch(/cannot be saved/);
  expect([exitCode, stdout.includes('Passed.')]).toEqual([0, true]);
  expect(readFileSync(join(home, 'progress.json'), 'utf8')).toBe(recordOf(200));
  expect(readdirSync(home).sort()).toEqual(['history.json', 'progress.json']);
});

it('leaves no half of an export on a full disk', async () => {
  const home = scratch({ 'progress.json': recordOf(200) });
  const { stderr, exitCode } = await onFullDisk(home, ['progress', 'export', 'backup.json']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('cannot be written')]);
  expect(readdirSync(home)).toEqual(['progress.json']);
});

it.runIf(existsSync('/dev/full'))('fails when its own output goes to a full disk', async () => {
  const stdout = openSync('/dev/full', 'w');
  const { stderr, status } = spawnSync(process.execPath, [PROGRAM, 'progress', 'export'], {
    stdio: ['ignore', stdout, 'pipe'],
    env: { RESTDOJO_HOME: scratch() },
  });
  closeSync(stdout);
  expect([status, String(stderr)]).toEqual([1, 'The output cannot be written: the disk is full.\n']);
});

it('keeps the pass and the history of each of eight copies that run at once', async () => {
  const home = scratch();
  const lessons = course.slice(0, 8);
  const copies = lessons.map((lesson) => {
    const step = lesson.steps.findIndex(({ challenge }) => challenge);
    return start(['learn', lesson.id, String(step + 1)], { home });
  });
  const addresses = await Promise.all(
    copies.map(async ({ sees }) => (await sees(/sandbox is at (\S+)\n/))[1]),
  );
  expect(new Set(addresses).size).toBe(8);

  const solutions = lessons.map(({ challenges }) => challenges[0].solution);
  await Promise.all(
    copies.map(async ({ child, type, sees }, index) => {
      for (const input of solutions[index]) {
        await sees(/\n> $/);
        type(input);
      }
      child.stdin.end();
      expect((await child).stdout).toContain('Passed.');
    }),
  );
  expect(await statuses(home)).toMatchObject(
    Object.fromEntries(lessons.map(({ challenges }) => [challenges[0].id, 'passed'])),
  );
  expect(saved(home, 'history.json').entries).toEqual(expect.arrayContaining(solutions.flat()));
});

function installationIn(folder) {
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), {
    recursive: true,
    filter: (path) => !path.endsWith('cache'),
  });
  return join(folder, 'dist/restdojo.js');
}

it('is installed in, saves to and reads from a home folder with spaces and accents', async () => {
  const name = 'Zoë de la Cruz #1 100% $&';
  const home = join(scratch({ [`${name}/mes données/é.json`]: '{"name":"Thé","price":1}' }), name);
  const command = [process.execPath, installationIn(join(home, 'mes outils'))];
  const env = { HOME: home, XDG_DATA_HOME: '' };
  const terminal = tui(['learn', '1', '4'], { home: '', env, command, cwd: home });
  await terminal.sees('Challenge:');
  terminal.type('GET /products/7');
  await terminal.sees('Passed.');
  terminal.type('POST /products @"~/mes données/é.json"');
  await terminal.sees('201 Created');
  terminal.press(KEYS.ctrl('c'));
  await terminal.exited;

  const record = readdirSync(home, { recursive: true }).find((path) => path.endsWith('progress.json'));
  expect(saved(home, record).challenges).toHaveProperty(['first-request/fetch-a-product']);
});

it('starts as well when its code cache is damaged, or cannot be written', async () => {
  const folder = scratch();
  const program = installationIn(folder);
  const explain = async () => (await run(['explain', '304'], { program })).stdout;
  const expected = await explain();
  expect(expected).toContain('Not Modified');

  const [cache] = readdirSync(join(folder, 'dist/cache')).map((name) => join(folder, 'dist/cache', name));
  const sound = readFileSync(cache);
  for (const damaged of [Buffer.from(sound).fill(7, 5000, 50_000), sound.subarray(0, 9000), '']) {
    writeFileSync(cache, damaged);
    expect(await explain()).toBe(expected);
    expect(readFileSync(cache).equals(Buffer.from(damaged))).toBe(false);
  }

  const blocked = installationIn(scratch({ 'dist/cache': 'a file, where the folder would be' }));
  expect((await run(['explain', '304'], { program: blocked })).stdout).toBe(expected);
});
