import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { scratch } from '../support/folders.js';
import { pack } from '../support/pack.js';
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
    /^fastify .*^ink .*^undici /ms,
  );

  const terminal = tui([], { command: [join(project, 'node_modules/.bin/restdojo')], cwd: scratch() });
  await terminal.sees('Welcome');
  terminal.press(KEYS.enter, KEYS.tab, KEYS.enter);
  await terminal.sees('HTTP/1.1 200 OK');
});
