import { basename } from 'node:path';
import { ExitError } from '../exit.ts';
import { printJson, printLines } from '../output.ts';
import bash from './bash.txt?raw';
import fish from './fish.txt?raw';
import zsh from './zsh.txt?raw';

// yargs's own scripts cannot be chosen by name, and its one for bash needs mapfile, which macOS's bash lacks.
const SCRIPTS = new Map(Object.entries({ bash, zsh, fish }));

export async function completion(options: {
  shell?: string | undefined;
  json?: boolean | undefined;
}): Promise<void> {
  const shell = options.shell ?? basename(process.env.SHELL ?? '');
  const script = SCRIPTS.get(shell);
  if (script === undefined) throw new ExitError('Name your shell: restdojo completion bash, zsh or fish.');
  if (options.json) printJson({ shell, script });
  else printLines([script.trimEnd()]);
}
