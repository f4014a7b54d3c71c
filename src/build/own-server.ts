import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';

const MAX_OUTPUT = 4000;
const GRACE_MS = 1000;
const IS_WINDOWS = process.platform === 'win32';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function accepts(host: string, port: number): Promise<boolean> {
  const socket = connect({ host, port });
  const connected = await once(socket, 'connect').then(
    () => true,
    () => false,
  );
  socket.destroy();
  return connected;
}

/** The learner's server, in a process group of its own so that its children can be stopped with it. */
export class OwnServer {
  /** The end of what it has printed. */
  output = '';
  /** How it ended, if it has. */
  ending: string | undefined;
  readonly #pid: number | undefined;
  readonly #closed: Promise<unknown>;

  constructor(
    [program = '', ...rest]: string[],
    private readonly port: number,
  ) {
    // Python holds back what it prints to a pipe, and would take its last words with it.
    const env = { PORT: String(port), PYTHONUNBUFFERED: '1' };
    const child = execa(program, rest, {
      env,
      detached: !IS_WINDOWS,
      stdin: 'ignore',
      all: true,
      buffer: false,
      reject: false,
    });
    this.#pid = child.pid;
    child.all?.setEncoding('utf8').on('data', (text: string) => {
      this.output = (this.output + text).slice(-MAX_OUTPUT);
    });
    this.#closed = child.then(({ code, exitCode, signal }) => {
      const how = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
      this.ending =
        code === undefined
          ? how
          : `could not be started: ${code === 'ENOENT' ? `there is no program "${program}"` : code}`;
    });
  }

  /** Its URL, or undefined if it ends or runs out of time first. Some servers listen on IPv6 alone. */
  async listening(timeoutMs: number): Promise<string | undefined> {
    for (
      const deadline = Date.now() + timeoutMs;
      this.ending === undefined && Date.now() < deadline;
      await sleep(50)
    ) {
      if (await accepts('127.0.0.1', this.port)) return `http://127.0.0.1:${this.port}`;
      if (await accepts('::1', this.port)) return `http://[::1]:${this.port}`;
    }
    return undefined;
  }

  /** A crash reaches the socket before its last output reaches us. */
  async settle(ms: number): Promise<void> {
    await Promise.race([this.#closed, sleep(ms)]);
  }

  async stop(): Promise<void> {
    if (this.#pid === undefined) return;
    if (IS_WINDOWS)
      return void (await execa('taskkill', ['/pid', String(this.#pid), '/t', '/f'], { reject: false }));
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      try {
        process.kill(-this.#pid, signal);
      } catch {
        // None of the group is left.
        return;
      }
      await this.settle(GRACE_MS);
    }
  }
}
