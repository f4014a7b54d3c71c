import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import manifest from '../../package.json';
import { scratch } from '../support/folders.js';
import { pack } from '../support/pack.js';
import { PROGRAM, ROOT } from '../support/paths.js';
import { KEYS } from '../support/terminal.js';
import { tui } from '../support/tui.js';

it('packs into one small package that installs offline and runs from anywhere', async () => {
  const tarball = await pack(scratch());
  expect(statSync(tarball).size).toBeLessThan(5 * 1024 * 1024);

  const project = scratch({ 'package.json': '{}' });
  await execa('npm', ['install', '--offline', '--no-audit', tarball], { cwd: project });
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'restdojo',
  ]);
  expect(readFileSync(join(project, 'node_modules/restdojo/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^fastify .*^ink .*^tough-cookie /ms,
  );

  const terminal = tui([], { command: [join(project, 'node_modules/.bin/restdojo')], cwd: scratch() });
  await terminal.sees('Welcome');
  terminal.press(KEYS.enter, KEYS.tab, KEYS.enter);
  await terminal.sees('HTTP/1.1 200 OK');
});

/** Has the real scripts, and stand-ins for the build and its one tool, so that it installs quickly and offline. */
function smallClone() {
  const { name, version, type, bin, files, scripts } = manifest;
  const devDependencies = { esbuild: 'file:tool' };
  const packages = {
    '': { devDependencies },
    'node_modules/esbuild': { resolved: 'tool', link: true },
    tool: { name: 'esbuild', version: '1.0.0', dev: true },
  };
  const clone = scratch({
    'package.json': JSON.stringify({ name, version, type, bin, files, scripts, devDependencies }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
    'tool/package.json': '{"name":"esbuild","version":"1.0.0"}',
    'tool/index.js': '',
    'program/restdojo.js': '#!/usr/bin/env node\nconsole.log("It runs.");',
    'src/bundle/build.js':
      "import 'esbuild'; import { cpSync } from 'node:fs'; cpSync('program', 'dist', { recursive: true });",
  });
  cpSync(join(ROOT, 'src/bundle'), join(clone, 'src/bundle'), { recursive: true, force: false });
  return clone;
}

it('installs globally from a git URL', async () => {
  const clone = smallClone();
  const git = (...args) =>
    execa('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd: clone });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'Start');

  const prefix = scratch();
  const url = `git+${pathToFileURL(clone)}`;
  await execa('npm', ['install', '--global', '--offline', '--prefix', prefix, '--cache', scratch(), url]);
  expect((await execa(join(prefix, 'bin/restdojo'))).stdout).toBe('It runs.');
});

it('completes a half-done install with npm, even when a native program such as pnpm starts a clone', async () => {
  const cwd = smallClone();
  mkdirSync(join(cwd, 'node_modules/esbuild'), { recursive: true });
  const env = { npm_execpath: process.execPath, npm_config_offline: 'true' };
  const script = `${manifest.scripts.prestart} && ${manifest.scripts.start}`;
  expect((await execa(script, { shell: true, cwd, env })).stdout).toBe('It runs.');
});

function onNode(version, ...args) {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' });`;
  const preload = join(scratch({ 'version.cjs': pretend }), 'version.cjs');
  return execa(process.execPath, ['--require', preload, ...args], { reject: false });
}

it.each(['18.20.8', '20.9.0', '20.18.3'])(
  'tells somebody on Node %s which Node it needs',
  async (version) => {
    const oldest = manifest.engines.node.replace('>=', '');
    const stderr = expect.stringContaining(`needs Node ${oldest} or later, and this is Node ${version}.`);
    for (const entry of [PROGRAM, join(smallClone(), 'src/bundle/ready.js')])
      expect(await onNode(version, entry, '--version')).toMatchObject({ exitCode: 1, stdout: '', stderr });
  },
);

it.each(['20.19.0', '22.0.0'])('runs on Node %s', async (version) => {
  expect((await onNode(version, PROGRAM, '--version')).stdout).toBe(manifest.version);
});
