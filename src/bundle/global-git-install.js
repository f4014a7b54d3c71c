import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, sep } from 'node:path';

/**
 * Works round a bug in `npm install --global GIT_URL`. To prepare its temporary clone, npm runs a second
 * `npm install` there, which inherits `--global`. That one installs no dependencies, and replaces the package's
 * global folder with a link to the clone. The package would be unpacked through the link, and deleted with the clone.
 * @param {string} root the folder that is being prepared
 * @param {NodeJS.ProcessEnv} env what npm gives to a script
 */
export function restoreGlobalFolder(root, env) {
  const { npm_config_global_prefix: prefix, npm_config_cache: cache, npm_package_name: name } = env;
  if (!prefix || !cache || !name) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const clone = realpathSync(root);
  // A link to anywhere else is the user's own, from `npm link`.
  const isTemporaryClone = clone.startsWith(realPathOf(cache) + sep);
  if (!isTemporaryClone || realPathOf(folder) !== clone || !lstatSync(folder).isSymbolicLink()) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

/** @param {string} path @returns {string} `path` itself if nothing is there */
function realPathOf(path) {
  return existsSync(path) ? realpathSync(path) : path;
}
