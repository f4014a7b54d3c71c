import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { isWindowsProgram } from './windows-program.ts';

const MAX_OUTPUT_LENGTH = 4000;
const GRACE_MS = 1000;
const POLL_MS = 50;
const IS_WINDOWS = process.platform === 'win32';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function acceptsConnections(host: string, port: number): Promise<boolean> {
  const socket = connect({ host, port });
  const connected = await once(socket, 'connect').then(
    () => true,
    () => false,
  );
  socket.destroy();
  return connected;
}

interface ExitResult {
  code?: string | undefined;
  exitCode?: number | undefined;
  signal?: string | undefined;
}

function describeExit(program: string, { code, exitCode, signal }: ExitResult): string {
  // On Windows execa hands a program that it cannot find to cmd.exe, which starts, and then exits with an error.
  const isMissing =
    code === 'ENOENT' || (IS_WINDOWS && exitCode !== 0 && !isWindowsProgram(program, process.env));
  if (isMissing) return `could not be started: there is no program "${program}"`;
  if (code !== undefined) return `could not be started: ${code}`;
  return signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
}

/** The learner's server, in a process group of its own so that its children can be stopped with it. */
export class OwnServer {
  /** The end of what it has printed. */
  output = '';
  /** How it ended, if it has. */
  ending: string | undefined;
  readonly #child: Pick<ChildProcess, 'pid' | 'exitCode' | 'signalCode'> & { kill(): boolean };
  readonly #closed: Promise<unknown>;

  constructor(
    [program = '', ...rest]: string[],
    private readonly port: number,
  ) {
    // Python buffers what it prints to a pipe, so its last output would be lost when it is killed.
    const env = { PORT: String(port), PYTHONUNBUFFERED: '1' };
    const child = execa(program, rest, {
      env,
      detached: !IS_WINDOWS,
      stdin: 'ignore',
      all: true,
      buffer: false,
      reject: false,
    });
    this.#child = child;
    child.all?.setEncoding('utf8').on('data', (text: string) => {
      this.output = (this.output + text).slice(-MAX_OUTPUT_LENGTH);
    });
    this.#closed = child.then((outcome) => {
      this.ending = describeExit(program, outcome);
    });
  }

  /** Its URL, or undefined if it ends or runs out of time first. */
  async listening(timeoutMs: number): Promise<string | undefined> {
    const deadline = Date.now() + timeoutMs;
    while (this.ending === undefined && Date.now() < deadline) {
      const url = await this.#url();
      if (url) return url;
      await sleep(POLL_MS);
    }
    return undefined;
  }

  /** Whether its port is still open after `stop`, because some process of it was out of reach. */
  async survivedStop(): Promise<boolean> {
    const deadline = Date.now() + GRACE_MS;
    while (await this.#url()) {
      if (Date.now() >= deadline) return true;
      await sleep(POLL_MS);
    }
    return false;
  }

  /** Waits up to `ms` for the process to end. After a crash, the socket closes before the last output arrives. */
  async settle(ms: number): Promise<void> {
    await Promise.race([this.#closed, sleep(ms)]);
  }

  async stop(): Promise<void> {
    const { pid } = this.#child;
    if (pid !== undefined) await (IS_WINDOWS ? this.#killTree(pid) : this.#killGroup(pid));
  }

  /** Where its port accepts connections now. Some servers listen on IPv6 alone. */
  async #url(): Promise<string | undefined> {
    if (await acceptsConnections('127.0.0.1', this.port)) return `http://127.0.0.1:${this.port}`;
    if (await acceptsConnections('::1', this.port)) return `http://[::1]:${this.port}`;
    return undefined;
  }

  async #killTree(pid: number): Promise<void> {
    // Windows soon reuses the id of a process that has exited, and taskkill would end another program.
    if (this.#child.exitCode !== null || this.#child.signalCode !== null) return;
    await execa('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', reject: false });
    // If taskkill is missing or has failed, this ends at least the process that we started.
    this.#child.kill();
    await this.settle(GRACE_MS);
  }

  async #killGroup(pid: number): Promise<void> {
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      try {
        process.kill(-pid, signal);
      } catch {
        // None of the group is left.
        return;
      }
      await this.settle(GRACE_MS);
    }
  }
}
