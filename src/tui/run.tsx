import { render } from 'ink';
import { colourLevel, createStyle } from '../render/style.ts';
import { editElsewhere } from '../session/console/editor.ts';
import type { Dojo } from '../session/dojo.ts';
import { notice } from '../session/events.ts';
import { App } from './app.tsx';
import { TuiContext } from './context.ts';
import { Controller } from './input/controller.ts';
import { readKeys } from './input/keys.ts';
import { Terminal } from './terminal.ts';
import { View } from './view.ts';
import { loadLayoutEngine } from './yoga.ts';

/** Takes over the terminal until the learner quits. `beforeExit` gives it back however the process ends. */
export async function runTui(
  dojo: Dojo,
  open: () => Promise<void>,
  beforeExit: (cleanup: () => void) => void,
): Promise<void> {
  await loadLayoutEngine();
  const { stdin, stdout, env } = process;
  const terminal = new Terminal(stdin, stdout);
  const view = new View(dojo);
  const controller = new Controller(dojo, view, edit);
  const redraw = () => {
    terminal.invalidate();
    view.touch();
  };

  beforeExit(() => terminal.leave());
  process.on('exit', () => terminal.leave());
  stdout.on('resize', redraw);
  // After a stop that came from outside, the shell has had the terminal and put it back in its own modes.
  process.on('SIGCONT', () => terminal.reclaim());

  async function edit(text: string): Promise<string> {
    terminal.leave();
    stdin.pause();
    try {
      return await editElsewhere(text, env);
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
    redraw();
  }

  return new Promise((resolve, reject) => {
    dojo.listen((event) => {
      if (event.type === 'quit') resolve();
      if (event.type === 'view' && event.action === 'redraw') redraw();
      view.apply(event);
      if (
        event.type === 'page' &&
        'copy' in event.page &&
        event.page.copy &&
        terminal.copy(event.page.text)
      ) {
        view.apply(notice('info', 'It is also on the clipboard, if your terminal allows that.'));
      }
    });
    stdin.on('end', resolve).on('error', () => resolve());

    terminal.enter();
    controller.open(open);
    readKeys(stdin, (key) =>
      key.kind === 'named' && key.name === 'ctrl+z' ? suspend() : controller.press(key),
    );

    const tui = { dojo, view, terminal, style: createStyle(colourLevel(stdout, env)) };
    // `debug` turns off Ink's own handling of the cursor and the screen.
    const ink = render(
      <TuiContext value={tui}>
        <App />
      </TuiContext>,
      {
        stdout: terminal.canvas,
        debug: true,
        patchConsole: false,
        exitOnCtrlC: false,
        isScreenReaderEnabled: false,
      },
    );
    ink.waitUntilExit().then(() => resolve(), reject);
  });
}
