import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import unicode from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import { createStyle } from '../../src/render/style.ts';
import { mountScreen } from '../../src/tui/mount.tsx';
import { Terminal } from '../../src/tui/terminal.ts';

/** The real screen of a session, in this process: its keys, its layout and its painter, read by an emulator. */
export async function openScreen(dojo, { columns = 80, rows = 24, colours = 2 } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  emulator.loadAddon(new unicode.Unicode11Addon());
  emulator.unicode.activeVersion = '11';
  const frames = new EventEmitter();
  const output = {
    columns,
    rows,
    write(text) {
      emulator.write(text);
      frames.emit('frame');
    },
  };
  const terminal = new Terminal({ setRawMode() {} }, output);
  terminal.enter();
  const { view, controller, closed } = mountScreen(
    { dojo, terminal, style: createStyle(colours) },
    async () => {},
    async (text) => text,
  );

  /** Waits for the keys so far to take effect, and gives the screen. */
  async function settled() {
    const frame = () => Promise.race([closed, new Promise((resolve) => frames.once('frame', resolve))]);
    await nextTurn();
    while (!controller.isIdle) await frame();
    // The first frame lays the panes out, and the second words the prompt for them.
    for (const promptOnly of [false, true]) {
      const drawn = frame();
      view.redraw.request({ promptOnly });
      await drawn;
    }
    await new Promise((resolve) => emulator.write('', resolve));
    const { active } = emulator.buffer;
    return Array.from({ length: output.rows }, (_, row) =>
      active.getLine(row).translateToString(true, 0, output.columns),
    ).join('\n');
  }

  const press = (...names) => {
    for (const name of names) controller.press({ kind: 'named', name });
    return settled();
  };
  return {
    view,
    settled,
    press,
    /** Types a text without pressing Enter. */
    write(text) {
      controller.press({ kind: 'text', text });
      return settled();
    },
    /** Types each input and presses Enter. */
    async type(...inputs) {
      let shown;
      for (const text of inputs) {
        controller.press({ kind: 'text', text });
        shown = await press('enter');
      }
      return shown ?? settled();
    },
    resize(newColumns, newRows) {
      Object.assign(output, { columns: newColumns, rows: newRows });
      emulator.resize(newColumns, newRows);
      terminal.invalidate();
      return settled();
    },
  };
}
