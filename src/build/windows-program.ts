import { lstatSync } from 'node:fs';
import { basename, delimiter, resolve } from 'node:path';
import { errorCode } from '../text/system-error.ts';

const DEFAULT_EXTENSIONS = '.COM;.EXE;.BAT;.CMD';

/** Whether cmd.exe would find a file for this command: in the working folder or on PATH, with any of PATHEXT. */
export function isWindowsProgram(command: string, env: NodeJS.ProcessEnv): boolean {
  const isBareName = basename(command) === command;
  const searchPath = isBareName ? (env.PATH ?? '').replaceAll('"', '').split(delimiter) : [];
  const extensions = ['', ...(env.PATHEXT ?? DEFAULT_EXTENSIONS).split(delimiter)];
  return ['.', ...searchPath].some((folder) =>
    extensions.some((extension) => exists(resolve(folder, command + extension))),
  );
}

/** Uses `lstat`, because the `which` package's `stat` fails on an app execution alias, such as the Store's python.exe. */
function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return errorCode(error) !== 'ENOENT';
  }
}
