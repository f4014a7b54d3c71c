// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
// It runs before anything is installed, so it is plain JavaScript and imports only from Node. It has no `?.` or
// `??`, so that Node 12 gets as far as the version check.
import './check-node.cjs';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { restoreGlobalFolder } from './global-git-install.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const SOURCES = ['src', 'sandbox-server', 'lessons', 'package.json', 'package-lock.json'];
// A script inherits the settings of the npm that runs it, such as those of `npm install --global` or `npm pack --dry-run`.
const NPM_CI =
  'ci --global=false --location=project --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund';

/** @param {string} path @returns {number} the latest change at or under `path`, 0 if it is missing */
function changedAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (stats === undefined) return 0;
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(join(root, path)).map((name) => changedAt(join(path, name))));
}

/** Output goes to stderr, so that `npm start --silent -- list --json` prints only JSON. @type {import('node:child_process').SpawnSyncOptions} */
const spawnOptions = { cwd: root, stdio: ['ignore', 2, 2] };

/** Always with npm, whichever package manager runs this script, since the lockfile is npm's. */
function install() {
  console.error('Installing the build tools with npm. This happens once.');
  const runner = process.env.npm_execpath || '';
  const { status } =
    basename(runner) === 'npm-cli.js'
      ? spawnSync(process.execPath, [runner, ...NPM_CI.split(' ')], spawnOptions)
      : spawnSync(`npm ${NPM_CI}`, { ...spawnOptions, shell: true });
  if (status === 0) return;
  console.error('The build tools could not be installed. That needs npm, and a connection to its registry.');
  process.exit(1);
}

function build() {
  const { status } = spawnSync(process.execPath, ['src/bundle/build.js'], spawnOptions);
  if (status !== 0) process.exit(status || 1);
}

const isPrepare = process.argv.includes('--prepare');

function needsInstall() {
  if (!existsSync(join(root, 'node_modules/esbuild'))) return true;
  // During `prepare`, an install is still under way. What pnpm has installed is left to pnpm.
  if (isPrepare || existsSync(join(root, 'node_modules/.modules.yaml'))) return false;
  return changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');
}

function needsBuild() {
  if (isPrepare || process.argv.includes('--force')) return true;
  return changedAt('dist/restdojo.js') < Math.max(...SOURCES.map(changedAt));
}

if (needsInstall()) install();
if (needsBuild()) build();
if (isPrepare) restoreGlobalFolder(root, process.env);
