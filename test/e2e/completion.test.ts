import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { tinyCourse } from '../support/course.js';
import { scratch } from '../support/folders.js';
import { PROGRAM } from '../support/paths.js';
import { run } from '../support/program.js';
import { KEYS } from '../support/terminal.js';
import { tui } from '../support/tui.js';

it.each([
  ['p', 'play progress'],
  ['--plain le', 'learn'],
  ['learn valid', 'validators'],
  ['learn validators ', ''],
  ['quiz place', 'placement'],
  ['explain if-none', 'If-None-Match'],
  ['serve --c', '--challenge'],
  ['serve --port 0 --challenge validators/no', 'validators/not-modified'],
  ['serve --port ', ''],
  ['progress ', 'export import reset'],
  ['progress reset bu', 'build'],
  ['progress import ', ''],
  ['run ', ''],
  ['run a.http --view w', 'wire'],
  ['--lessons ', ''],
  ['completion z', 'zsh'],
])('completes "%s"', async (line, offered) => {
  const { stdout, exitCode } = await run(['--complete', ...line.split(' ')]);
  expect([stdout.replaceAll('\n', ' '), exitCode]).toEqual([offered, 0]);
});

it('offers the lessons of the course that is named', async () => {
  expect((await run(['--complete', '--lessons', tinyCourse(), 'learn', ''])).stdout).toBe('hello');
});

it.for([
  [['bash', '--norc', '-i'], 'eval "$(restdojo completion bash)"'],
  [['zsh', '-f', '-i'], 'autoload -U compinit; compinit -u -D; eval "$(restdojo completion zsh)"'],
  [['fish', '--no-config', '-i'], 'restdojo completion fish | source'],
])('completes a command, a lesson and a file in %j', async ([command, setUp], { skip }) => {
  skip(spawnSync(command[0], ['--version']).status !== 0, 'that shell is not installed');
  const home = scratch({ 'requests.http': '' });
  symlinkSync(PROGRAM, join(home, 'restdojo'));
  const PATH = [home, dirname(process.execPath), process.env.PATH].join(delimiter);
  const terminal = tui([], { command, cwd: home, columns: 160, env: { PATH, HOME: home } });
  terminal.type(`${setUp}; echo read''y`);
  await terminal.sees('ready');
  terminal.press('restdojo lea', KEYS.tab);
  await terminal.sees('restdojo learn');
  terminal.press('valida', KEYS.tab);
  await terminal.sees('restdojo learn validators');
  terminal.press(KEYS.ctrl('u'), 'restdojo run requ', KEYS.tab);
  await terminal.sees('restdojo run requests.http');
});
