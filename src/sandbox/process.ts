import { fork } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import type {
  Answers,
  ControlCommand,
  FromSandbox,
  JournalEntry,
  Listening,
  SentEntry,
} from '../../sandbox-server/control/messages.ts';

const MAX_STDERR_LENGTH = 100_000;

export class SandboxError extends Error {}

/** The only other servers that the sandbox may speak to. The learner names them. */
export interface ExternalUrls {
  /** Puts the gateway in front of this, in place of the shop. */
  upstream?: string | undefined;
  webhook?: string | undefined;
}

export interface SandboxProcess extends Listening {
  pid: number | undefined;
  ask<C extends ControlCommand>(command: C): Promise<Answers[C['type']]>;
  /** Settles when the process has ended, however that came about. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

/** Starts the server and resolves once it is listening, on `port` or, if that is taken, on a free one. */
export async function startProcess(
  script: string,
  port: number,
  { upstream = '', webhook = '' }: ExternalUrls,
  onJournal: (entry: JournalEntry) => void,
): Promise<SandboxProcess> {
  // Forking takes a while, so the first frame is drawn before it.
  await setImmediate();
  // Not execa, whose loading alone would be a tenth of the startup time.
  const child = fork(script, [String(port), upstream, webhook], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let stderr = '';
  child.stderr?.on('data', (text: Buffer) => {
    stderr = (stderr + text).slice(-MAX_STDERR_LENGTH);
  });
  const exitReason = new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('close', (code, signal) =>
      resolve(/^[\w [\]]*Error\]?: .*/m.exec(stderr)?.[0] ?? `it ended with ${signal ?? `code ${code}`}.`),
    );
  });

  const pending = new Map<number, { resolve(answer: unknown): void; reject(error: Error): void }>();
  let nextId = 0;
  let alive = true;
  const ended = exitReason.then(() => {
    alive = false;
    for (const { reject } of pending.values()) reject(new SandboxError('The sandbox stopped.'));
  });

  const listening = await new Promise<Listening>((resolve, reject) => {
    child.on('message', (message: FromSandbox) => {
      if (message.type === 'listening') return resolve(message);
      if (message.type === 'journal')
        return void message.entries.map((entry) => onJournal(decodeBodies(entry)));
      if (message.type === 'answer') pending.get(message.id)?.resolve(message.answer);
      else pending.get(message.id)?.reject(new SandboxError(message.reason));
      pending.delete(message.id);
    });
    void exitReason.then((cause) => reject(new SandboxError(`The sandbox could not start: ${cause}`)));
  });

  return {
    pid: child.pid,
    ...listening,
    ended,
    ask: <C extends ControlCommand>(command: C) =>
      new Promise<Answers[C['type']]>((resolve, reject) => {
        if (!alive) return reject(new SandboxError('The sandbox stopped.'));
        const id = nextId++;
        pending.set(id, { resolve: resolve as (answer: unknown) => void, reject });
        // A failed write means that the process is ending, and `ended` will reject this.
        child.send({ id, command }, () => {});
      }),
    stop() {
      child.kill('SIGKILL');
      return ended;
    },
  };
}

function decodeBodies(entry: SentEntry): JournalEntry {
  if (entry.type !== 'exchange') return entry;
  const { request, response } = entry;
  return {
    ...entry,
    request: { ...request, body: Buffer.from(request.body, 'base64') },
    response: { ...response, body: Buffer.from(response.body, 'base64') },
  };
}
