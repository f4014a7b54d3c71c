import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { pack } from '../support/pack.js';
import { ROOT } from '../support/paths.js';
import { folderIn } from './measure.js';

export const LEARNYOUNODE = 'learnyounode@4.2.2';
const PEERS = [LEARNYOUNODE, 'json-server@0.17.4', 'ink@6.8.0', 'react@19'];

/** Installs the packed program beside its peers. */
export async function setUp(folder) {
  const tarball = await pack(folderIn(folder));
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  await execa('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', tarball, ...PEERS], {
    cwd: folder,
  });
  cpSync(join(ROOT, 'test/bench/ink-echo.js'), join(folder, 'ink-echo.mjs'));

  const installed = (name) => join(folder, 'node_modules', name);
  function program(name) {
    const { bin } = JSON.parse(readFileSync(join(installed(name), 'package.json'), 'utf8'));
    return join(installed(name), bin[name] ?? bin);
  }
  return { folder, tarball, installed, program };
}
