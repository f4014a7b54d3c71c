import { EventEmitter, once } from 'node:events';
import pty from '@lydell/node-pty';
import unicode from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import { PROGRAM } from './paths.js';

export const KEYS = {
  enter: '\r',
  tab: '\t',
  escape: '\x1b',
  up: '\x1b[A',
  down: '\x1b[B',
  left: '\x1b[D',
  pageUp: '\x1b[5~',
  pageDown: '\x1b[6~',
  shiftLeft: '\x1b[1;2D',
  backspace: '\x7f',
  ctrl: (letter) => String.fromCharCode(letter.charCodeAt(0) - 96),
  paste: (text) => `\x1b[200~${text.replaceAll('\n', '\r')}\x1b[201~`,
};

/** The built program in a real pseudo-terminal, with an emulator reading its screen. */
export function openTerminal(
  args,
  { home, columns = 80, rows = 24, env = {}, command = [process.execPath, PROGRAM], cwd, encoding = 'utf8' },
) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  emulator.loadAddon(new unicode.Unicode11Addon());
  emulator.unicode.activeVersion = '11';
  const { NO_COLOR: _, ...inherited } = process.env;
  const child = pty.spawn(command[0], [...command.slice(1), ...args], {
    cols: columns,
    rows,
    cwd,
    encoding,
    env: {
      ...inherited,
      TERM: 'xterm-256color',
      LANG: 'C.UTF-8',
      LC_ALL: 'C.UTF-8',
      RESTDOJO_HOME: home,
      ...env,
    },
  });
  const changes = new EventEmitter();
  let raw = '';
  let exit;
  let midFrame = false;
  child.onData((data) => {
    raw += data;
    const partial = raw.lastIndexOf('\x1b[?2026h') > raw.lastIndexOf('\x1b[?2026l');
    emulator.write(data, () => {
      midFrame = partial;
      changes.emit('change');
    });
  });
  const exited = new Promise((resolve) => {
    child.onExit((result) =>
      emulator.write('', () => {
        exit = result;
        changes.emit('change');
        resolve(result);
      }),
    );
  });

  const screen = () => {
    const { active } = emulator.buffer;
    return Array.from(
      { length: emulator.rows },
      (_, row) => active.getLine(active.baseY + row)?.translateToString(true) ?? '',
    ).join('\n');
  };

  return {
    emulator,
    exited,
    screen,
    pid: child.pid,
    raw: () => raw,
    /** Waits for bytes that are yet to come, without waiting for the emulator to read them. */
    writes: (text) =>
      new Promise((resolve) => {
        const from = raw.length;
        const listener = child.onData(() => raw.includes(text, from) && resolve(listener.dispose()));
      }),
    press: (...keys) => child.write(Buffer.from(keys.join(''), encoding)),
    type: (line) => child.write(Buffer.from(`${line}\r`, encoding)),
    kill: (signal) => exit || child.kill(signal),
    /** Closes the terminal's end, as closing its window does. */
    hangUp: () => child.destroy(),
    resize(newColumns, newRows) {
      emulator.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    /** Waits until the screen has every one of `wanted`, and gives the screen. */
    async sees(...wanted) {
      const has = (text) =>
        wanted.every((each) => (each instanceof RegExp ? each.test(text) : text.includes(each)));
      const signal = AbortSignal.timeout(30_000);
      while (midFrame || !has(screen())) {
        const changed = exit ? Promise.reject(new Error('It exited.')) : once(changes, 'change', { signal });
        await changed.catch((cause) =>
          Promise.reject(new Error(`Never saw ${wanted.join(' and ')}:\n${screen()}`, { cause })),
        );
      }
      return screen();
    },
  };
}
