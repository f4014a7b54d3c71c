import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { scratch } from '../support/folders.js';
import * as native from '../support/program.js';

const { wine, env: wineEnv, node, program } = inject('wine');

export const PREFIX = wineEnv.WINEPREFIX;

/** Wine shows the Unix root as drive Z. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

const RELAY = windowsPath(fileURLToPath(new URL('relay.cjs', import.meta.url)));

/** `home` is the value of RESTDOJO_HOME. If it is empty, the program chooses. */
function underWine({ home = windowsPath(scratch()), cwd = scratch(), ...options } = {}) {
  return { home, cwd, program, nodePath: wine, nodeOptions: [node, RELAY], env: wineEnv, ...options };
}

/** Runs the built program to its end, on Node for Windows. */
export const run = (args, options) => native.run(args, underWine({ input: '', ...options }));

/** Starts it, to talk to while it runs. */
export function start(args, options) {
  const started = native.start(args, underWine(options));
  return {
    sees: started.sees,
    type: (line) => started.type(`${line}\r`),
    /** Types a last line, and waits for the end. The relay cannot exit while it is waiting for input. */
    quitWith(line) {
      started.child.stdin.end(`${line}\r\n`);
      return started.child;
    },
  };
}
