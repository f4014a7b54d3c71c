import { render } from 'ink';
import { notice } from '../console/events.ts';
import { App } from './app.tsx';
import { type Tui, TuiContext } from './context.ts';
import { Controller } from './input/controller.ts';
import { View } from './view.ts';

export interface MountedScreen {
  view: View;
  controller: Controller;
  redraw(): void;
  /** Settles when the learner quits, and rejects if drawing fails. */
  closed: Promise<unknown>;
}

/** Draws a session on a terminal, and redraws it whenever it changes. `open` picks the first screen. */
export function mountScreen(
  { dojo, terminal, style }: Omit<Tui, 'view'>,
  open: () => Promise<void>,
  openInEditor: (text: string) => Promise<string>,
): MountedScreen {
  const view = new View(dojo);
  const controller = new Controller(dojo, view, openInEditor);
  const redraw = () => {
    terminal.invalidate();
    view.redraw.request();
  };
  const quit = new Promise((resolve) => dojo.listen((event) => event.type === 'quit' && resolve(undefined)));
  dojo.listen((event) => {
    if (event.type === 'view' && event.action === 'redraw') redraw();
    view.apply(event);
    if (event.type === 'page' && 'copy' in event.page && event.page.copy && terminal.copy(event.page.text))
      view.apply(notice('info', 'It is also on the clipboard, if your terminal allows that.'));
  });

  controller.open(open);
  // `debug` turns off Ink's own handling of the cursor and the screen.
  const ink = render(
    <TuiContext value={{ dojo, view, terminal, style }}>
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
  return { view, controller, redraw, closed: Promise.race([quit, ink.waitUntilExit()]) };
}
