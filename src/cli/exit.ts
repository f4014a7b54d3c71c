import { printable } from '../text/printable.ts';
import { causeOf, isOutOfRoom } from '../text/system-error.ts';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** Ends a command with a message, and no stack trace. */
export class ExitError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.usage,
  ) {
    super(message);
  }
}

let isUnheard = false;
/** Output was lost for want of room. That may come to light only as it drains. */
let isCutShort = false;

export function warn(message: string): void {
  if (!isUnheard) process.stderr.write(`${printable(message)}\n`);
}

const cleanups: (() => unknown)[] = [];

export function beforeExit(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

let leaving: Promise<never> | undefined;

/** Lets saves finish and output drain, then ends the process. */
export function leave(exitCode: number): Promise<never> {
  leaving ??= (async () => {
    await Promise.allSettled(cleanups.map(async (cleanup) => cleanup()));
    await Promise.all(
      [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
    );
    return process.exit(isCutShort ? EXIT.failed : exitCode);
  })();
  return leaving;
}

let absorbsInterrupt = () => false;

/** Lets Ctrl-C mean "cancel" where there is no Esc. `handler` says whether it had something to cancel. */
export function onInterrupt(handler: () => boolean): void {
  absorbsInterrupt = handler;
}

export function handleEndings(): void {
  // Ctrl-C is the ordinary way to stop `serve` or a lesson, so it counts as done.
  process.on('SIGINT', () => absorbsInterrupt() || leave(EXIT.done));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => void leave(EXIT.done));
  // The reader has gone, as with `| head`, or the terminal has closed. What that cuts short is no failure.
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => {
      if (isOutOfRoom(error)) {
        isCutShort = true;
        warn(`The output cannot be written: ${causeOf(error)}.`);
      }
      isUnheard = true;
      void leave(EXIT.done);
    });
  // A write past the limit on a file's size is then an error to report. Our libraries would end the process.
  process.on('SIGXFSZ', () => {});
  process.on('uncaughtException', fail);
}

export function fail(error: unknown): Promise<never> {
  const report =
    error instanceof ExitError
      ? error.message
      : `restdojo stopped because of a bug of its own: ${error instanceof Error ? error.message : error}\nYour progress is saved. Run it again to continue.`;
  // After the other cleanups have begun, so that the message lands on a restored terminal.
  beforeExit(() => warn(process.env.RESTDOJO_DEBUG && error instanceof Error ? `${error.stack}` : report));
  return leave(error instanceof ExitError ? error.exitCode : EXIT.failed);
}
