import { constants } from 'node:os';
import { printable } from '../text/printable.ts';
import { causeOf, isOutOfSpace } from '../text/system-error.ts';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StopSignal = (typeof STOP_SIGNALS)[number];

/** A shell reports a command that a signal ended as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;
/** How long output may take to drain after a signal. Its reader may have stopped reading. */
const DRAIN_TIMEOUT_MS = 1000;

/** Ends a command with a message, and no stack trace. */
export class ExitError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.usage,
  ) {
    super(message);
  }
}

let isOutputClosed = false;
/** Output was lost to a full disk or a size limit. That may be discovered only while it drains. */
let isOutputTruncated = false;

export function warn(message: string): void {
  if (!isOutputClosed) process.stderr.write(`${printable(message)}\n`);
}

const cleanups: (() => unknown)[] = [];

export function beforeExit(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

let hasShutdownBegun = false;
let exitPromise: Promise<never> | undefined;
/** Set by the first signal. It overrides the command's own exit code, which is no longer a verdict. */
let signalExitCode: number | undefined;
let onSignalled = () => {};
const signalled = new Promise<void>((resolve) => {
  onSignalled = resolve;
});

/** True once cleanup has begun. Work that is still running then fails because of the cleanup, so it must not be reported. */
export function isShuttingDown(): boolean {
  return hasShutdownBegun;
}

/** Lets saves finish and output drain, then ends the process. */
export function shutDown(exitCode: number): Promise<never> {
  hasShutdownBegun = true;
  exitPromise ??= (async () => {
    await Promise.allSettled(cleanups.map(async (cleanup) => cleanup()));
    await drainOutput();
    return process.exit(signalExitCode ?? (isOutputTruncated ? EXIT.failed : exitCode));
  })();
  return exitPromise;
}

function drainOutput(): Promise<unknown> {
  const drained = [process.stdout, process.stderr].map(
    (stream) => new Promise((done) => stream.write('', done)),
  );
  const timedOut = signalled.then(() => new Promise((done) => setTimeout(done, DRAIN_TIMEOUT_MS)));
  return Promise.race([Promise.all(drained), timedOut]);
}

let interruptHandler = () => false;

/** Lets Ctrl-C mean "cancel" where there is no Esc. `handler` says whether it had something to cancel. */
export function onInterrupt(handler: () => boolean): void {
  interruptHandler = handler;
}

let signalMeansQuit = false;

/** For `serve` and the interactive commands. They run until they are stopped, so a signal leaves no work undone. */
export function treatSignalsAsQuit(): void {
  signalMeansQuit = true;
}

function handleSignal(signal: StopSignal): void {
  if (signal === 'SIGINT' && !hasShutdownBegun && interruptHandler()) return;
  if (!signalMeansQuit) signalExitCode ??= SIGNAL_EXIT_BASE + constants.signals[signal];
  onSignalled();
  void shutDown(EXIT.done);
}

export function installExitHandlers(): void {
  for (const signal of STOP_SIGNALS) process.on(signal, () => handleSignal(signal));
  // The reader has gone, as with `| head`, or the terminal has closed. Output lost in that way is not a failure.
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => {
      if (isOutOfSpace(error)) {
        isOutputTruncated = true;
        warn(`The output cannot be written: ${causeOf(error)}.`);
      }
      isOutputClosed = true;
      void shutDown(EXIT.done);
    });
  // A write past the limit on a file's size is then an error to report. Our libraries would end the process.
  process.on('SIGXFSZ', () => {});
  process.on('uncaughtException', fail);
}

export function fail(error: unknown): Promise<never> {
  const reason = error instanceof Error ? error.message : error;
  const report =
    error instanceof ExitError
      ? error.message
      : `restdojo stopped because of a bug of its own: ${reason}\nYour progress is saved. Run it again to continue.`;
  // After the other cleanups have begun, so that the message lands on a restored terminal.
  beforeExit(() => warn(process.env.RESTDOJO_DEBUG && error instanceof Error ? `${error.stack}` : report));
  return shutDown(error instanceof ExitError ? error.exitCode : EXIT.failed);
}
