import { spawnSync } from 'node:child_process';
import { openInEditor } from '../console/editor.ts';
import { colourLevel, createStyle } from '../render/style.ts';
import type { Dojo } from '../session/dojo.ts';
import { readKeys } from './input/keys.ts';
import { Mouse } from './input/mouse.ts';
import { mountScreen } from './mount.tsx';
import { Terminal } from './terminal.ts';
import { loadLayoutEngine } from './yoga.ts';

/** Takes over the terminal until the learner quits. `beforeExit` restores it however the process ends. */
export async function runTui(
  dojo: Dojo,
  open: () => Promise<void>,
  beforeExit: (cleanup: () => void) => void,
  interrupted: Promise<void>,
): Promise<void> {
  await loadLayoutEngine();
  const { stdin, stdout, env } = process;
  const terminal = new Terminal(stdin, stdout);
  beforeExit(() => terminal.leave());
  process.on('exit', () => terminal.leave());
  // While the process was stopped by a signal, the shell reset the terminal's modes.
  process.on('SIGCONT', () => terminal.reclaim());

  async function edit(text: string): Promise<string> {
    terminal.leave();
    stdin.pause();
    try {
      return await openInEditor(text, env);
    } finally {
      terminal.enter();
      stdin.resume();
    }
  }

  /** Raw mode turns Ctrl-Z into a key, so the job is stopped by hand. */
  function suspend(): void {
    if (process.platform === 'win32') return;
    terminal.leave();
    process.kill(0, 'SIGTSTP');
    // With no shell to resume it, the signal is ignored and the program just carries on.
    terminal.enter();
    screen.redraw();
  }

  terminal.enter();
  const screen = mountScreen({ dojo, terminal, style: createStyle(colourLevel(stdout, env)) }, open, edit);
  const mouse = new Mouse(terminal, screen.view);
  stdout.on('resize', screen.redraw);
  let isCtrlH: boolean | undefined;
  readKeys(stdin, {
    onKey(key) {
      if (mouse.interceptKey(key)) return;
      if (key.kind === 'named' && key.name === 'ctrl+z') suspend();
      else screen.controller.press(key);
    },
    onMouse: mouse.handle,
    isBackspaceCtrlH: () => (isCtrlH ??= !erasesWithDelete()),
  });

  const inputEnded = new Promise((resolve) => stdin.on('end', resolve).on('error', resolve));
  await Promise.race([screen.closed, inputEnded, interrupted]);
  terminal.leave();
}

/** Whether the terminal says that its Backspace key sends DEL. Where there is no `stty`, that is not known. */
function erasesWithDelete(): boolean {
  const { stdout } = spawnSync('stty', ['-a'], {
    stdio: ['inherit', 'pipe', 'ignore'],
    encoding: 'utf8',
    timeout: 1000,
  });
  return /\berase = \^\?/.test(stdout ?? '');
}
